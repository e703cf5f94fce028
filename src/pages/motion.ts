import { styleOf } from '../runtime/dom/index.js';

/** The factor for all times: `--xyz-motion`, or else 0 under reduced motion. It needs no stylesheet. */
export function motionFactor(): number {
  const own = styleOf(document.documentElement).getPropertyValue('--xyz-motion');
  if (own) return Number(own);
  return matchMedia('(prefers-reduced-motion)').matches ? 0 : 1;
}
