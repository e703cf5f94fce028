export declare function warnOnce(message: string, element?: Element, level?: 'warn' | 'error'): void;
/** The message comes from a function, so that a production build can drop it. */
export declare function warnInDevelopment(message: () => string): void;
