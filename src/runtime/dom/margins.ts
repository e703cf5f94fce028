// Margin collapsing. Giving a box a size or an `overflow` changes which margins collapse, and so moves its neighbours.
import { lengthIn, styleOf } from './style.js';

export type Side = 'top' | 'bottom';

export const isInFlow = (element: Element): boolean =>
  element.getClientRects().length > 0 && !/absolute|fixed/.test(styleOf(element).position);

/** Whether an element's margins can collapse with those beside it. */
const isInBlockFlow = (element: Element): boolean =>
  element.parentElement !== null && isInFlow(element) && !/flex|grid/.test(styleOf(element.parentElement).display);

/** Whether the margins of an element's children can collapse with its own. */
export function letsMarginsOut(element: Element, side: Side): boolean {
  const { display, overflowY } = styleOf(element);
  const barrier = lengthIn(element, `padding-${side}`) + lengthIn(element, `border-${side}-width`);
  return /^(block|list-item)$/.test(display) && /visible|clip/.test(overflowY) && !barrier && isInBlockFlow(element);
}

/** Whether a child's margin collapses with its parent's. It goes by offsets, which ignore transforms. */
function escapes(child: HTMLElement, side: Side): boolean {
  const parent = child.parentElement!;
  const above = child.offsetTop - (child.offsetParent === parent ? 0 : parent.offsetTop);
  const distance = side === 'top' ? above : parent.offsetHeight - above - child.offsetHeight;
  return Math.abs(distance) <= 1 && letsMarginsOut(parent, side);
}

/** The descendants whose margins lie outside an element, outermost first. */
export function escapingFrom(element: Element, side: Side): Element[] {
  const children = [...element.children] as HTMLElement[];
  const child = side === 'top' ? children.find(isInFlow) : children.findLast(isInFlow);
  return child && escapes(child, side) ? [child, ...escapingFrom(child, side)] : [];
}

/** What the margins of some elements collapse to, in px. */
export const collapsed = (elements: Element[], side: Side): number =>
  Math.max(0, ...elements.map((element) => lengthIn(element, `margin-${side}`)));

/** An element's margin, with those that escape from it. */
export const marginOf = (element: Element, side: Side): number =>
  collapsed([element, ...escapingFrom(element, side)], side) + Math.min(0, lengthIn(element, `margin-${side}`));

/** The nearest sibling in the flow on one side. */
export function neighbourOf(element: Element, side: Side): Element | null {
  const sibling = side === 'top' ? element.previousElementSibling : element.nextElementSibling;
  return !sibling || isInFlow(sibling) ? sibling : neighbourOf(sibling, side);
}

/** The margin of other elements that an element's own collapses with. */
export function marginBeside(element: Element, side: Side): number {
  if (!isInBlockFlow(element)) return 0;
  const neighbour = neighbourOf(element, side);
  if (neighbour) return Math.max(0, marginOf(neighbour, side === 'top' ? 'bottom' : 'top'));
  const parent = element.parentElement!;
  return escapes(element as HTMLElement, side) ? Math.max(collapsed([parent], side), marginBeside(parent, side)) : 0;
}
