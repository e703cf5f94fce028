/** A word of a literal phrase that may be a mistake. Lines and columns count from 1. */
export interface Suspect {
  line: number;
  column: number;
  word: string;
  /** Set when the word is a token, but loses to another. */
  cancelled?: string;
  /** The token that it loses to. */
  rival?: string;
  /** True when the text may be no phrase at all, as in `const xyz = 'hello'`. */
  mayBeUnrelated?: boolean;
}

/** What one file says about the stylesheet and the script that its project needs. */
export interface Findings {
  /** Tokens, and the known halves of those built at run time: `duration-`, `-fade`. Each has the offset of its phrase. */
  words: Map<string, number>;
  /** Whole phrases, as written in an attribute. */
  phrases: Set<string>;
  /** The variables, props and functions that a phrase comes from, as `effect` in `xyz={effect}`. */
  sources: Set<string>;
  /** The parts, the functions of `window.XYZ` and the toggle buttons that it uses, each with its offset. */
  features: Map<string, number>;
  attributes: Set<string>;
  /** Classes, and variables that may be set. One that ends in a dash stands for all that start so. */
  names: Set<string>;
  /** Variables that are only read. */
  reads: Set<string>;
  /** Tokens that the project's own CSS defines. */
  ownTokens: Set<string>;
  usesRuntime: boolean;
  /** Whether it imports the runtime or a binding, or has AnimXYZ's components. */
  usesBundle: boolean;
  /** Whether a reveal may play its exit. */
  mayMirror: boolean;
  usesPages: boolean;
  /** Whether there may be a dialog or popover, and so a backdrop. */
  usesTopLayer: boolean;
  splitsText: boolean;
  usesShadowRoots: boolean;
  suspects: Suspect[];
}

export const noFindings = (): Findings => ({
  words: new Map(),
  phrases: new Set(),
  sources: new Set(),
  features: new Map(),
  attributes: new Set(),
  names: new Set(),
  reads: new Set(),
  ownTokens: new Set(),
  usesRuntime: false,
  usesBundle: false,
  mayMirror: false,
  usesPages: false,
  usesTopLayer: false,
  splitsText: false,
  usesShadowRoots: false,
  suspects: [],
});

/** Of several places of one thing, the first is kept. */
export function note(places: Map<string, number>, name: string, offset: number): void {
  if (!places.has(name)) places.set(name, offset);
}

/** All but the suspects, which belong to their files. */
export function mergeFindings(all: Findings[]): Findings {
  const merged = noFindings();
  for (const findings of all) {
    for (const key of ['words', 'features'] as const) {
      for (const [name, offset] of findings[key]) merged[key].set(name, offset);
    }
    for (const key of ['phrases', 'sources', 'attributes', 'names', 'reads', 'ownTokens'] as const) {
      for (const value of findings[key]) merged[key].add(value);
    }
    for (const key of [
      'usesRuntime',
      'usesBundle',
      'mayMirror',
      'usesPages',
      'usesTopLayer',
      'splitsText',
      'usesShadowRoots',
    ] as const) {
      merged[key] ||= findings[key];
    }
  }
  return merged;
}
