import type { Document, Plugin, PluginCreator, Root, Rule } from 'postcss';
import type { XyzOptions } from './options.js';
import { createBuilder, describeAll, type Builder } from './project.js';
import { STAND_IN } from './stand-in.js';

const NAME = 'xyz-motion';

/** Some loaders make the plugin anew for each build, so the scan is kept by its options. */
const builders = new Map<string, Builder>();

function builderFor(options: XyzOptions): Builder {
  const fresh = createBuilder(options);
  const key = JSON.stringify(options, (_, value: unknown) => (value instanceof RegExp ? `${value}` : value));
  if (!builders.has(key)) builders.set(key, fresh);
  return builders.get(key)!;
}

function placeStandIns(root: Root | Document): void {
  root.walkAtRules('xyz', (place) => {
    if (place.params || place.nodes) throw place.error('Write "@xyz;" with nothing after it.', { plugin: NAME });
    place.replaceWith({ selector: STAND_IN, source: place.source, nodes: [{ prop: '--here', value: '1' }] });
  });
}

/** Replaces `@xyz;` with the part of the stylesheet that the project uses. */
const xyz: PluginCreator<XyzOptions> = (options = {}) => {
  const build = builderFor(options);

  const fillIn: Plugin['Once'] = (root, { result, parse }) => {
    // An earlier plugin may have imported a file with the at-rule.
    placeStandIns(root);
    const places: Rule[] = [];
    root.walkRules(STAND_IN, (place) => void places.push(place));
    if (!places[0]) return;

    const { css, problems, files, content } = build(process.cwd(), root.toString());
    const common = { plugin: NAME, parent: result.opts.from };
    // A sheet that depends on itself would stop a watching postcss-cli.
    for (const file of files) {
      if (file != root.source?.input.file) result.messages.push({ type: 'dependency', file, ...common });
    }
    for (const { dir, glob } of content.sources) {
      if (glob) result.messages.push({ type: 'dir-dependency', dir, glob, ...common });
    }
    if (options.strict && problems[0]) throw places[0].error(describeAll(problems), { plugin: NAME });
    for (const { message, ...place } of problems) Object.assign(result.warn(message, { plugin: NAME }), place);

    for (const place of places) {
      const sheet = parse(css);
      sheet.walk((node) => void (node.source = place.source));
      place.replaceWith(sheet.nodes);
    }
  };

  return {
    postcssPlugin: NAME,
    // This runs before any plugin's `Once`, whatever their order.
    prepare: ({ root }) => (placeStandIns(root), { Once: fillIn }),
  };
};
xyz.postcss = true;

export default xyz;
