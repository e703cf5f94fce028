// Loading our stylesheet and script, and no longer loading each old library that nothing needs.
import { basename } from 'node:path';
import { INIT } from '../convert/scripts.js';
import { insertion, listReplacement, replacement, separatorAt } from '../lines.js';
import type { Plan } from '../plan.js';
import { attributeOf } from '../read/tags.js';
import type { Source } from '../read/types.js';
import type { Asset, Library } from '../table/index.js';
import { codeFor, tagFor, type Linking, type Loaded } from './code.js';
import type { Reference } from './references.js';

const REVEALING: Library[] = ['AOS', 'WOW.js'];

const isWholePage = ({ text }: Source): boolean => /<\/head>/i.test(text) && /<\/body>/i.test(text);

const loadsOurs = ({ live }: Source, target: string): boolean =>
  new RegExp(`(?<![\\w.-]|xyz-motion/)${basename(target).replace(/\W/g, '\\$&')}`).test(live);

/** WOW plays the effects of animate.css, so our stylesheet for it goes where that one is loaded. */
const isReplacedBySheet = (plan: Plan, library: Library): boolean =>
  library === 'AnimXYZ' || plan.converted.has(library) || (library === 'animate.css' && plan.converted.has('WOW.js'));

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

const isPreload = ({ tag }: Reference): boolean => /^pre/.test((tag && attributeOf(tag, 'rel')?.value) ?? '');

const isInNoscript = ({ source, start }: Reference): boolean =>
  source.text.lastIndexOf('<noscript', start) > source.text.lastIndexOf('</noscript', start);

/** The reference whose place our stylesheet takes. */
function placeOfSheet({ plan, references }: Linking, own: Reference[]): Reference | undefined {
  const isReplaced = ({ asset }: Reference): boolean => isReplacedBySheet(plan, asset.library);
  const isSheet = (reference: Reference): boolean => reference.asset.kind === 'sheet' && isReplaced(reference);
  // If the old stylesheet is loaded in some other way, ours goes beside the import of the old script.
  if (!references.some(isSheet)) return own.find((reference) => reference.script && isReplaced(reference));
  const sheets = own.filter((reference) => isSheet(reference) && !isInNoscript(reference));
  return sheets.find((reference) => !isPreload(reference)) ?? sheets[0];
}

function rewriteFile(linking: Linking, source: Source, own: Reference[], loaded: Loaded): void {
  const { plan, targets } = linking;
  const sheet = placeOfSheet(linking, own);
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
    const replace = reference.form === 'entry' ? listReplacement : replacement;
    plan.edit(source, ...replace(source.text, reference, items, plan.keeps(library) && library !== 'AnimXYZ'));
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
