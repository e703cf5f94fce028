export declare function complain(name: string, given: unknown, expected: string): void;
/** The value if it is valid, and undefined if it is missing or wrong. */
export declare function checked<Value>(name: string, value: Value, isValid: boolean, expected: string): Value | undefined;
/** A time given as a number or numeric text. */
export declare function checkedTime(name: string, value: unknown): number | undefined;
export declare const checkedChoice: <Choice extends string>(name: string, value: unknown, choices: Choice[]) => Choice | undefined;
