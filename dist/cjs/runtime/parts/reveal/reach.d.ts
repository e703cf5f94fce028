import type { ViewOptions } from './in-view.js';
/** Multiplies each negative length of a margin. */
export declare const scaleInsets: (margin: string, factor: number) => string;
/** The least share of an element that must be in view. */
export declare const shareOf: ({ threshold }: ViewOptions) => number;
/** Whether scrolling could ever bring enough of an element inside the margin. */
export declare function canReach(element: Element, options: ViewOptions): boolean;
