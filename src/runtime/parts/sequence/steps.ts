// Which animations of a sequence make up one step.
import type { MoverAnimation } from '../../core/index.js';
import { groupBy, styleOf } from '../../dom/index.js';

export const SEQUENCE = 'data-xyz-sequence';

/** JSX and Vue write "false" for an attribute whose condition is false. */
const hasFlag = (element: Element, name: string): boolean => (element.getAttribute(name) ?? 'false') !== 'false';

/** An element and all around it, innermost first. */
const lineOf = (element: Element | null): Element[] => (element ? [element, ...lineOf(element.parentElement)] : []);

export const sequencesAround = (element: Element): Element[] =>
  element.closest(`[${SEQUENCE}]`) ? lineOf(element).filter((each) => hasFlag(each, SEQUENCE)) : [];

function isStaggered({ animationName, effect }: MoverAnimation): boolean {
  const prefixes = ['--xyz-', `--xyz-${animationName.split('-')[1]}-`];
  const style = styleOf(effect.target);
  return prefixes.some(
    (prefix) => style.getPropertyValue(`${prefix}stagger`) || style.getPropertyValue(`${prefix}stagger-rev`),
  );
}

/** The pieces of split text play for their element, and a staggered row for its parent. */
function ownerOf(animation: MoverAnimation, container: Element): Element {
  const { target } = animation.effect;
  const isRow = target.parentElement !== container && isStaggered(animation);
  return target.closest('[data-xyz-pieces]') ?? (isRow ? target.parentElement! : target);
}

/** The animations of the descendants, step by step in document order. Steps that start together count as one. */
export function stepsIn(container: Element, animations: MoverAnimation[]): MoverAnimation[][] {
  const owners = new Set(animations.map((animation) => ownerOf(animation, container)));
  const isStep = (element: Element): boolean =>
    owners.has(element) || hasFlag(element, SEQUENCE) || hasFlag(element, 'data-xyz-with');
  const outermostStepOf = ({ effect: { target } }: MoverAnimation): Element => {
    const line = lineOf(target);
    return line.slice(0, line.indexOf(container)).findLast(isStep) ?? target;
  };

  const steps: MoverAnimation[][] = [];
  for (const [element, own] of groupBy(animations, outermostStepOf)) {
    if (steps.length > 0 && hasFlag(element, 'data-xyz-with')) steps.at(-1)!.push(...own);
    else steps.push(own);
  }
  return steps;
}
