// Chromium reads the variables in a keyframe again for every frame that its main thread draws.
import { styleOf } from '../dom/index.js';
import type { MoverAnimation } from './animations.js';

/** Below this many animations the cost is small, and a phrase may as well be changed while it plays. */
export const MANY = 20;

const SHARED_KEYFRAME = /^xyz-(in|out|appear)-keyframes$/;

/** The first of a list, where `linear()` may hold `calc()`. */
export const firstEasingOf = (easings: string): string | undefined =>
  /^[\w-]+(\((?:[^()]|\([^()]*\))*\))?/.exec(easings)?.[0];

/** Replaces the shared keyframe of many animations with its present values. */
export function freezeKeyframes(all: MoverAnimation[]): void {
  const animations = all.filter(
    ({ animationName, effect }) => SHARED_KEYFRAME.test(animationName) && !effect.pseudoElement,
  );
  if (animations.length < MANY) return;
  // All are read before any is written, as writing makes the browser compute styles anew.
  const poses = animations.map(({ animationName, effect }): Keyframe[] => {
    const style = styleOf(effect.target);
    const valueOf = (name: string): string => style.getPropertyValue(name);
    const opacity = valueOf(`--${animationName.replace('keyframes', 'opacity')}`) || valueOf('--xyz-opacity') || 1;
    const easing = firstEasingOf(style.animationTimingFunction);
    return [
      { offset: 0, easing, opacity, composite: 'replace' },
      { offset: 0, easing, transform: valueOf('--_xyz-transform') },
    ];
  });
  animations.forEach(({ effect }, index) => effect.setKeyframes(poses[index]!));
}
