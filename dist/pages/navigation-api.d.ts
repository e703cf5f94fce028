/** The browser's Navigation API, where it has one. */
export declare const navigationApi: () => Navigation | undefined;
