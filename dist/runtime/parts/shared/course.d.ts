import type { Box } from '../../dom/index.js';
export interface Course {
    animation: Animation;
    /** How far it goes, and how much it grows. */
    distance: Box;
    /** Null until it has started, and once it has ended. */
    startTime: CSSNumberish | null;
    /** Called when scrolling or a change of layout has moved the element as well. */
    onDrift?: () => void;
}
/** The travels that are under way. */
export declare const travels: WeakMap<Element, Course>;
export declare function courseOf(animation: Animation, distance: Box): Course;
/** From 0 to 1, after easing. */
export declare function progressOn(course?: Course): number;
/** The course of each element that travels, or that a list is gliding to its place. */
export declare function findCourses(root: Document | ShadowRoot, elements: Set<Element>): Map<Element, Course>;
