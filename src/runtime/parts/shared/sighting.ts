// How a shared element was drawn. It is noted beforehand, as one that has been removed or hidden cannot be measured.
import { styleOf, type Box } from '../../dom/index.js';
import { clippersOf, scrolledSince, type Layer, type ReadLayer } from './surroundings.js';

export interface Sighting {
  /** In the pixels of the screen. */
  box: Box;
  /** Of the four corners, in px. */
  radii: number[];
  layer: Layer;
  /** The element's own travel, if it was on one, with the progress that it had. */
  travel?: Travel & { progress: number };
}

export interface Travel {
  animation: Animation;
  /** How far it goes, and how much it grows. */
  distance: Box;
}

export const travels = new WeakMap<Element, Travel>();

/** In px. An allowance for the margins and gaps that come and go with an element. */
const MARGINS = 48;

const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];

/** A pill's radius of 9999px is drawn as half of its shorter side, and only that can be animated evenly. */
export function radiiOf(element: Element, { width, height }: Box): number[] {
  const style = styleOf(element);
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

const progressOf = (animation: Animation): number => animation.effect!.getComputedTiming().progress ?? 1;

export function sight(element: Element, readLayer: ReadLayer): Sighting {
  const box = element.getBoundingClientRect();
  const layer = readLayer(element);
  const travel = travels.get(element);
  return {
    box,
    layer,
    radii: drawnRadiiOf(layer, box),
    travel: travel && { ...travel, progress: progressOf(travel.animation) },
  };
}

/** Where the element would be drawn now, had nothing happened but scrolling and its own travel. `successor` takes over from it. */
export function boxByNow({ box, layer, travel }: Sighting, successor: Element): Box {
  const scrolled = scrolledSince(layer, box.height + successor.getBoundingClientRect().height + MARGINS);
  const share = travel ? progressOf(travel.animation) - travel.progress : 0;
  const moved = (key: keyof Box): number => box[key] + share * (travel?.distance[key] ?? 0);
  return { x: moved('x') + scrolled.x, y: moved('y') + scrolled.y, width: moved('width'), height: moved('height') };
}

/** How much of a box is cut off by what is around an element: at the top, right, bottom and left, in px. */
export function cutOffFrom({ x, y, width, height }: Box, layer: Layer): number[] {
  const edges = clippersOf(layer)
    .filter((element) => element.checkVisibility())
    .map((element) => element.getBoundingClientRect())
    .map(({ top, right, bottom, left }) => [top - y, x + width - right, y + height - bottom, left - x]);
  return [0, 1, 2, 3].map((side) => Math.max(0, ...edges.map((each) => each[side]!)));
}
