// What `expand-height` and `expand-width` need beyond CSS, so that nothing jumps at either end.
import {
  collapsed,
  escapingFrom,
  isInFlow,
  lengthIn,
  marginBeside,
  marginOf,
  neighbourOf,
  overrideStyle,
  styleOf,
} from '../../dom/index.js';
import { axisOf, type Axis, type Batch, type MoverAnimation } from '../../core/index.js';

/** The elements that a transition is expanding or collapsing now. */
export const expandingNow = new Set<Element>();

/** Keyframes that play beside an expansion's own, from closed to open, and the element that they play on. */
interface Companion {
  target?: Element;
  frames: PropertyIndexedKeyframes;
}

/** A `gap` comes and goes with the element, so a negative margin cancels it while the element is closed. */
function cancelGap(element: Element, axis: Axis, expanding: Set<Element | null>): Companion {
  const parent = element.parentElement!;
  let previous = neighbourOf(element, 'top');
  while (expanding.has(previous)) previous = neighbourOf(previous!, 'top');
  const gap = lengthIn(parent, axis === 'height' ? 'row-gap' : 'column-gap');
  const margin = `margin${axis === 'height' ? 'Block' : 'Inline'}${previous ? 'End' : 'Start'}`;
  // A sibling takes the margin, as the track of a grid cannot be smaller than nothing.
  const isSteady = (sibling: Element): boolean => !expanding.has(sibling) && isInFlow(sibling);
  const target = previous ?? [...parent.children].find(isSteady);
  return { target, frames: { [margin]: [`${-gap}px`, '0px'], composite: 'add' } };
}

/** Margins collapse through the place of a hidden element, and out of an open one, but through neither in between. */
function followMargins(element: Element, expanding: Set<Element | null>): Companion {
  const inner = collapsed(escapingFrom(element, 'top'), 'top');
  let closed = -inner;
  // Of several in a row, the first answers for the margins around them all.
  if (!expanding.has(neighbourOf(element, 'top'))) {
    let last = element;
    while (expanding.has(neighbourOf(last, 'bottom'))) last = neighbourOf(last, 'bottom')!;
    const above = marginBeside(element, 'top');
    const below = marginBeside(last, 'bottom');
    closed = Math.max(above, below) - Math.max(above, inner) - below;
  }
  // Unlike `hidden`, `clip` lets the inner top margin out, as it is at rest.
  const overflow = inner > 0 ? 'clip' : 'hidden';
  const marginBottom = [`${closed}px`, `${marginOf(element, 'bottom')}px`];
  return { target: element, frames: { marginBottom, overflow: [overflow, overflow] } };
}

/** Reads an element at rest. */
function measure(element: Element, axis: Axis, expanding: Set<Element | null>): Partial<Companion> & { size?: string } {
  // `auto` is better where it will do, as it follows content that changes meanwhile.
  const needsSize = !CSS.supports('interpolate-size:allow-keywords') || escapingFrom(element, 'bottom').length > 0;
  const size = needsSize ? styleOf(element)[axis] : undefined;
  if (!element.parentElement || !isInFlow(element)) return { size };
  if (/flex|grid/.test(styleOf(element.parentElement).display)) return { size, ...cancelGap(element, axis, expanding) };
  return { size, ...(axis === 'height' && followMargins(element, expanding)) };
}

/** Gives each expansion among the animations a measured end where it needs one, and a companion that keeps its time. */
export function fitExpansions({ movers }: Pick<Batch, 'movers'>, animations: MoverAnimation[]): void {
  const expansions = animations
    .filter(axisOf)
    .map((animation) => ({ animation, element: animation.effect.target, timing: animation.effect.getTiming() }));
  const expanding = new Set(expansions.map(({ element }) => element));

  // With the expansions put off, the elements can be measured at rest.
  for (const { animation } of expansions) animation.effect.updateTiming({ delay: 1e9, fill: 'none' });
  const fits = expansions.map(({ animation, element }) => ({
    ...measure(element, axisOf(animation)!, expanding),
    easing: styleOf(element).animationTimingFunction,
  }));

  expansions.forEach(({ animation, element, timing }, index) => {
    const { size, target, frames, easing } = fits[index]!;
    const undos = movers.get(element)!;
    animation.effect.updateTiming({ delay: timing.delay, fill: timing.fill });
    expandingNow.add(element);
    undos.push(() => expandingNow.delete(element));
    if (size) undos.push(overrideStyle(element, `${axisOf(animation)}:${size}`));
    if (!target) return;
    const companion = target.animate({ ...frames, easing }, timing);
    companion.currentTime = animation.currentTime;
    undos.push(() => companion.cancel());
  });
}
