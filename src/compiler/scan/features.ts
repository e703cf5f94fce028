// Finding what a file uses of the script: parts, toggle buttons, and the functions of `window.XYZ`.
import { PARTS } from '../../vocabulary/parts.js';
import { note, type Findings } from './findings.js';
import type { Locate } from './locator.js';

const CORE_CALLS = ['appear', 'enter', 'leave', 'swap', 'toggle', 'xyz'];

/** The feature that `data-xyz-toggle` needs. */
export const BUTTONS = 'buttons';

const partsBy = (key: 'call' | 'attribute'): [string, string][] =>
  Object.entries(PARTS).flatMap(([name, entry]) => (entry[key] ? [[entry[key], name]] : []));

export const PART_OF_CALL = new Map(partsBy('call'));

export const CALLS = [...CORE_CALLS, ...PART_OF_CALL.keys()];

/** The feature that is a function of `window.XYZ`. */
export const callFeature = (name: string): string => `${name}()`;

export const FEATURE_OF_ATTRIBUTE = new Map([['data-xyz-toggle', BUTTONS], ...partsBy('attribute')]);

/** As markup, a server-side helper and `dataset` spell it: `data-xyz-reveal`, `xyz_reveal`, `xyzReveal`. */
const ATTRIBUTE = new RegExp(
  String.raw`xyz(?<![a-z]xyz)[-_]?(${[...FEATURE_OF_ATTRIBUTE.keys()].join('|').replaceAll('data-xyz-', '')})(?![\w-])`,
  'gi',
);

/** With no name after it, as in `const { enter } = XYZ`, it is handed on. In prose it is followed by a word or a tag. */
const GLOBAL = /(?<![\w$-])XYZ(?:\s{0,99}\??\.(\w+)|(?=\??\.?\[|["'`]\])|(?<=[=(,:.]\s{0,9}XYZ)(?![\w-]| \w))/g;

const CALL = new RegExp(String.raw`(?<![\w$-])(${CALLS.join('|')})(?![\w$-])`, 'g');

interface Mention {
  feature?: string;
  offset: number;
}

const mentionsOf = (text: string, pattern: RegExp, featureOf: (name: string) => string | undefined): Mention[] =>
  Array.from(text.matchAll(pattern), ({ 1: name = '', index }) => ({ feature: featureOf(name), offset: index }));

function callsIn(text: string): Mention[] {
  if (!text.includes('XYZ')) return [];
  const isHandedOn = [...text.matchAll(GLOBAL)].some(([, name]) => !name);
  const pattern = isHandedOn ? CALL : GLOBAL;
  return [
    ...mentionsOf(text, pattern, (name) => (CALLS.includes(name) ? callFeature(name) : undefined)),
    ...mentionsOf(text, pattern, (name) => PART_OF_CALL.get(name)),
  ];
}

/** What stands in a comment or a code sample is not used. */
export function findFeatures(text: string, { features }: Findings, createLocate: () => Locate): void {
  const attributes = mentionsOf(text, ATTRIBUTE, (name) => FEATURE_OF_ATTRIBUTE.get(`data-xyz-${name.toLowerCase()}`));
  const mentions = [...attributes, ...callsIn(text)].filter(({ feature }) => feature);
  const locate = mentions.length > 0 ? createLocate() : undefined;
  for (const { feature, offset } of mentions.sort((a, b) => a.offset - b.offset)) {
    if (!features.has(feature!) && locate!(offset)) features.set(feature!, offset);
  }
}

/** The signs that may stand in a file that never names us, as a `<dialog>` does. */
export function findSigns(text: string, { features }: Findings): void {
  for (const [name, { sign }] of Object.entries(PARTS)) {
    const offset = sign ? text.search(sign) : -1;
    if (offset >= 0) note(features, name, offset);
  }
}

/** The features that a name stands for, be it that of a part, of a function or of an attribute. */
export function featuresNamed(name: string): string[] {
  const part =
    Object.hasOwn(PARTS, name) || name === BUTTONS ? name : (FEATURE_OF_ATTRIBUTE.get(name) ?? PART_OF_CALL.get(name));
  const call = CORE_CALLS.includes(name) ? name : PARTS[part ?? '']?.call;
  return [...(part ? [part] : []), ...(call ? [callFeature(call)] : [])];
}
