import type { StyledElement } from '../dom/index.js';

export type MoverAnimation = CSSAnimation & { effect: KeyframeEffect & { target: StyledElement } };

export type Axis = 'height' | 'width';

/** Times are in ms. */
export interface Timing {
  delay: number;
  duration: number;
  iterations: number;
  /** From 0 to 1, after easing. Null while it has no effect. */
  progress: number | null;
}

export const timingOf = (animation: Animation): Timing => animation.effect!.getComputedTiming() as Timing;

/** In ms, delays included. An animation that loops counts for one round. */
export const longestOf = (animations: Animation[]): number =>
  animations
    .map(timingOf)
    .reduce(
      (longest, { delay, duration, iterations }) =>
        Math.max(longest, delay + duration * (iterations === Infinity ? 1 : iterations)),
      0,
    );

/** The same from now on, which is less for animations that have been wound on. */
export const remainingOf = (animations: Animation[]): number =>
  animations.reduce((most, each) => Math.max(most, longestOf([each]) - Number(each.currentTime)), 0);

/**
 * The CSS animations of the elements whose name starts with `prefix`.
 * It asks once per root: Chromium sorts every animation on the page for each query, even one about a single element.
 */
export function animationsOf(elements: Map<Element, unknown> | Set<Element>, prefix = ''): MoverAnimation[] {
  const roots = new Set([...elements.keys()].map((element) => element.getRootNode() as Document));
  return [...roots]
    .flatMap((root) => (root.getAnimations?.() ?? []) as MoverAnimation[])
    .filter(({ animationName, effect }) => animationName?.startsWith(prefix) && elements.has(effect.target));
}

/** The size that an animation expands or collapses, if it is one of `expand-height` or `expand-width`. */
export const axisOf = ({ animationName }: MoverAnimation): Axis | undefined =>
  /^xyz-\w+-(height|width)$/.exec(animationName)?.[1] as Axis | undefined;
