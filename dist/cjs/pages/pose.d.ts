/** The page that leaves, or the one that arrives. */
export type SideName = 'exit' | 'entry';
export declare const EASING = "cubic-bezier(.6,0,.3,1)";
/** Going back, each page plays the part that the other had. */
export declare function partOf(side: SideName, reversed?: boolean): SideName;
/** Plays keyframes that run from own pose to away pose. An exit holds its last pose; an entry leaves nothing behind. */
export declare function playPose(element: Element, frames: Keyframe[], side: SideName, timing: KeyframeAnimationOptions): Animation;
/** An empty layer over the whole screen. */
export declare function createPanel(): HTMLElement;
