import type { Undo } from './undo.js';
export declare function listen<Kind extends Event>(target: EventTarget, type: string, listener: (event: Kind) => void, options?: AddEventListenerOptions): Undo;
