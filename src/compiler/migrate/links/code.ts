// The tags and statements that load our stylesheet and script.
import { INIT } from '../convert/scripts.js';
import type { Site } from '../convert/site.js';
import type { Plan } from '../plan.js';
import type { Project } from '../read/project.js';
import { attributeOf } from '../read/tags.js';
import type { Source } from '../read/types.js';
import type { Asset } from '../table/index.js';
import { addressFor, relativeUrl, themeUrl, type Targets } from './location.js';
import { importLike, type Reference } from './references.js';

export interface Linking {
  plan: Plan;
  project: Project;
  site: Site;
  references: Reference[];
  targets: Targets;
  /** Whether modules import our runtime and start it, instead of importing the built script. */
  callsInit: boolean;
}

/** What the rewritten files load. */
export type Loaded = Set<Asset['kind'] | 'xyz-motion/core' | 'xyz-motion/parts/reveal'>;

export function tagFor(
  { plan, project, targets }: Linking,
  kind: Asset['kind'],
  source: Source,
  old?: Reference,
): string {
  const { url, model, isAssumed } = addressFor(source, targets[kind], project, old);
  const like = (model ?? old)?.tag;
  const attribute = like && (attributeOf(like, 'href') ?? attributeOf(like, 'src'));
  const quote = attribute?.quote || '"';
  let name = kind === 'script' ? 'src' : 'href';
  let value = url;
  if (attribute && model) {
    const after = source.text.slice(model.urlRange.end, attribute.valueStart + attribute.value.length);
    value = source.text.slice(attribute.valueStart, model.urlRange.start) + url + after.replace(/^\?[\w=.&]*$/, '');
    // A prefix such as Thymeleaf's `th:` stays.
    name = attribute.writtenName.replace(/href|src/i, name);
  }
  if (isAssumed && kind === 'sheet') {
    plan.note(source, old?.start ?? 0, {
      problem: `the new tags expect your server to serve the stylesheet at ${url}`,
      suggestion: 'If it does not, change the URL, or choose the folder with -o.',
    });
  }
  if (kind === 'script') return `<script ${name}=${quote}${value}${quote}></script>`;
  const closing = old && source.text.slice(old.start, old.end).endsWith('/>') ? ' />' : '>';
  return `<link rel=${quote}stylesheet${quote} ${name}=${quote}${value}${quote}${closing}`;
}

/** The tags or statements that load one of our files, in the style of an old reference. */
export function codeFor(linking: Linking, kind: Asset['kind'], old: Reference, loaded: Loaded): string[] {
  const { source, form, locals = [] } = old;
  if (kind === 'script' && old.script && linking.callsInit) {
    const starts = linking.site.usages.some(
      (usage) => usage.script === old.script && usage.drivers.some((each) => each.starts),
    );
    if (!starts || locals.length === 0) return [];
    loaded.add('xyz-motion/core').add('xyz-motion/parts/reveal');
    return [importLike(old, 'xyz-motion/core', `init as ${INIT}`), importLike(old, 'xyz-motion/parts/reveal')];
  }
  loaded.add(kind);
  if (form === 'tag') return [tagFor(linking, kind, source, old)];
  if (form === 'enqueue') {
    const url = themeUrl(linking.project, linking.targets[kind]);
    return [`wp_enqueue_${kind === 'sheet' ? 'style' : 'script'}('xyz-motion', ${url});`];
  }
  if (form === 'entry') {
    const quote = source.text[old.start]!;
    return [quote + (source.name.endsWith('.json') ? '' : '~~/') + relativeUrl(source, linking.targets[kind]) + quote];
  }
  const path = relativeUrl(source, linking.targets[kind]).replace(/^(?!\.\.\/)/, './');
  if (form !== 'css') return [importLike(old, path)];
  const quote = /['"]/.exec(source.text.slice(old.start, old.end))?.[0] ?? '"';
  return [`@import ${quote}${path}${quote}${source.name.endsWith('.sass') ? '' : ';'}`];
}
