/** The browser's Navigation API, where it has one. A page's `var navigation` takes its name, so it is kept once seen. */
export declare function navigationApi(): Navigation | undefined;
