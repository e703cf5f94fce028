export interface Pace {
    /** In ms. */
    duration: number;
    easing?: string;
}
/** The duration and easing of the phrase that an element is in. */
export declare function timingFor(element: Element): Pace;
