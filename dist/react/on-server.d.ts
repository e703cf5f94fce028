export declare function checkVersion(): void;
/** True on a server, and while its HTML is being hydrated. */
export declare function useOnServer(): boolean;
