import { type Undo } from '../../runtime/dom/index.js';
/** Calls a trigger, and takes back the styles that it has written if it throws. Returns whether it went well. */
export declare function callTrigger(node: HTMLElement, trigger: () => unknown): boolean;
/** Once nothing animates the page any more, takes off the pose that a trigger has left on it. */
export declare function clearPoseWhenQuiet(node: HTMLElement): Undo;
