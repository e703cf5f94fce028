// A browser that is still placing the page goes by where an element is drawn, its transform included.
import { setStyle, styleOf, type StyledElement } from '../../dom/index.js';
import { lifeOf } from '../../core/index.js';

export const isLandedIn = (element: Element): boolean => element.matches(':focus-within,:target,:has(:target)');

function isRevisit(): boolean {
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return load?.type !== 'navigate';
}

/** The parts of an element that the page may be placed by: at a hash, or after a reload or Back. */
function anchorsIn(element: Element): Element[] {
  const isRestoring = document.readyState !== 'complete' && scrollY > 0 && isRevisit();
  if (!isRestoring && !element.matches(':target,:has(:target)')) return [];
  return [element, ...element.querySelectorAll(isRestoring ? '[class*=nested]' : ':target,:has(:target)')];
}

/** Call it before elements play, and its result after: those that the page is placed by then fade, but do not move. */
export function noteAnchors(elements: Element[]): () => void {
  const anchors = elements.flatMap((owner) =>
    anchorsIn(owner).map((anchor) => ({ owner, anchor, transform: styleOf(anchor).transform })),
  );
  return () => {
    for (const { owner, anchor, transform } of anchors) {
      lifeOf(owner).playing?.undos.push(setStyle(anchor as StyledElement, 'transform', transform));
    }
  };
}
