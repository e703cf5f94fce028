// Finding the tags and imports that load an old library.
import type { Node } from '@babel/types';
import { contains } from '../read/blank.js';
import { rangeOf, stringOf, walk } from '../read/script.js';
import { attributeOf, isNamed } from '../read/tags.js';
import type { Range, Script, Source, Tag } from '../read/types.js';
import { assetAt, type Asset } from '../table/index.js';

/** Its range is the whole tag or statement. */
export interface Reference extends Range {
  source: Source;
  asset: Asset;
  /**
   * An `'entry'` is a string in the list of stylesheets of Angular or Nuxt, and `'enqueue'` is WordPress's call.
   * A `'mention'` is a path in any other code, such as a build script. It cannot be rewritten.
   */
  form: 'tag' | 'import' | 'require' | 'css' | 'entry' | 'enqueue' | 'mention';
  url: string;
  urlRange: Range;
  tag?: Tag;
  script?: Script;
  /** The variables that an import declares. */
  locals?: string[];
}

type Place = Pick<Reference, 'asset' | 'url' | 'urlRange'>;

/** The path of a library in a piece of text, which may be template code such as `{{ asset('css/aos.css') }}`. */
function placesIn(text: string, { start, end }: Range): Place[] {
  return [...text.slice(start, end).matchAll(/[\w@~./:-]+/g)].flatMap(({ 0: url, index }) => {
    const asset = /aos|anim|wow/i.test(url) ? assetAt(url) : undefined;
    return asset ? { asset, url, urlRange: { start: start + index, end: start + index + url.length } } : [];
  });
}

function inTags(source: Source): Reference[] {
  return source.tags.flatMap((tag) => {
    const attribute = isNamed(tag, 'link')
      ? attributeOf(tag, 'href')
      : isNamed(tag, 'script') && attributeOf(tag, 'src');
    const place = attribute ? placesIn(source.text, attribute).at(-1) : undefined;
    if (!place) return [];
    const form = tag.syntax === 'jsx' ? 'mention' : 'tag';
    return { ...place, source, form, tag, start: tag.start, end: tag.elementEnd ?? tag.end };
  });
}

function localsOf(pattern: Node): string[] {
  if (pattern.type === 'Identifier') return [pattern.name];
  if (pattern.type !== 'ObjectPattern') return [];
  return pattern.properties.flatMap((each) => (each.type === 'ObjectProperty' ? localsOf(each.value) : []));
}

const requiredBy = (node?: Node | null): Node | undefined =>
  node?.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require'
    ? node.arguments[0]
    : undefined;

function loadIn(node: Node): { form: Reference['form']; path?: Node; locals?: string[] } | undefined {
  if (node.type === 'ImportDeclaration') {
    return { form: 'import', path: node.source, locals: node.specifiers.map(({ local }) => local.name) };
  }
  if (node.type === 'ExpressionStatement') return { form: 'require', path: requiredBy(node.expression) };
  if (node.type === 'VariableDeclaration' && node.declarations.length === 1) {
    const { id, init } = node.declarations[0]!;
    return { form: 'require', path: requiredBy(init), locals: localsOf(id) };
  }
}

function inScript(source: Source, script: Script): Reference[] {
  const references: Reference[] = [];
  walk(script.program, (node, [parent]) => {
    const { form, path, locals } = loadIn(node) ?? {};
    const [place] = path && stringOf(path) ? placesIn(source.text, rangeOf(path)) : [];
    const isInList = parent?.type === 'Program' || parent?.type === 'BlockStatement';
    if (place && isInList) references.push({ ...place, ...rangeOf(node), source, form: form!, script, locals });
  });
  return references;
}

const CSS_IMPORT = /@(?:import|use|forward)\s+(?:\(\w+\)\s*)?(?:url\([^)]*\)|"[^"]*"|'[^']*')([^;\n]*);?/g;

function inStyles(source: Source, { start, end }: Range): Reference[] {
  return [...source.live.slice(start, end).matchAll(CSS_IMPORT)].flatMap(({ 0: statement, 1: rest = '', index }) => {
    const range = { start: start + index, end: start + index + statement.trimEnd().length };
    const [place] = placesIn(source.text, range);
    // A list of several imports is left to the user.
    return place && !/^\s*,/.test(rest) ? { ...place, ...range, source, form: 'css' as const } : [];
  });
}

const LISTS_STYLESHEETS = /(^|\/)(angular\.json|nuxt\.config\.\w+)$/;
const LIST_ENTRY = /(?<=[[,]\s*)(["'])[^"'\n]+\1(?=\s*[\],])/g;
const ENQUEUE = /\bwp_enqueue_(?:style|script)\(\s*(['"][\w-]+['"])[^;]*\);/g;

function inFrameworks(source: Source): Reference[] {
  const find = (pattern: RegExp, text: string, form: Reference['form']): Reference[] =>
    [...text.matchAll(pattern)].flatMap(({ 0: code, 1: handle, index }) => {
      const range = { start: index, end: index + code.length };
      const place = placesIn(source.live, range).findLast(({ url }) => /[./]/.test(url));
      // WordPress would not load a script that lists a missing one as a dependency.
      const isDependedOn = form === 'enqueue' && new RegExp(`(array\\(|\\[)[^)\\]]*${handle}`).test(text);
      return place && !isDependedOn ? { ...place, ...range, source, form } : [];
    });
  if (!LISTS_STYLESHEETS.test(source.name)) return find(ENQUEUE, source.live, 'enqueue');
  return find(LIST_ENTRY, source.text, 'entry').filter(({ asset }) => asset.kind === 'sheet');
}

/** A bare `aos` is a package only where something loads it. */
const isPath = ({ url, urlRange }: Place, text: string): boolean =>
  /[./]/.test(url) ||
  /(import|require)\(\s*['"`]$|from\s*['"]$/.test(text.slice(Math.max(0, urlRange.start - 12), urlRange.start));

export function findReferences(source: Source): Reference[] {
  const exact = [
    ...inTags(source),
    ...inFrameworks(source),
    ...source.scripts.flatMap((script) => inScript(source, script)),
    ...source.styles.flatMap((range) => inStyles(source, range)),
  ];
  const links = source.tags.filter((tag) => isNamed(tag, 'a'));
  const mentions = placesIn(source.live, { start: 0, end: source.live.length })
    .filter((place) => isPath(place, source.text))
    .filter(({ urlRange }) => ![...exact, ...links].some((range) => contains(range, urlRange.start)))
    .map((place): Reference => ({ ...place, ...place.urlRange, source, form: 'mention' }));
  return [...exact, ...mentions].sort((a, b) => a.start - b.start);
}

/** An import of `path`, with the quotes and the semicolon of an existing one. */
export function importLike({ source, form, urlRange, end }: Reference, path: string, names?: string): string {
  const quote = source.text[urlRange.start - 1]!;
  const semicolon = source.text[end - 1] === ';' ? ';' : '';
  const quoted = quote + path + quote;
  if (form === 'import') return `import ${names ? `{ ${names} } from ` : ''}${quoted}${semicolon}`;
  return `${names ? `const { ${names.replace(' as ', ': ')} } = ` : ''}require(${quoted})${semicolon}`;
}
