// Following a phrase that is an expression back to the words that can reach it.
//
// `xyz={effect}` makes `effect` a source. Whatever gives a source its value, in any file, can hold words, and can name
// further sources. So `side="left"` keeps the word `left` only if `side` leads to a phrase.
import { basename } from 'node:path';
import { isStylesheet } from '../files/find.js';
import type { Lexicon } from '../lexicon.js';
import { note } from '../scan/findings.js';
import type { ScannedFile } from '../scan/index.js';
import { findStrays, type Stray } from '../scan/words.js';
import { definitionsOf, moduleSource, type Definitions, type Span } from './definitions.js';
import { normalised } from './names.js';

/** With more sources than this, following them tells little. Every string of tokens is then kept. */
const MOST_SOURCES = 150;

// What has been worked out for a file holds until the file changes.
const strayCache = new WeakMap<ScannedFile, Stray[]>();
const definitionCache = new WeakMap<ScannedFile, Map<string, Definitions>>();

function straysIn(file: ScannedFile, lexicon: Lexicon): Stray[] {
  if (!strayCache.has(file)) strayCache.set(file, findStrays(file.text, lexicon));
  return strayCache.get(file)!;
}

function definitionsIn(file: ScannedFile, name: string, find: (text: string) => Definitions): Definitions {
  const cache = definitionCache.get(file) ?? new Map<string, Definitions>();
  if (!cache.has(name)) definitionCache.set(file, cache.set(name, find(file.text)));
  return cache.get(name)!;
}

const isData = ({ path }: ScannedFile): boolean => /\.(json|ya?ml|toml)$/i.test(path);

/** For each file that mentions a source, the spans that give one a value. Undefined if there are too many sources. */
function follow(files: ScannedFile[], sources: Set<string>): Map<ScannedFile, Span[]> | undefined {
  const related = new Map(
    files.filter(({ findings }) => findings.sources.size > 0).map((file) => [file, [] as Span[]]),
  );
  // A data file is a value by its name, and a module only where it is imported as one.
  const nameOf = (file: ScannedFile): string =>
    (isData(file) ? normalised : moduleSource)(basename(file.path).split('.')[0]!);
  const names = new Map(files.map((file) => [file, nameOf(file)]));
  for (const name of sources) {
    if (sources.size > MOST_SOURCES) return;
    const find = definitionsOf(name);
    for (const file of files) {
      const { isMentioned, spans, sources: more } = definitionsIn(file, name, find);
      // A key in a data file can hold any depth below it.
      const isWhole = names.get(file) === name || (isData(file) && spans.length > 0);
      if (!isMentioned && !isWhole) continue;
      related.set(file, [...(related.get(file) ?? []), ...(isWhole ? [{ start: 0, end: Infinity }] : spans)]);
      // Data and prose name nothing further.
      if (!isData(file) && !/\.(md|markdown)$/i.test(file.path)) for (const source of more) sources.add(source);
    }
  }
  return related;
}

/** Whether a string is directly the value of a name, and so goes only where that name leads. An input's may go anywhere. */
const hasOwnName = (text: string, { start }: Stray): boolean =>
  /(?<!\?\s*["']?\w*|\bvalu)\w["']?(:|\s*=)\s*\{?$/.test(text.slice(Math.max(0, start - 40), start - 1));

/** For each file, the words outside its phrases that can end up in a phrase of the project, with their offsets. */
export function wordsThatFlow(all: ScannedFile[], lexicon: Lexicon): Map<ScannedFile, Map<string, number>> {
  const sources = new Set(all.flatMap(({ findings }) => [...findings.sources]));
  const files = (sources.size > 0 ? all : []).filter(({ path }) => !isStylesheet(path));
  const related = follow(files, sources);
  const flowing = new Map<ScannedFile, Map<string, number>>();

  for (const file of related?.keys() ?? files) {
    const spans = related?.get(file);
    const words = new Map<string, number>();
    for (const stray of straysIn(file, lexicon)) {
      const isInSpan = spans?.some(({ start, end }) => stray.start < end && stray.end > start);
      const mayFlow = spans
        ? stray.isUnmistakable || (stray.isString && !hasOwnName(file.text, stray))
        : stray.isUnmistakable || stray.isString || isData(file);
      if (isInSpan || mayFlow) for (const token of stray.tokens) note(words, token, stray.start);
    }
    if (words.size > 0) flowing.set(file, words);
  }
  return flowing;
}
