interface Options {
    root?: Element | Document | null;
}
/** Wraps `make` so that all who pass equal options get one and the same thing, such as an observer. */
export declare function oncePerOptions<Given extends Options, Thing>(make: (options: Given) => Thing): (options: Given) => Thing;
export {};
