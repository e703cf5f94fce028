// From what the scan found to what the sheet must hold. In doubt, it holds more.
import { atBreakpoint, PREFIXES, splitBreakpoint } from '../../vocabulary/breakpoints.js';
import { PARTS } from '../../vocabulary/parts.js';
import { MODES, POINTER_STATES } from '../../vocabulary/tables.generated.js';
import { inMode, parseToken, splitMode } from '../../vocabulary/token.js';
import type { Lexicon } from '../lexicon.js';
import type { Findings } from '../scan/findings.js';
import type { Outside } from './specialise.js';

/** The default effect of a page change, and what a preset switches the phrase off with. */
const PAGE_WORDS = ['fade', 'duration-0'];

/** The runtime reads these. */
const RUNTIME_READS = [
  '--_xyz-attribute',
  '--_xyz-transform',
  '--xyz-duration-default',
  '--xyz-ease-default',
  '--xyz-motion',
  '--_xyz-motion',
];

/** The bindings and the runtime write these. */
const RUNTIME_SETS = [
  '--xyz-index',
  '--xyz-index-rev',
  '--_xyz-index',
  '--_xyz-index-rev',
  '--_xyz-line',
  '--_xyz-line-style',
  '--_xyz-line-color',
  '--_xyz-picture',
  '--_xyz-said',
];

/** A test tool or a browser extension may set this without any file showing it. */
const MOTION = '--xyz-motion';

const TRIGGER_CLASSES = ['xyz-auto', 'xyz-scroll', 'xyz-scroll-page', 'xyz-parallax'];

const FORMS = [...MODES, ...POINTER_STATES];

/** Guesses the tokens that halves belong to: `duration-` in `duration-${time}`, or `-2` in `${side}-2`. */
export function complete(halves: string[], known: string[], lexicon: Lexicon): string[] {
  const { listed, has, isStem } = lexicon;
  const tokens = known.flatMap((word) => parseToken(word) ?? []);
  const heads = [...new Set(tokens.map(({ utility, mode }) => inMode(utility, mode)))];
  const plain = listed.filter((word) => !splitMode(word, FORMS).mode && !word.includes(':'));
  const startingWith = (stem: string): string[] => listed.filter((word) => word.startsWith(stem));

  return halves.flatMap((half) => {
    const { breakpoint, rest: afterBreakpoint } = splitBreakpoint(half);
    if (breakpoint) {
      const words = afterBreakpoint ? complete([afterBreakpoint], known, lexicon) : known;
      return words.map((word) => atBreakpoint(word, breakpoint));
    }
    if (half.startsWith(':')) return PREFIXES.map((prefix) => prefix + half);
    if (half === '-') return heads.flatMap((head) => startingWith(`${head}-`));
    if (!half.startsWith('-')) {
      const { mode, rest } = splitMode(half, FORMS);
      return rest ? startingWith(half) : known.map((word) => inMode(word, mode));
    }
    const joined = [...MODES, ...heads].map((head) => head + half);
    if (half.endsWith('-')) return joined.filter(isStem).flatMap(startingWith);
    // `${kind}-left` may be any word that ends so. For a number, that would be nearly all.
    return [...joined, ...(/[a-z]/.test(half) ? plain.filter((word) => word.endsWith(half)) : [])].filter(has);
  });
}

/** The page script plays any token in either mode. */
function pageFormsOf(word: string): string[] {
  const { breakpoint, rest } = splitBreakpoint(word);
  return ['in', 'out'].map((mode) => atBreakpoint(inMode(splitMode(rest).rest, mode), breakpoint));
}

export function usedWords({ words, usesPages }: Findings, lexicon: Lexicon): Set<string> {
  const found = [...new Set([...words.keys(), ...(usesPages ? PAGE_WORDS : [])])];
  const known = found.filter((word) => lexicon.has(word));
  const halves = found.filter((word) => !lexicon.has(word));
  const used = [...new Set([...known, ...complete(halves, known, lexicon)])].filter(lexicon.has);
  return new Set([...used, ...(usesPages ? used.flatMap(pageFormsOf).filter(lexicon.has) : [])]);
}

function isAmong(names: Set<string>): (name: string) => boolean {
  const stems = [...names].filter((name) => name.endsWith('-'));
  return (name) => names.has(name) || stems.some((stem) => name.startsWith(stem));
}

/** Whether a script made from these findings holds nothing but reveals. */
export function onlyReveals({ features, usesBundle }: Findings): boolean {
  const others = [...features.keys()].filter((feature) => feature !== 'reveal' && !PARTS[feature]?.sign);
  return !usesBundle && others.length === 0 && features.has('reveal');
}

/** The modes that a script can play when it holds nothing but reveals. Undefined if other code may play any. */
function modesOfReveals(findings: Findings): string[] | undefined {
  if (onlyReveals(findings)) return findings.mayMirror ? ['xyz-appear', 'xyz-out'] : ['xyz-appear'];
}

/** `hasOwnScript` says that the page's script is made from these same findings, and so can do nothing more. */
export function usedClasses(findings: Findings, all: string[], hasOwnScript: boolean): Set<string> {
  const { names, features, usesRuntime, usesPages } = findings;
  const active = MODES.map((mode) => `xyz-${mode}`);
  const triggers = TRIGGER_CLASSES.filter((name) => names.has(name));
  const seen = all.filter((name) => !TRIGGER_CLASSES.includes(name)).filter(isAmong(names));
  const usesScript = usesRuntime || [...features.keys()].some((feature) => !PARTS[feature]?.sign);
  // With no active class in sight, something that the scan does not see must be adding them.
  const mayPlayAnyMode = usesScript || !active.some((name) => seen.includes(name));
  const ofScript = (hasOwnScript ? modesOfReveals(findings) : undefined) ?? (mayPlayAnyMode ? active : []);
  const byKeyframes = active.filter((name) => names.has(`${name}-keyframes`));
  return new Set([...seen, ...triggers, ...byKeyframes, ...(usesPages || triggers.length > 0 ? active : ofScript)]);
}

/** What tells the selectors for backdrops, split text, expansions and shadow roots, where the project has none. */
export const unusedSelectors = (
  { features, usesTopLayer, splitsText, usesShadowRoots }: Findings,
  words: Set<string>,
): RegExp[] => [
  ...([...words].some((word) => /(narrow|short)-100%/.test(word)) ? [] : [/narrow-100%/]),
  ...(usesTopLayer ? [] : [/::backdrop/]),
  ...(splitsText || features.has('text') ? [] : [/xyz-(piece|word|text|split)/]),
  ...([...words].some((word) => word.includes('expand-height')) ? [] : [/expand-height/]),
  ...(usesShadowRoots ? [] : [/:host \./]),
];

export function outsideOf({ names, reads }: Findings): Outside {
  const isNamed = isAmong(names);
  return {
    sets: (name) => !/^--_?xyz-/.test(name) || isNamed(name) || RUNTIME_SETS.includes(name) || name === MOTION,
    reads: (name) => isNamed(name) || reads.has(name) || RUNTIME_READS.includes(name),
  };
}
