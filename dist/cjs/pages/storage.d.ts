/** With no value, it forgets the stored one. */
export declare function save(key: string, value?: unknown): void;
export declare function load<Value>(key: string): Value | undefined;
