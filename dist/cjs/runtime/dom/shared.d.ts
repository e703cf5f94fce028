import type { Undo } from './undo.js';
/** Wraps a set-up so that it runs once per key however often it is asked for, and is undone with its last user. */
export declare function shared<Key extends object, Rest extends unknown[]>(setUp: (key: Key, ...rest: Rest) => Undo): (key: Key, ...rest: Rest) => Undo;
