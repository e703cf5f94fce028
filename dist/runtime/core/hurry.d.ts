/** For each thing that is under way, what ends it now. It takes itself out when it ends by itself. */
export declare const shortcuts: Set<() => void>;
/** While this is set, `leave` waits for it. */
export declare let exitsHeld: Promise<void> | undefined;
/** What one shortcut sets off, such as the second half of a swap, is ended too. */
export declare function hurry(): void;
export declare function holdExits(until: Promise<void>): void;
