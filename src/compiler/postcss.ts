import type { Document, Helpers, PluginCreator, Root, Rule } from 'postcss';
import { MISWRITTEN, STAND_IN, STAND_IN_SELECTOR } from './at-rule.js';
import { watchableParts } from './files/watch.js';
import type { XyzOptions } from './options.js';
import { createBuilder, type Build, type Builder } from './builder.js';

const NAME = 'xyz-motion';

/** Some loaders make the plugin anew for each build, so the scan is kept by its options. */
const builders = new Map<string, Builder>();

function builderFor(options: XyzOptions): Builder {
  // Made first, as that checks the options.
  const fresh = createBuilder(options);
  const key = JSON.stringify(options, (_, value: unknown) => (value instanceof RegExp ? String(value) : value));
  if (!builders.has(key)) builders.set(key, fresh);
  return builders.get(key)!;
}

function placeStandIns(root: Root | Document): void {
  root.walkAtRules('xyz', (place) => {
    if (place.params || place.nodes) throw place.error(MISWRITTEN, { plugin: NAME });
    place.after(STAND_IN);
    place.next()!.source = place.source;
    place.remove();
  });
}

function findStandIns(root: Root): Rule[] {
  const places: Rule[] = [];
  root.walkRules(STAND_IN_SELECTOR, (place) => {
    places.push(place);
  });
  return places;
}

/** Tells a watcher what the sheet depends on. */
function declareDependencies({ files, content }: Build, root: Root, { result }: Helpers): void {
  const common = { plugin: NAME, parent: result.opts.from };
  for (const file of files) {
    // A sheet that depends on itself would stop a watching postcss-cli.
    if (file !== root.source?.input.file) result.messages.push({ type: 'dependency', file, ...common });
  }
  for (const { dir, glob } of content.sources.flatMap((source) => watchableParts(source, files))) {
    result.messages.push({ type: 'dir-dependency', dir, glob, ...common });
  }
}

function fillIn(root: Root, helpers: Helpers, builder: Builder): void {
  // An earlier plugin may have imported a file with the at-rule.
  placeStandIns(root);
  const places = findStandIns(root);
  if (places.length === 0) return;

  const build = builder(process.cwd(), root.toString());
  declareDependencies(build, root, helpers);
  if (build.failure) throw places[0]!.error(build.failure, { plugin: NAME });
  for (const { message, ...position } of build.warnings) {
    Object.assign(helpers.result.warn(message, { plugin: NAME }), position);
  }

  for (const place of places) {
    const sheet = helpers.parse(build.css);
    sheet.walk((node) => {
      node.source = place.source;
    });
    place.replaceWith(sheet.nodes);
  }
}

/**
 * A PostCSS plugin that replaces `@xyz;` with only the CSS that your project uses.
 *
 * @example
 * module.exports = { plugins: [require('xyz-motion/postcss')({ content: ['src'] })] };
 */
const xyz: PluginCreator<XyzOptions> = (options = {}) => {
  const builder = builderFor(options);
  return {
    postcssPlugin: NAME,
    // This runs before any plugin's `Once`, whatever their order.
    prepare(result) {
      // There is no root if the file has a syntax error, which PostCSS goes on to report.
      if (result.root) placeStandIns(result.root);
      return { Once: (root, helpers) => fillIn(root, helpers, builder) };
    },
  };
};
xyz.postcss = true;

export default xyz;
