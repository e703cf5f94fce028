import { type StyledElement } from '../../dom/index.js';
/** One animation, as `Element.animate` takes it. */
export interface Score {
    target: Element;
    frames: Keyframe[];
    timing: EffectTiming;
}
/** For each element, the animations of `phrase`, or with none, those of the phrase that it is in. */
export declare function rehearse(elements: StyledElement[], phrase?: string): Map<Element, Score[]>;
