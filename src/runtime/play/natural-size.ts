import { styleOf } from '../dom/index.js';
import type { PartAnimation } from './animations.js';

type Axis = 'height' | 'width';

interface Expansion {
  effect: PartAnimation['effect'];
  frames: ComputedKeyframe[];
  axis: Axis;
}

function unmeasuredExpansion({ animationName, effect }: PartAnimation): Expansion | undefined {
  const axis = /^xyz-\w+-(height|width)$/.exec(animationName)?.[1] as Axis | undefined;
  if (!axis || CSS.supports('interpolate-size:allow-keywords')) return;
  const frames = effect.getKeyframes();
  // A size in px needs no measuring, and WebKit would report it for the first frame too.
  if (!String(frames.at(-1)![axis]).includes('px')) return { effect, frames, axis };
}

/** Gives `expand-height` and `expand-width` a measured end, in engines that cannot animate to `auto`. */
export function measureNaturalSizes(animations: PartAnimation[]): void {
  const expansions = animations.flatMap((animation) => unmeasuredExpansion(animation) ?? []);
  // With only `overflow` left, the element takes its own size, margins of its children included.
  for (const { effect } of expansions) effect.setKeyframes({ overflow: ['hidden', 'hidden'] });
  for (const { effect, frames, axis } of expansions) frames.at(-1)![axis] = styleOf(effect.target)[axis];
  for (const { effect, frames } of expansions) effect.setKeyframes(frames);
}
