// Loading our stylesheet and script, and no longer loading each old library that nothing needs.
import { INIT } from '../convert/scripts.js';
import type { Site } from '../convert/site.js';
import { insertion, replacement, separatorAt } from '../lines.js';
import type { Plan } from '../plan.js';
import { toPosix, type Project } from '../read/project.js';
import { attributeOf } from '../read/tags.js';
import type { Source } from '../read/types.js';
import type { Asset, Library } from '../table/index.js';
import { addressFor, relativeUrl, type Targets } from './location.js';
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

const REVEALING: Library[] = ['AOS', 'WOW.js'];

const isWholePage = ({ text }: Source): boolean => /<\/head>/i.test(text) && /<\/body>/i.test(text);

const loadsOurs = ({ live }: Source, target: string): boolean =>
  new RegExp(`(?<![\\w.-]|xyz-motion/)${toPosix(target).split('/').at(-1)!.replace(/\W/g, '\\$&')}`).test(live);

/** WOW plays the effects of animate.css, so our stylesheet for it goes where that one is loaded. */
const isReplacedBySheet = (plan: Plan, library: Library): boolean =>
  library === 'AnimXYZ' || plan.converted.has(library) || (library === 'animate.css' && plan.converted.has('WOW.js'));

function tagFor({ plan, project, targets }: Linking, kind: Asset['kind'], source: Source, old?: Reference): string {
  const { url, isInPlace, isAssumed } = addressFor(source, targets[kind], project, old);
  const attribute = old?.tag && (attributeOf(old.tag, 'href') ?? attributeOf(old.tag, 'src'));
  const quote = attribute?.quote || '"';
  let value = url;
  if (attribute && isInPlace) {
    const after = source.text.slice(old.urlRange.end, attribute.valueStart + attribute.value.length);
    value = source.text.slice(attribute.valueStart, old.urlRange.start) + url + after.replace(/^\?[\w=.&]*$/, '');
  }
  if (isAssumed && kind === 'sheet') {
    plan.note(source, old?.start ?? 0, {
      problem: `the new tags expect your server to serve the stylesheet at ${url}`,
      suggestion: 'If it does not, change the URL, or choose the folder with -o.',
    });
  }
  if (kind === 'script') return `<script src=${quote}${value}${quote}></script>`;
  const closing = old && source.text.slice(old.start, old.end).endsWith('/>') ? ' />' : '>';
  return `<link rel=${quote}stylesheet${quote} href=${quote}${value}${quote}${closing}`;
}

function codeFor(linking: Linking, kind: Asset['kind'], old: Reference, loaded: Loaded): string[] {
  const { source, form, locals = [] } = old;
  if (kind === 'script' && form !== 'tag' && linking.callsInit) {
    const starts = linking.site.usages.some(
      (usage) => usage.script === old.script && usage.drivers.some((each) => each.starts),
    );
    if (!starts || locals.length === 0) return [];
    loaded.add('xyz-motion/core').add('xyz-motion/parts/reveal');
    return [importLike(old, 'xyz-motion/core', `init as ${INIT}`), importLike(old, 'xyz-motion/parts/reveal')];
  }
  loaded.add(kind);
  if (form === 'tag') return [tagFor(linking, kind, source, old)];
  const path = relativeUrl(source, linking.targets[kind]).replace(/^(?!\.\.\/)/, './');
  if (form !== 'css') return [importLike(old, path)];
  const quote = /['"]/.exec(source.text.slice(old.start, old.end))?.[0] ?? '"';
  return [`@import ${quote}${path}${quote}${source.name.endsWith('.sass') ? '' : ';'}`];
}

/** The reference whose place our script takes. In a page that is the stylesheet's, so that nothing shows too early. */
function placeOfScript(
  { plan, references }: Linking,
  source: Source,
  own: Reference[],
  sheet?: Reference,
): Reference | undefined {
  const needing = REVEALING.filter((library) => plan.converted.has(library));
  const script = own.find(({ asset }) => asset.kind === 'script' && needing.includes(asset.library));
  if (needing.length === 0 || (script && script.form !== 'tag')) return script;
  const hasReveals = needing.some((library) => plan.converted.get(library)!.includes(source));
  if (sheet?.form === 'tag') return script || hasReveals || !isWholePage(source) ? sheet : undefined;
  // A footer's script has moved to the header, where the stylesheet is.
  const isLoadedByHeader = references.some(
    (each) =>
      each.form === 'tag' &&
      each.asset.kind === 'sheet' &&
      isReplacedBySheet(plan, each.asset.library) &&
      !isWholePage(each.source),
  );
  return isLoadedByHeader && !isWholePage(source) ? undefined : script;
}

function rewriteFile(linking: Linking, source: Source, own: Reference[], loaded: Loaded): void {
  const { plan, targets } = linking;
  const isPreload = ({ tag }: Reference): boolean => /^pre/.test((tag && attributeOf(tag, 'rel')?.value) ?? '');
  const sheets = own.filter(({ asset }) => asset.kind === 'sheet' && isReplacedBySheet(plan, asset.library));
  const sheet = sheets.find((each) => !isPreload(each)) ?? sheets[0];
  const places = { sheet, script: placeOfScript(linking, source, own, sheet) };
  for (const reference of own) {
    const items = (['sheet', 'script'] as const).flatMap((kind) => {
      if (places[kind] !== reference) return [];
      if (!loadsOurs(source, targets[kind]) && !(kind === 'script' && source.text.includes(INIT))) {
        return codeFor(linking, kind, reference, loaded);
      }
      loaded.add(kind === 'script' && source.text.includes(INIT) ? 'xyz-motion/core' : kind);
      return [];
    });
    const { library } = reference.asset;
    plan.edit(source, ...replacement(source.text, reference, items, plan.keeps(library) && library !== 'AnimXYZ'));
    if (library === 'AnimXYZ') plan.count(library, source);
  }
}

/** For a site whose old library is loaded in a way that cannot be rewritten, such as from a bundle of plugins. */
function addWhereMissing(linking: Linking, missing: Asset['kind'][], loaded: Loaded): void {
  const { plan, project, targets } = linking;
  const converted = [...plan.converted.values()].flat();
  const heads = project.sources.filter(({ text, whyLocked }) => !whyLocked && /<\/head>/i.test(text));
  const pages = heads.filter(
    (source) =>
      source.tags.some(({ syntax }) => syntax === 'html') &&
      (converted.includes(source) || !converted.every(isWholePage)),
  );
  for (const page of pages) {
    const end = page.text.search(/\s*<\/head>/i);
    const last = page.tags.findLast(({ start }) => start < end);
    const tags = missing.filter((kind) => !loadsOurs(page, targets[kind])).map((kind) => tagFor(linking, kind, page));
    plan.edit(page, ...tags.map((tag) => insertion(end, separatorAt(page.text, last?.start ?? end) + tag)));
  }
  for (const kind of missing) loaded.add(kind);
  if (pages.length > 0) return;
  plan.note(converted[0]!, 0, {
    problem: 'no <head> was found to add the new files to',
    suggestion: `Add ${missing.map((kind) => tagFor(linking, kind, converted[0]!)).join(' and ')} to your layout.`,
  });
}

export function rewriteLinks(linking: Linking): Loaded {
  const { plan, references } = linking;
  const loaded: Loaded = new Set();
  for (const source of new Set(references.map((reference) => reference.source))) {
    rewriteFile(
      linking,
      source,
      references.filter((reference) => reference.source === source),
      loaded,
    );
  }
  const needsScript = REVEALING.some((library) => plan.converted.has(library));
  const missing = [
    ...((needsScript || plan.converted.has('animate.css')) && !loaded.has('sheet') ? ['sheet' as const] : []),
    ...(needsScript && !loaded.has('script') && !loaded.has('xyz-motion/core') ? ['script' as const] : []),
  ];
  if (missing.length > 0) addWhereMissing(linking, missing, loaded);
  return loaded;
}
