// When split text is fitted: before it is first drawn or played, and again when its box or the fonts change.
import { PIECES } from '../../core/index.js';
import { canAnimate, listen, styleOf, undoAll, type Undo } from '../../dom/index.js';
import { fit, probe } from './fit.js';
import { restAfterEntrance, resume } from './timeline.js';

interface Box {
  /** The split elements whose lines it sets. */
  splitTexts: Set<Element>;
  fittedAt?: string;
}

const boxes = new WeakMap<Element, Box>();
let observer: ResizeObserver | undefined;

/** The contents of a box if its size has changed since they were fitted. It notes the new size. */
function takeOutdated(target: Element): Element[] {
  const box = boxes.get(target);
  const size = `${target.clientWidth} ${target.clientHeight}`;
  if (!box || box.fittedAt === size) return [];
  box.fittedAt = size;
  return [...box.splitTexts];
}

function onResize(entries: ResizeObserverEntry[]): void {
  const outdated = entries.flatMap(({ target }) => {
    const contents = takeOutdated(target);
    if (contents.length === 0) return [];
    // Fitting may change the size, and a browser reports an error if that happens to a box that is observed.
    observer!.unobserve(target);
    requestAnimationFrame(() => boxes.get(target)!.splitTexts.size > 0 && observer!.observe(target));
    return contents;
  });
  fit(outdated);
}

/** An inline element has no size to observe. */
const boxOf = (element: Element): Element =>
  element.parentElement && /^(inline|contents)$/.test(styleOf(element).display)
    ? boxOf(element.parentElement)
    : element;

/** Fits the split text in some elements now, if it needs it. That costs far less before its pieces move than after. */
export function fitNow(elements: Element[]): void {
  const split = elements.flatMap((element) =>
    element.hasAttribute(PIECES) ? element : [...element.querySelectorAll(`[${PIECES}]`)],
  );
  fit(split.map(boxOf).flatMap(takeOutdated));
}

function askForFit(target?: Element): void {
  if (!target) return;
  boxes.get(target)!.fittedAt = undefined;
  observer!.unobserve(target);
  observer!.observe(target);
}

/** The reference is weak, as the listener would keep an element in memory that was removed without being undone. */
function refitWithFonts(target: WeakRef<Element>): Undo {
  const stop = listen(document.fonts, 'loadingdone', () => (target.deref() ? askForFit(target.deref()) : stop()));
  return stop;
}

/** For text that was changed in place. */
export function refit(element: Element): void {
  if (canAnimate() && boxes.has(boxOf(element))) askForFit(boxOf(element));
}

export function keepFitted(element: Element): Undo {
  if (!canAnimate()) return () => {};
  probe(element);
  const target = boxOf(element);
  const box = boxes.get(target) ?? { splitTexts: new Set() };
  boxes.set(target, box);
  box.splitTexts.add(element);
  observer ??= new ResizeObserver(onResize);

  const stop = (): void => {
    box.splitTexts.delete(element);
    if (box.splitTexts.size === 0) observer!.unobserve(target);
  };
  askForFit(target);
  resume(element);
  const undos = [stop, restAfterEntrance(element), refitWithFonts(new WeakRef(target))];
  return () => undoAll(undos);
}
