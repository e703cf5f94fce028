// The animations that take an element from another one's box to its own.
import { fixedAt, type Pace } from '../../core/index.js';
import {
  boxOf,
  differsInSize,
  distortionOf,
  lengthIn,
  marginBeside,
  styleOf,
  sumOf,
  type Box,
} from '../../dom/index.js';

/** In the pixels of the screen. */
interface Shape {
  box: Box;
  radii: number[];
}

/** Scaling costs no layout, but would distort content, borders and round corners. */
const canBeScaled = (element: Element, radii: number[]): boolean =>
  element.matches(':empty:not(img,video,canvas,svg,input,iframe)') &&
  styleOf(element).backgroundImage === 'none' &&
  !lengthIn(element, 'border-top-width') &&
  radii.every((radius) => radius === 0);

/** It takes the real size, so that nothing in it is stretched. Its margins keep the room that it takes the same. */
function resizingOf(element: Element, from: Box, to: Box): Keyframe[] {
  const own = lengthIn(element, 'margin-bottom');
  const rival = marginBeside(element, 'bottom');
  // A negative margin adds to the one that it meets, where a positive one collapses with it.
  const below = from.height > to.height && own <= rival ? 0 : Math.max(own, rival);
  const edgesOf = (...sides: string[]): number =>
    sumOf(element, ...sides.flatMap((side) => [`padding-${side}`, `border-${side}-width`]));
  const isTooSmall = ({ width, height }: Box): boolean =>
    width < edgesOf('left', 'right') || height < edgesOf('top', 'bottom');
  return [from, to].map((box) => ({
    ...(isTooSmall(box) && { padding: 0, borderWidth: 0 }),
    ...fixedAt(box),
    marginLeft: styleOf(element).marginLeft,
    marginRight: `${lengthIn(element, 'margin-right') + to.width - box.width}px`,
    marginBottom: `${below + to.height - box.height}px`,
    objectFit: styleOf(element).objectFit.replace('fill', 'cover'),
  }));
}

/** A card passes over the others. An empty element, such as the highlight of a tab, may have to stay behind its label. */
function raise(element: Element): Animation | undefined {
  const { position, zIndex } = styleOf(element);
  if (zIndex !== 'auto' || element.matches(':empty:not(img)')) return;
  return element.animate({ position: position.replace('static', 'relative'), zIndex: 1 }, { fill: 'forwards' });
}

/** The first of the results moves it. An ancestor may be scaled, as a dialog is while it opens. */
export function glide(element: Element, start: Shape, end: Shape, pace: Pace): Animation[] {
  const toOwnPixels = distortionOf(element.parentElement!).inverse();
  const [scaleX, scaleY] = [Math.hypot(toOwnPixels.a, toOwnPixels.b), Math.hypot(toOwnPixels.c, toOwnPixels.d)];
  const to = boxOf(element, toOwnPixels)!;
  const from = { ...to, width: start.box.width * scaleX, height: start.box.height * scaleY };
  const composite = styleOf(element).translate === 'none' ? 'replace' : 'add';

  const raised = raise(element);
  let resize: Animation | undefined;
  if (differsInSize(from, to)) {
    const frames = canBeScaled(element, [...start.radii, ...end.radii])
      ? [{ scale: `${from.width / to.width || 1} ${from.height / to.height || 1}` }, { scale: 1 }]
      : resizingOf(element, from, to);
    resize = element.animate(frames, pace);
  }
  const borderRadius = [start.radii.map((radius) => radius * scaleX), end.radii].map(
    (radii) => `${radii.join('px ')}px`,
  );
  const round = borderRadius[0] === borderRadius[1] ? undefined : element.animate({ borderRadius }, pace);

  // No layout is predicted. At each end it is moved by whatever is left, once it has the size for that end.
  function offsetTo({ box }: Shape, direction: PlaybackDirection): DOMPoint {
    resize?.effect!.updateTiming({ direction });
    const { x, y, width, height } = element.getBoundingClientRect();
    return toOwnPixels.transformPoint({
      x: box.x + (box.width - width) / 2 - x,
      y: box.y + (box.height - height) / 2 - y,
    });
  }
  const [last, first] = [offsetTo(end, 'reverse'), offsetTo(start, 'normal')];
  const framesFrom = (x: number, y: number): PropertyIndexedKeyframes => ({
    translate: [`${x}px ${y}px`, `${last.x}px ${last.y}px`],
  });
  const move = element.animate(framesFrom(first.x, first.y), { ...pace, composite });
  // Before it was moved, its new size may have given the page a scroll bar, which shifts what is centred.
  const error = offsetTo(start, 'normal');
  (move.effect as KeyframeEffect).setKeyframes(framesFrom(first.x + error.x, first.y + error.y));
  return [move, resize, round, raised].filter((each) => each !== undefined);
}
