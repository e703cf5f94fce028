import { type Undo } from '../../runtime/dom/index.js';
import { type PageEffect } from './effect.js';
/**
 * Goes to another page of a multi-page site, with the transition that you choose.
 *
 * @example
 * navigate('/thanks', { preset: 'cover' });
 */
export declare function navigate(url: string | URL, effect?: PageEffect): void;
/** Takes up this document's arrival and all later navigations. It returns what removes each listener. */
export declare function listenToNavigations(): (Undo | undefined)[];
export declare function start(): Undo;
