// What split text can know only once it is laid out: its lines, its kerning and its looks.
import { canAnimate, listen, styleOf, undoAll, type Undo } from '../../dom/index.js';
import { measureKerning } from './kerning.js';
import { measureLines } from './lines.js';
import { measureLooks } from './looks.js';
import { PIECES, RESTED } from '../../core/index.js';
import { restAfterEntrance, resume } from './timeline.js';

/** A screen reader would spell letters out, so it gets each word from the stylesheet instead, if that is there. */
function voiceWords(runs: Element[]): void {
  const words = runs.flatMap((run) => [...run.querySelectorAll('xyz-word:not([data-said])')]);
  for (const word of words as HTMLElement[]) {
    word.setAttribute('data-said', '');
    word.style.setProperty('--_xyz-said', `"${CSS.escape(word.textContent)}"`);
  }
  const voiced = words.filter((word) => getComputedStyle(word, '::before').content !== 'none');
  for (const letter of voiced.flatMap((word) => [...word.children])) letter.setAttribute('aria-hidden', 'true');
}

function fit(elements: Element[]): void {
  const lettered = elements.filter((element) => element.getAttribute(PIECES) === 'letters');
  const runs = lettered.flatMap((element) => [...element.querySelectorAll('xyz-text')]);
  for (const write of runs.map(measureKerning)) write();
  voiceWords(runs);

  const moving = elements.filter((element) => !element.hasAttribute(RESTED));
  for (const element of moving) element.setAttribute(RESTED, '');
  for (const write of [...elements.map(measureLines), ...elements.flatMap(measureLooks)]) write();
  for (const element of moving) element.removeAttribute(RESTED);
}

interface Box {
  /** The split elements whose lines it sets. */
  contents: Set<Element>;
  fittedAt?: string;
}

const boxes = new WeakMap<Element, Box>();
let observer: ResizeObserver | undefined;

function onResize(entries: ResizeObserverEntry[]): void {
  const outdated = entries.flatMap(({ target, contentRect: { width, height } }) => {
    const box = boxes.get(target)!;
    if (box.fittedAt === `${width} ${height}`) return [];
    box.fittedAt = `${width} ${height}`;
    // Fitting may change the size, and a browser reports an error if that happens to a box that is observed.
    observer!.unobserve(target);
    requestAnimationFrame(() => box.contents.size > 0 && observer!.observe(target));
    return [...box.contents];
  });
  fit(outdated);
}

/** An inline element has no size to observe. */
const boxOf = (element: Element): Element =>
  element.parentElement && /^(inline|contents)$/.test(styleOf(element).display)
    ? boxOf(element.parentElement)
    : element;

/** Fits split text before it is next drawn, and again when its box or the fonts change. */
export function keepFitted(element: Element): Undo {
  if (!canAnimate()) return () => {};
  const target = boxOf(element);
  const box = boxes.get(target) ?? { contents: new Set() };
  boxes.set(target, box);
  box.contents.add(element);
  observer ??= new ResizeObserver(onResize);

  const refit = (): void => {
    box.fittedAt = undefined;
    observer!.unobserve(target);
    observer!.observe(target);
  };
  const stop = (): void => {
    box.contents.delete(element);
    if (box.contents.size === 0) observer!.unobserve(target);
  };
  refit();
  resume(element);
  const undos = [stop, restAfterEntrance(element), listen(document.fonts, 'loadingdone', refit)];
  return () => undoAll(undos);
}
