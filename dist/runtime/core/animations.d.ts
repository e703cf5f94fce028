import type { StyledElement } from '../dom/index.js';
export type MoverAnimation = CSSAnimation & {
    effect: KeyframeEffect & {
        target: StyledElement;
    };
};
export type Axis = 'height' | 'width';
/** Times are in ms. */
export interface Timing {
    delay: number;
    duration: number;
    iterations: number;
    /** From 0 to 1, after easing. Null while it has no effect. */
    progress: number | null;
}
export declare const timingOf: (animation: Animation) => Timing;
/** In ms, delays included. An animation that loops counts for one round. */
export declare const longestOf: (animations: Animation[]) => number;
/** The same from now on, which is less for animations that have been wound on. */
export declare const remainingOf: (animations: Animation[]) => number;
/**
 * The CSS animations of the elements whose name starts with `prefix`.
 * It asks once per root: Chromium sorts every animation on the page for each query, even one about a single element.
 */
export declare function animationsOf(elements: Map<Element, unknown> | Set<Element>, prefix?: string): MoverAnimation[];
/** The size that an animation expands or collapses, if it is one of `expand-height` or `expand-width`. */
export declare const axisOf: ({ animationName }: MoverAnimation) => Axis | undefined;
