/** What was given is the error's `cause`. Development builds spell it out in the message too. */
export declare function badArgument(name: string, given: unknown, expected: string): TypeError;
/** Hands an error to the page's handlers and the console, without stopping anything. */
export declare function report(error: unknown): void;
/** Runs a user's callback, whose error must not strand anything. False if it threw. */
export declare function guard(callback: () => unknown): boolean;
