import { lifeOf, resizing, roomOf, stateOf, timingFor, type Cross, type Room } from '../../core/index.js';
import {
  boxOf,
  canAnimate,
  distortionOf,
  escapingFrom,
  isInFlow,
  neighbourOf,
  overrideStyle,
} from '../../dom/index.js';
import { restoreScrolls, scrollsAround, setStyle, shared, styleOf, undoAll } from '../../dom/index.js';
import type { Box, StyledElement } from '../../dom/index.js';

/** How a leaving element was in the flow. */
interface Place {
  element: StyledElement;
  box: Box;
  /** Out of the flow it would contain the margins of these, which now lie outside it. */
  escaping: Element[];
  /** It may be in the middle of growing, with some of its content cut off. */
  overflowY: string;
}

/** The changes of size that are under way. */
const glides = new WeakMap<Element, Animation>();

/** In the pixels of the element's parent. */
const measure = (element: Element): Box => boxOf(element, distortionOf(element.parentElement ?? element).inverse())!;

/** Makes a parent the containing block of what leaves it, so that it is still scrolled and clipped by that parent. */
const host = /* @__PURE__ */ shared((parent: Element) =>
  overrideStyle(parent, styleOf(parent).position === 'static' ? 'position:relative' : ''),
);

const placeOf = (element: StyledElement): Place => ({
  element,
  box: measure(element),
  escaping: escapingFrom(element, 'top'),
  overflowY: styleOf(element).overflowY,
});

function takeOutOfFlow({ element, box, escaping, overflowY }: Place): void {
  glides.get(element)?.cancel();
  const hold =
    `position:absolute;inset:0 auto auto 0;grid-area:auto;margin:0;box-sizing:border-box;overflow-y:${overflowY};` +
    `width:${box.width}px;height:${box.height}px;min-width:0;min-height:0;max-width:none;max-height:none;pointer-events:none`;
  lifeOf(element).playing!.undos.push(
    host(element.parentElement!),
    overrideStyle(element, hold),
    ...escaping.map((part) => overrideStyle(part, 'margin-top:0')),
  );
}

function putWhereItWas({ element, box }: Place): void {
  const corner = measure(element);
  lifeOf(element).playing!.undos.push(overrideStyle(element, `margin:${box.y - corner.y}px 0 0 ${box.x - corner.x}px`));
}

/** Content that does not fit would cover what follows, and keep the page as long as it was. */
const cutOff = (element: Element): Keyframe => ({ overflowY: styleOf(element).overflowY.replace('visible', 'clip') });

/** Gives a frame the old room, and lets it go to its own. `old` is the one element whose room that was, if not its own. */
function glideFrom(room: Room, frame: Element, old?: Place): void {
  glides.get(frame)?.cancel();
  const rest = roomOf(frame, measure(frame));
  // Below a sibling, new content starts where it will stay, whatever its top margin is.
  const higher = old && neighbourOf(frame, 'top') ? room.above - rest.above : 0;
  const start = {
    ...room,
    above: room.above - higher,
    box: { ...room.box, height: Math.max(0, room.box.height + higher) },
  };
  const frames = resizing(frame, start, rest.box)?.map((each) => ({ ...cutOff(frame), ...each }));
  const pace = timingFor(frame);
  if (!frames || pace.duration === 0) return;
  glides.set(frame, frame.animate(frames, pace));
  if (!old) return;
  const heights = [old.box, rest.box].map(({ height }) => ({ ...cutOff(old.element), maxHeight: `${height}px` }));
  const shrinking = old.element.animate(heights, { ...pace, fill: 'forwards' });
  lifeOf(old.element).playing!.undos.push(() => shrinking.cancel());
}

export const cross: Cross = (leaving, arriving) => {
  const parent = leaving[0]?.parentElement;
  if (!parent || !canAnimate()) return;
  // A framework has added the new content already. Out of the flow, it shows how the old was.
  const steppedOut = arriving.map((element) => setStyle(element, 'position', 'fixed'));
  const places = leaving.filter(isInFlow).map(placeOf);
  const scrolls = scrollsAround(parent);
  // One panel can take over the room of another, which moves its later siblings smoothly too.
  const isPair = places.length === 1 && arriving.length === 1 && arriving[0]!.parentNode === parent;
  const oldFrame = isPair ? places[0]!.element : parent;
  const room = places.length > 0 && isInFlow(oldFrame) && roomOf(oldFrame, measure(oldFrame));
  undoAll(steppedOut);

  return () => {
    const going = places.filter(({ element }) => stateOf(element) === 'leaving');
    going.forEach(takeOutOfFlow);
    const frame = isPair ? arriving[0]! : parent;
    if (room && isInFlow(frame)) glideFrom(room, frame, isPair ? going[0] : undefined);
    // With both in the flow, or with only the new, the browser may have scrolled.
    restoreScrolls(scrolls);
    going.forEach(putWhereItWas);
  };
};
