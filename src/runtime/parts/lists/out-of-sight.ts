// Cutting short the growth of a list that cannot be seen.
import { ancestorsOf, differs, styleOf, type Box } from '../../dom/index.js';
import type { Boxes } from './layout.js';

/** How far down a frame's end can matter, in screens. A flex, grid or table layout may centre something beside it. */
const reachOf = (frame: Element): number =>
  ancestorsOf(frame).some((each) => /flex|grid|table/.test(styleOf(each).display)) ? 3 : 1.25;

/**
 * Each frame of a change of size lays the page out. When a frame grows out of view and that moves none of its rows,
 * only the start can be seen, so the rest is left out.
 */
export function endOutOfSight(growth: Animation, frame: Element, start: Boxes, rest: Boxes): void {
  const [from, to] = [start.get(frame), rest.get(frame)];
  if (!from || !to || to.height <= from.height || from.y < -innerHeight) return;
  const share = (reachOf(frame) * innerHeight - from.y - from.height) / (to.height - from.height);
  const stays = ([piece, { x, y }]: [Element, Box]): boolean =>
    !differs(x, start.get(piece)?.x ?? x) && !differs(y, start.get(piece)?.y ?? y);
  if (share > 0.9 || differs(from.width, to.width) || ![...rest].every(stays)) return;

  const effect = growth.effect!;
  const duration = Number(effect.getTiming().duration);
  let end = 0;
  while (end < duration && Number(effect.getComputedTiming().progress) < share) {
    end += duration / 50;
    growth.currentTime = end;
  }
  growth.currentTime = 0;
  effect.updateTiming({ endDelay: Math.min(0, end - duration) });
}
