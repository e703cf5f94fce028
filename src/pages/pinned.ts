// Fixed and sticky elements in a page that moves. A transform would carry them along, so each plays the opposite one.
import { listen, setStyle, styleOf, undoAll, type Undo } from '../runtime/dom/index.js';

/** How many poses of the page's motion are read. The opposite motion runs straight from one to the next. */
const SAMPLES = 120;

/** A page is drawn flat, so only this much of a 3D transform reaches what is in it. */
const FLAT = { m13: 0, m23: 0, m31: 0, m32: 0, m33: 1, m34: 0, m43: 0 };

const lengthsOf = (value: string): number[] => value.split(' ').map((length) => parseFloat(length) || 0);

/** The outermost fixed and sticky elements in `parent`, without those that hold `page`. Table cells go with their table. */
export function findPinned(parent: Element, page = parent): HTMLElement[] {
  return ([...parent.children] as HTMLElement[]).flatMap((child) => {
    if (child.matches('table,svg')) return [];
    // A nested element is meant to move, which a sticky one can do without harm.
    const pinning = child.matches('.xyz-nested') ? /fixed/ : /fixed|sticky/;
    return pinning.test(styleOf(child).position) && !child.contains(page) ? child : findPinned(child, page);
  });
}

const matrixOf = (element: Element): DOMMatrix => new DOMMatrix(styleOf(element).transform);

/** Where an element's transform origin is on the screen, without the shift of its own transform. */
function originOf(element: Element): { x: number; y: number } {
  const { x, y } = element.getBoundingClientRect();
  const [left, top] = lengthsOf(styleOf(element).transformOrigin);
  const { e, f } = matrixOf(element);
  return { x: x + left! - e, y: y + top! - f };
}

/** The transforms that undo the page's own, at even steps through its animation. */
function sampleInverses(page: Element, move: Animation, duration: number): DOMMatrix[] {
  return Array.from({ length: SAMPLES + 1 }, (_, step) => {
    move.currentTime = (duration * step) / SAMPLES;
    const [x, y = 0] = lengthsOf(styleOf(page).translate);
    const inverse = Object.assign(matrixOf(page), FLAT).inverse().translate(-x!, -y);
    // A page that has shrunk to nothing has no inverse.
    return isNaN(inverse.a) ? new DOMMatrix() : inverse;
  });
}

function counteract(page: HTMLElement, move: Animation, undos: Undo[]): void {
  const effect = move.effect as KeyframeEffect;
  const pinned = effect.getKeyframes().some(({ transform, translate }) => transform ?? translate) && findPinned(page);
  if (!pinned || pinned.length === 0) return;
  // Both motions are given the same start, as a browser rounds the times that it tells.
  const startTime = move.startTime ?? document.timeline.currentTime;
  const { endTime, fill } = effect.getComputedTiming();
  const duration = Number(endTime);
  const inverses = sampleInverses(page, move, duration);
  move.startTime = startTime;

  effect.target = null;
  const places = pinned.map((element) => {
    const { width, height } = styleOf(element);
    // A fixed element is about to be laid out in the page instead of the screen, which would change its size too.
    undos.push(setStyle(element, 'width', width), setStyle(element, 'height', height));
    return originOf(element);
  });

  // This is the layout that the animation causes, without its motion.
  const unmoved = setStyle(page, 'transform', 'scale(1)');
  const pivot = originOf(page);
  pinned.forEach((element, index) => {
    const { x, y } = originOf(element);
    const place = places[index]!;
    const before = new DOMMatrix().translate(pivot.x - x, pivot.y - y);
    const after = new DOMMatrix().translate(place.x - pivot.x, place.y - pivot.y).multiply(matrixOf(element));
    const transform = inverses.map((inverse) => String(before.multiply(inverse).multiply(after)));
    const opposite = element.animate({ transform }, { duration, fill });
    opposite.startTime = startTime;
    undos.push(() => opposite.cancel());
  });
  unmoved();
  effect.target = page;
}

/** Keeps a page's fixed and sticky elements where they are while the animation that has just started on it lasts. */
export function holdPinned(page: HTMLElement): Undo {
  const undos: Undo[] = [];
  const hold = (): void => {
    undoAll(undos);
    const move = page.getAnimations().at(-1);
    if (move) counteract(page, move, undos);
  };
  hold();
  // Scrolling moves the page under them, and a page that is still being parsed gains more.
  const stops = [listen(window, 'scroll', hold), listen(document, 'readystatechange', hold)];
  return () => undoAll([...stops, ...undos]);
}
