import type { Engines, FindText } from '../bindings/index.js';
export declare const WITH_REVEAL: Engines;
export declare const WITH_LISTS: Engines;
export declare const ownText: FindText;
