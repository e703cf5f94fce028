export declare const PREFIXES: string[];
/** The source of a pattern for any of them, without the colon. */
export declare const PREFIX: string;
export declare const atBreakpoint: (word: string, breakpoint?: string) => string;
export declare function splitBreakpoint(word: string): {
    breakpoint?: string;
    rest: string;
};
/** Each prefix with its media query, in rising precedence: the prefix that covers fewer widths wins. */
export declare function queriesFor(ownWidths?: Record<string, string | number | undefined>): Map<string, string>;
