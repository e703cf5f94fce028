// What keeps an element that lies in the viewport from being seen, and hearing when that may have changed.
import { ancestorsOf, listen, styleOf, undoAll, type Undo } from '../../dom/index.js';

/** In ms from the start of the navigation. */
const LONGEST_LOAD = 5000;

const timeLeftToLoad = (): number => (document.readyState === 'complete' ? 0 : LONGEST_LOAD - performance.now());

export function isHeld(element: Element): boolean {
  const hold = timeLeftToLoad() > 0 ? '[data-xyz-hold]' : '[data-xyz-hold]:not([data-xyz-hold=load])';
  return [element, ...ancestorsOf(element)].some((each) => each.matches(hold));
}

/** The clip paths that leave nothing, as in `inset(0 0 100%)`. Firefox's observers do not go by them. */
const CLIPS_ALL = /^(inset\(([\d.]+(px|%) )*100%|circle\(0(px|%))/;

const hidesAll = ({ opacity, clipPath }: CSSStyleDeclaration): boolean => opacity === '0' || CLIPS_ALL.test(clipPath);

/** An observer knows what clips an element, but not what makes it invisible, as in a closed menu or a slide show. */
export const isVeiled = (element: Element): boolean =>
  styleOf(element).visibility !== 'visible' || ancestorsOf(element).map(styleOf).some(hidesAll);

/** Besides a change in the document, these can change what CSS shows, or how far the page can be scrolled. */
const EVENTS = ['load', 'resize', 'pointerover', 'input', 'focusin', 'transitionend'];

/** Calls `onChange` when any of the elements may have been unveiled. An idle page does no work for this. */
export function watchVeils(elements: Element[], onChange: () => void): Undo {
  const observer = new MutationObserver(onChange);
  const around = new Set(elements.flatMap(ancestorsOf));
  for (const each of around) observer.observe(each.getRootNode(), { subtree: true, childList: true, attributes: true });

  // No event tells when an ancestor's fade starts to show it.
  const isAnyFading =
    elements.some(isVeiled) &&
    document
      .getAnimations()
      .some(({ effect, playState }) => playState === 'running' && around.has((effect as KeyframeEffect).target!));
  const wait = isAnyFading ? 1 : timeLeftToLoad();
  const timer = wait > 0 ? setTimeout(onChange, wait) : undefined;

  const stops = EVENTS.map((type) => listen(window, type, onChange, { capture: true }));
  return () => {
    observer.disconnect();
    clearTimeout(timer);
    undoAll(stops);
  };
}
