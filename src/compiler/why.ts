// The answer to `--why`: which places have kept a word, a class, a variable or a part.
import { relative } from 'node:path';
import { splitMode } from '../vocabulary/token.js';
import { complete } from './generate/usage.js';
import type { Lexicon } from './lexicon.js';
import { featuresNamed } from './scan/features.js';
import type { Findings } from './scan/findings.js';
import type { ScannedFile } from './scan/index.js';
import { needsPart } from './script/choose.js';

export interface Evidence {
  root: string;
  scanned: ScannedFile[];
  /** The words that can reach a phrase from outside it. */
  flowing: Map<ScannedFile, Map<string, number>>;
  safelisted: Findings;
  /** What was kept in the end. */
  words: Set<string>;
  features: Set<string>;
  lexicon: Lexicon;
}

const MOST_PLACES = 20;

/** The place in the form that editors link, and the code around it. */
function describePlace({ path, text }: ScannedFile, offset: number, root: string): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const before = lines.at(-1)!;
  const [after] = /^[^\r\n]*/.exec(text.slice(offset, offset + 60))!;
  return `${relative(root, path)}:${lines.length}:${before.length + 1}: ${(before.slice(-40) + after).trim()}`;
}

export function explain(asked: string, evidence: Evidence): string[] {
  const { root, scanned, flowing, safelisted, words, features, lexicon } = evidence;
  const name = featuresNamed(asked)[0] ?? asked;

  /** Whether a found word is the one asked for, a half of it, or one that needs the part. */
  function leadsToName(found: string): boolean {
    if (features.has(name) && needsPart(found, name, lexicon)) return true;
    if (!words.has(name)) return false;
    return lexicon.has(found) ? found === name : complete([found], [...words], lexicon).includes(name);
  }

  function offsetIn(
    findings: Findings,
    text: string,
    isMeant: typeof leadsToName,
    more = new Map<string, number>(),
  ): number | undefined {
    if (features.has(name) && findings.features.has(name)) return findings.features.get(name);
    if (findings.names.has(name)) return text.indexOf(name);
    const [word, start] = [...findings.words, ...more].find(([found]) => isMeant(found)) ?? [];
    return word === undefined ? undefined : text.indexOf(word, start);
  }

  const placesBy = (isMeant: typeof leadsToName): string[] => [
    ...(offsetIn(safelisted, '', isMeant) === undefined ? [] : ['the safelist']),
    ...scanned.flatMap((file) => {
      const offset = offsetIn(file.findings, file.text, isMeant, flowing.get(file));
      return offset === undefined ? [] : describePlace(file, offset, root);
    }),
  ];

  let places = placesBy(leadsToName);
  if (places.length === 0 && words.has(name)) {
    const otherForms = placesBy((found) => splitMode(found).rest === splitMode(name).rest);
    places = ['the page transition script, which plays `fade`, and any word as both exit and entrance', ...otherForms];
  }
  if (places.length === 0 && features.has(name)) {
    places = ['the rest of the script, as this part acts in every transition'];
  }
  if (places.length === 0) {
    return [`"${asked}" is not kept: no scanned file uses it. To keep it, add --safelist ${asked}`];
  }
  const more = places.length > MOST_PLACES ? [`and ${places.length - MOST_PLACES} more files`] : [];
  return [`"${asked}" is kept by:`, ...places.slice(0, MOST_PLACES), ...more];
}
