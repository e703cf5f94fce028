// What split text can know only once it is laid out: its lines, its kerning and its looks.
import { PIECES, RESTED } from '../../core/index.js';
import { styleOf, whileUpright } from '../../dom/index.js';
import { measureAdvances, PROBED } from './advances.js';
import { kernsAcrossElements, measureKerning } from './kerning.js';
import { measureLines } from './lines.js';
import { keepCase, measureLooks } from './looks.js';
import { voiceWords } from './voice.js';

const runsIn = (element: Element): Element[] => [...element.querySelectorAll('xyz-text')];

/** Done as soon as text is split, it lets the first layout serve the fitting too. */
export const probe = (element: Element): void => runsIn(element).forEach((run) => run.toggleAttribute(PROBED, true));

function hasBoxes(element: Element): boolean {
  const piece = element.querySelector('xyz-word:not([data-broken]) xyz-piece');
  return piece !== null && styleOf(piece).display !== 'inline';
}

/** A block with one run of left-to-right text needs no marks to keep its words in order. */
function isPlain(element: Element): boolean {
  const { direction, display } = styleOf(element);
  return (
    direction === 'ltr' &&
    display !== 'inline' &&
    runsIn(element).length === 1 &&
    !element.querySelector('[data-dir=rtl]')
  );
}

/** It reads all before it writes anything, as each change of the pieces makes the browser compute all their styles. */
export function fit(elements: Element[]): void {
  const runs = elements.flatMap(runsIn);
  const lettered = elements.filter((element) => element.getAttribute(PIECES) === 'letters').flatMap(runsIn);
  if (lettered.length > 0 && !kernsAcrossElements()) for (const write of lettered.map(measureKerning)) write();

  elements.forEach(probe);
  for (const write of elements.flatMap(keepCase)) write();
  const moving = elements.filter(hasBoxes);
  for (const element of moving) element.setAttribute(RESTED, '');
  const writes = whileUpright(runs, () => [
    ...elements.map(measureLines),
    ...runs.map(measureAdvances),
    ...elements.flatMap(measureLooks),
  ]);
  // With no stylesheet to say the words, the letters must not be hidden.
  const voiced = lettered.filter((run) => getComputedStyle(run, '::after').content !== 'none');
  const plain = elements.map(isPlain);

  for (const write of writes) write();
  voiced.forEach(voiceWords);
  elements.forEach((element, index) => runsIn(element)[0]?.toggleAttribute('data-plain', plain[index]));
  for (const run of runs) run.removeAttribute(PROBED);
  for (const element of moving) element.removeAttribute(RESTED);
}
