import type { PartAnimation } from './animations.js';
import { styleOf } from './dom.js';

/** Gives `expand-height` and `expand-width` a measured end, in engines that cannot animate to `auto`. */
export function measureNaturalSizes(animations: PartAnimation[]): void {
  const jobs = animations.flatMap(({ animationName, effect }) => {
    const axis = /^xyz-\w+-(height|width)$/.exec(animationName)?.[1] as 'height' | 'width' | undefined;
    const frames = axis && !CSS.supports('interpolate-size:allow-keywords') && effect.getKeyframes();
    // A size in px needs no measuring, and WebKit would report it for the first frame too.
    return frames && !/px/.test(frames.at(-1)![axis] as string) ? [[effect, frames, axis] as const] : [];
  });
  // With only `overflow` left, the element takes its own size, margins of its children included.
  for (const [effect] of jobs) effect.setKeyframes({ overflow: ['hidden', 'hidden'] });
  for (const [effect, frames, axis] of jobs) frames.at(-1)![axis] = styleOf(effect.target)[axis];
  for (const [effect, frames] of jobs) effect.setKeyframes(frames);
}
