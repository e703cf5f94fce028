// How a shared element was drawn. It is noted beforehand, as one that has been removed or hidden cannot be measured.
import { styleOf, type Box } from '../../dom/index.js';
import { progressOn, type Course } from './course.js';
import { clippersOf, scrolledSince, type Layer, type ReadLayer } from './surroundings.js';

export interface Sighting {
  /** In the pixels of the screen. */
  box: Box;
  /** Of the four corners, in px. */
  radii: number[];
  layer: Layer;
  /** The way that it was on, if any, and how far it had got. */
  course?: Course;
  progress: number;
}

/** In px. An allowance for the margins and gaps that come and go with an element. */
const MARGINS = 48;

const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];

/** A pill's radius of 9999px is drawn as half of its shorter side, and only that can be animated evenly. */
export function radiiOf(element: Element, { width, height }: Box): number[] {
  const style = styleOf(element);
  if (style.borderRadius === '0px') return [0, 0, 0, 0];
  const shorter = Math.min(width, height);
  return CORNERS.map((corner) => {
    const radius = style.getPropertyValue(`border-${corner}-radius`);
    return Math.min(shorter / 2, (parseFloat(radius) || 0) * (radius.includes('%') ? shorter / 100 : 1));
  });
}

/** A picture often gets its round corners from a frame of its own size. */
export function drawnRadiiOf(layer: Layer, box: Box): number[] {
  const isFramed = layer.outer?.clips && Math.abs(layer.outer.element.getBoundingClientRect().width - box.width) < 1;
  const ofFrame = isFramed ? radiiOf(layer.outer!.element, box) : [];
  return radiiOf(layer.element, box).map((radius, corner) => Math.max(radius, ofFrame[corner] ?? 0));
}

export function sight(element: Element, readLayer: ReadLayer, course?: Course): Sighting {
  const box = element.getBoundingClientRect();
  const layer = readLayer(element);
  return { box, layer, radii: drawnRadiiOf(layer, box), course, progress: progressOn(course) };
}

/** Where the element would be drawn now, had nothing happened but its own course. */
function boxOnCourse({ box, course, progress }: Sighting): Box {
  const share = progressOn(course) - progress;
  const moved = (key: keyof Box): number => box[key] + share * (course?.distance[key] ?? 0);
  return { x: moved('x'), y: moved('y'), width: moved('width'), height: moved('height') };
}

/** The same with scrolling allowed for. `successor` is the element that takes over from it. */
export function boxByNow(sighting: Sighting, successor: Element): Box {
  const box = boxOnCourse(sighting);
  const scrolled = scrolledSince(sighting.layer, box.height + successor.getBoundingClientRect().height + MARGINS);
  return { ...box, x: box.x + scrolled.x, y: box.y + scrolled.y };
}

/** Brings only the box up to date, which is quick. True if something other than its own course has moved it. */
export function resight(sighting: Sighting): boolean {
  const { element } = sighting.layer;
  const [expected, box] = [boxOnCourse(sighting), element.getBoundingClientRect()];
  const isAsExpected = (['x', 'y', 'width', 'height'] as const).every(
    (key) => Math.abs(box[key] - expected[key]) < 0.5,
  );
  // One that has just been removed or hidden keeps its last box.
  if (isAsExpected || !element.checkVisibility()) return false;
  sighting.course?.onDrift?.();
  sighting.box = box;
  sighting.progress = progressOn(sighting.course);
  return true;
}

/** How much of a box is cut off by what is around an element: at the top, right, bottom and left, in px. */
export function cutOffFrom({ x, y, width, height }: Box, layer: Layer): number[] {
  const edges = clippersOf(layer)
    .filter((element) => element.checkVisibility())
    .map((element) => element.getBoundingClientRect())
    .map(({ top, right, bottom, left }) => [top - y, x + width - right, y + height - bottom, left - x]);
  return [0, 1, 2, 3].map((side) => Math.max(0, ...edges.map((each) => each[side]!)));
}
