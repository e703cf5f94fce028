import type { Clash, Declaration, Token } from './types.js';
/** The `--xyz-*` variables that a token sets. */
export declare function variablesOf({ utility, mode, amount }: Token): Declaration[];
/** Sorts the tokens of one breakpoint in rising precedence, which is their order in a sheet. */
export declare function byPrecedence(a: Token, b: Token): number;
/** The tokens of a phrase that lose to another which sets the very same thing. */
export declare function cancelledTokens(tokens: Token[]): Clash[];
/** The tokens of a phrase that do not do what their author will have meant. */
export declare const clashesIn: (tokens: Token[]) => Clash[];
