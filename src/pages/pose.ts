// Playing a preset's keyframes.

/** The page that leaves, or the one that arrives. */
export type SideName = 'exit' | 'entry';

export const EASING = 'cubic-bezier(.6,0,.3,1)';

/** Going back, each page plays the part that the other had. */
export function partOf(side: SideName, reversed?: boolean): SideName {
  if (!reversed) return side;
  return side === 'exit' ? 'entry' : 'exit';
}

/** Plays keyframes that run from own pose to away pose. An exit holds its last pose; an entry leaves nothing behind. */
export function playPose(
  element: Element,
  frames: Keyframe[],
  side: SideName,
  timing: KeyframeAnimationOptions,
): Animation {
  if (side === 'exit') return element.animate(frames, { easing: EASING, fill: 'both', ...timing });
  return element.animate(frames.toReversed(), { easing: EASING, fill: 'backwards', ...timing });
}

/** An empty layer over the whole screen. */
export function createPanel(): HTMLElement {
  const panel = document.documentElement.appendChild(document.createElement('div'));
  // A browser takes this for the highest index that it has.
  panel.style.cssText = 'position:fixed;inset:0;z-index:9999999999;pointer-events:none';
  return panel;
}
