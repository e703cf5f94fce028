// Moving an element from where another was drawn to its own place.
import { timingFor, timingOf, type Pace } from '../../core/index.js';
import { ancestorsOf, differs, styleOf, undoAll, type StyledElement, type Undo } from '../../dom/index.js';
import { courseOf, travels } from './course.js';
import { glide } from './glide.js';
import { boxByNow, cutOffFrom, drawnRadiiOf, type Sighting } from './sighting.js';
import { showOnTop } from './stand-in.js';
import { clippersOf, createLayerReader, type Layer } from './surroundings.js';

/** An animation hides it, as its inline style and its opacity belong to the page and the phrase. */
const UNSEEN = { filter: ['opacity(0)', 'opacity(0)'] };

/** What ends each travel that is under way. */
const stops = new WeakMap<Element, Undo>();

/** Its own entrance or exit, and those of the elements nested in it. Loops are left alone. */
const ownMotionOf = (element: Element): Animation[] =>
  (element.getAnimations({ subtree: true }) as CSSAnimation[]).filter(
    (animation) =>
      animation.animationName?.startsWith('xyz-') &&
      animation.timeline === document.timeline &&
      timingOf(animation).iterations !== Infinity,
  );

/** Hides an element that is playing its exit, as another has taken its place. The result shows it again. */
export function standAside(element: Element): Undo {
  for (const animation of ownMotionOf(element)) animation.finish();
  const hidden = element.animate(UNSEEN, { fill: 'forwards' });
  return () => hidden.cancel();
}

/** Whether the way leads out of or into something that would cut the element off, cover it or fade it. */
function needsStandIn(element: Element, from: Layer, to: Layer): boolean {
  const [before, after] = [clippersOf(from), clippersOf(to)];
  const isFading = (each: Element): boolean => styleOf(each).opacity !== '1' && !each.contains(from.outer!.element);
  return (
    before.length !== after.length ||
    before.some((clipper, index) => clipper !== after[index]) ||
    ancestorsOf(element).some(isFading)
  );
}

/** Starts an element's travel, unless it would stay where it is or motion is off. Returns the pace that it took. */
export function travel(element: StyledElement, source: Sighting, earlierPace?: Pace): Pace | undefined {
  const start = boxByNow(source, element);
  const own = timingFor(element);
  const pace = own.duration > 0 && earlierPace && !element.closest('[xyz],[data-xyz]') ? earlierPace : own;
  stops.get(source.layer.element)?.();
  stops.get(element)?.();
  if (pace.duration === 0) return;

  // It travels instead of entering, so it is measured as it will be after its entrance.
  const entrance = ownMotionOf(element).map((animation) => ({ animation, time: animation.currentTime }));
  for (const { animation } of entrance) animation.currentTime = Number(animation.effect!.getComputedTiming().endTime);
  const end = element.getBoundingClientRect();
  const distance = {
    x: end.x - start.x,
    y: end.y - start.y,
    width: end.width - start.width,
    height: end.height - start.height,
  };
  if (!Object.values(distance).some((length) => differs(length, 0))) {
    for (const { animation, time } of entrance) animation.currentTime = time;
    return;
  }
  for (const { animation } of entrance) animation.finish();

  const layer = createLayerReader()(element);
  const from = { box: start, radii: source.radii, cut: cutOffFrom(start, source.layer) };
  const to = { box: end, radii: drawnRadiiOf(layer, end), cut: cutOffFrom(end, layer) };
  const animations = glide(element, from, to, pace);
  const course = courseOf(animations[0]!, distance);
  const undos: Undo[] = [() => animations.forEach((animation) => animation.cancel())];
  if (needsStandIn(element, source.layer, layer)) {
    const { follow, remove } = showOnTop(element, course.animation, from, to);
    course.onDrift = follow;
    undos.push(remove);
    animations.push(element.animate(UNSEEN, { fill: 'forwards' }));
  }

  const stop = (): void => undoAll(undos);
  travels.set(element, course);
  stops.set(element, stop);
  undos.push(() => travels.delete(element));
  course.animation.finished.then(stop, stop);
  return pace;
}
