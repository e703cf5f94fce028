import { canAnimate, styleOf } from '../runtime/dom/index.js';

/** The factor for all times: `--xyz-motion`, or else 0 under reduced motion and in a unit test. It needs no stylesheet. */
export function motionFactor(): number {
  if (!canAnimate()) return 0;
  const own = styleOf(document.documentElement).getPropertyValue('--xyz-motion');
  if (own) return Number(own);
  return matchMedia('(prefers-reduced-motion)').matches ? 0 : 1;
}
