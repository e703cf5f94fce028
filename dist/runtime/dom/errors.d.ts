/** What was given is the error's `cause`. Development builds spell it out in the message too. */
export declare function badArgument(name: string, given: unknown, expected: string): TypeError;
/** Runs a user's callback, whose error must not strand anything. */
export declare function guard(callback: () => unknown): void;
