// Development warnings. Nothing here reaches a production build.
import { styleOf } from './dom.js';
import type { Mode, Parts, StyledElement } from './types.js';

const warned = new Set<string>();

export function warnOnce(message: string, element?: Element, level: 'warn' | 'error' = 'warn'): void {
  if (warned.has(message)) return;
  warned.add(message);
  console[level](`xyz: ${message}`, element ?? '');
}

/** Inline elements that do take a transform. */
const REPLACED = 'img,video,canvas,iframe,embed,object,audio,input,select,textarea,button,svg,svg *';
const TRANSFORM_VARIABLES =
  'transform translate-x translate-y translate-z rotate-x rotate-y rotate-z scale-x scale-y skew-x skew-y';

const asksToMove = (style: CSSStyleDeclaration, mode: Mode): boolean =>
  TRANSFORM_VARIABLES.split(' ').some(
    (name) => style.getPropertyValue(`--xyz-${name}`) || style.getPropertyValue(`--xyz-${mode}-${name}`),
  );

export function diagnose(parts: Parts, mode: Mode): void {
  for (const part of parts.keys()) {
    if (!part.isConnected) continue;
    const style = styleOf(part);
    const attribute = style.getPropertyValue('--_xyz-attribute');
    // This variable is set on the element itself, so it shows a shadow root that lacks the sheet the page has.
    if (!attribute || (part.matches(`.xyz-${mode}`) && !style.getPropertyValue('--_xyz-transform'))) {
      warnOnce(
        'the stylesheet does not reach this element, so it cannot animate. ' +
          "Add import 'xyz-motion/xyz.css', or link dist/xyz.css. A shadow root needs its own copy.",
        part,
      );
    } else if (!part.hasAttribute(attribute) && part.matches('[xyz],[data-xyz]')) {
      warnOnce(
        `the stylesheet reads the attribute "${attribute}", which this element lacks. ` +
          'Use xyz.css with xyz="...", and xyz-data.css with data-xyz="...".',
        part,
      );
    } else if (style.display == 'inline' && !part.matches(REPLACED) && asksToMove(style, mode)) {
      warnOnce('an inline element can fade but not move, as transforms skip it. Give it display: inline-block.', part);
    } else if (style.display == 'none' && mode != 'out' && part.matches(`.xyz-${mode}`)) {
      warnOnce('a CSS rule keeps this element at display: none. Hide it with the hidden attribute instead.', part);
    }
  }
}

/** The same for the elements that have their class from the markup, which no call plays. */
export function diagnoseMarkup(): void {
  for (const mode of ['in', 'out', 'appear'] as const) {
    const parts = document.querySelectorAll<StyledElement>(`.xyz-${mode}, .xyz-${mode} .xyz-nested`);
    diagnose(new Map([...parts].flatMap((part) => (part.checkVisibility() ? [[part, []]] : []))), mode);
  }
}
