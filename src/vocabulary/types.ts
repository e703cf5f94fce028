export type Declaration = [name: string, value: string];

/** A CSS value, or the variables that a level sets instead of its utility's. */
export type Amount = string | Declaration[];

export interface Scale {
  default: string;
  /** In rising precedence. */
  levels: [name: string, amount: Amount][];
}

/** It sets its `variables` to `base + sign × amount`. The amount is a level of its `scale`, or else its `value`. */
export interface Utility {
  variables: string[];
  base?: number;
  sign: number;
  /** One for each variable, by which its value is multiplied. */
  factors?: string[];
  scale?: string;
  value?: Amount;
  /** The keyframes that it switches on. */
  effect?: string;
  /** Whether it reaches all below the element. It then has no mode forms, and the full sheet has it at every breakpoint. */
  spreads?: boolean;
}

/** Two tokens of one phrase that do not go together. */
export interface Clash {
  loser: Token;
  winner: Token;
  /** They set the very same thing, or one makes the element blink to the rhythm of the other. */
  kind: 'cancels' | 'blinks';
}

/** `[breakpoint:][mode-]utility[-level]`, taken apart. */
export interface Token {
  text: string;
  /** Such as `md` or `max-md`. */
  breakpoint?: string;
  /** A mode, or `hover` or `press`. */
  mode?: string;
  utility: string;
  level?: string;
  amount: Amount;
  /** False for the levels that only an on-demand sheet has, such as `duration-12`. */
  inFullSheet: boolean;
}
