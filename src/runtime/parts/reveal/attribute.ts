import { badArgument, report, type Undo } from '../../dom/index.js';
import { revealElement } from './reveal.js';

const MARGIN = 'data-xyz-reveal-margin';
const THRESHOLD = 'data-xyz-reveal-threshold';

/** An observer takes no length without a unit, not even 0. */
const withUnits = (margin: string): string => margin.replace(/[\d.]+(?=\s|$)/g, '$&px');

/** A setting from the element or an ancestor. A wrong one is reported and left out, so the element still arrives. */
function settingOf(element: Element, name: string, valid: RegExp, expected: string): string | undefined {
  const value = element.closest(`[${name}]`)?.getAttribute(name)?.trim();
  if (value === undefined || valid.test(value)) return value;
  report(badArgument(name, value, expected));
}

export function wireReveal(element: Element, value: string): Undo {
  const margin = settingOf(element, MARGIN, /^(-?(\d*\.)?\d+(px|%)?(\s+|$)){1,4}$/, 'one to four lengths in px or %');
  const threshold = settingOf(element, THRESHOLD, /^(0|1(\.0+)?|0?\.\d+)$/, 'a number from 0 to 1');
  return revealElement(element, {
    repeat: value.includes('repeat'),
    mirror: value.includes('mirror'),
    rootMargin: margin && withUnits(margin),
    threshold: Number(threshold ?? 0),
  });
}
