export declare function warnOnce(message: string, element?: Element, level?: 'warn' | 'error'): void;
