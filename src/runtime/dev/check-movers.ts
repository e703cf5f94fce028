// Says why an element that should move does not.
import { styleOf } from '../dom/index.js';
import { warnOnce } from './warn.js';

/** Inline elements that do take a transform. */
const REPLACED = 'img,video,canvas,iframe,embed,object,audio,input,select,textarea,button,svg,svg *';
const SPLIT_TEXT = '[data-xyz-pieces],xyz-piece';
const TRANSFORM_VARIABLES =
  'transform translate-x translate-y translate-z rotate-x rotate-y rotate-z scale-x scale-y skew-x skew-y';

const asksToMove = (style: CSSStyleDeclaration, mode: string): boolean =>
  TRANSFORM_VARIABLES.split(' ').some(
    (name) => style.getPropertyValue(`--xyz-${name}`) || style.getPropertyValue(`--xyz-${mode}-${name}`),
  );

function problemOf(mover: Element, mode: string): string | undefined {
  const style = styleOf(mover);
  const isActive = mover.matches(`.xyz-${mode}`);
  const attribute = style.getPropertyValue('--_xyz-attribute');
  // The transform is set on the element itself, so it shows a shadow root that lacks the sheet the page has.
  if (!attribute || (isActive && !style.getPropertyValue('--_xyz-transform'))) {
    return (
      'the stylesheet does not reach this element, so it cannot animate. ' +
      "Add import 'xyz-motion/xyz.css', or link dist/xyz.css. A shadow root needs its own copy."
    );
  }
  if (!mover.hasAttribute(attribute) && mover.matches('[xyz],[data-xyz]')) {
    return (
      `the stylesheet reads the attribute "${attribute}", which this element lacks. ` +
      'Use xyz.css with xyz="...", and xyz-data.css with data-xyz="...".'
    );
  }
  if (style.display === 'inline' && !mover.matches(`${REPLACED},${SPLIT_TEXT}`) && asksToMove(style, mode)) {
    return 'an inline element can fade but not move, as transforms skip it. Give it display: inline-block.';
  }
  if (style.display === 'none' && mode !== 'out' && isActive) {
    return 'a CSS rule keeps this element at display: none. Hide it with the hidden attribute instead.';
  }
}

/** `movers` are the elements that play `mode`, nested ones included. */
export function checkMovers(movers: Iterable<Element>, mode: string): void {
  for (const mover of movers) {
    const problem = mover.isConnected && problemOf(mover, mode);
    if (problem) warnOnce(problem, mover);
  }
}

/** The same for the elements that have their class from the markup, which no call plays. */
export function checkMarkup(): void {
  for (const mode of ['in', 'out', 'appear']) {
    const movers = [...document.querySelectorAll(`.xyz-${mode}, .xyz-${mode} .xyz-nested`)];
    const visible = movers.filter((mover) => mover.checkVisibility());
    checkMovers(visible, mode);
  }
}

/** For an element with `hover-` or `press-` words. A `transition` of its own takes the place of ours. */
export function checkHoverTransition(element: Element): void {
  const style = styleOf(element);
  if (!style.getPropertyValue('--xyz-hover-transition') || /all|translate|scale/.test(style.transitionProperty)) return;
  warnOnce(
    'this element has its own transition, so its hover- and press- words jump. Add var(--xyz-hover-transition) to that list.',
    element,
  );
}
