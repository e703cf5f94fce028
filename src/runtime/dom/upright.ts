import { ancestorsOf } from './ancestors.js';
import { styleOf } from './style.js';

/** Unlike `none`, this leaves an element the frame of what is positioned in it. */
const UPRIGHT = { transform: 'scale(1)', rotate: 'none', scale: 'none' };

function isTurnedOrScaled(element: Element): boolean {
  const { transform, rotate, scale } = styleOf(element);
  return !/^(none|matrix\(1, 0, 0, 1,.*)$/.test(transform) || rotate !== 'none' || scale !== 'none';
}

/**
 * Calls `read` while nothing turns or scales the elements, so that their rectangles are those of the layout.
 * An animation overrides the transforms, as a change of style would start the page's own transitions.
 */
export function whileUpright<Result>(elements: Element[], read: () => Result): Result {
  const around = new Set(elements.flatMap((element) => [element, ...ancestorsOf(element)]));
  const turned = [...around].filter(isTurnedOrScaled);
  // A scroller may have less to scroll meanwhile.
  const scrolls = turned.flatMap(ancestorsOf).map((each) => ({ each, left: each.scrollLeft, top: each.scrollTop }));
  const holds = turned.map((element) => element.animate([UPRIGHT, UPRIGHT], 1e9));
  try {
    return read();
  } finally {
    for (const hold of holds) hold.cancel();
    for (const { each, left, top } of scrolls) {
      if (each.scrollLeft !== left || each.scrollTop !== top) each.scrollTo({ left, top, behavior: 'instant' });
    }
  }
}
