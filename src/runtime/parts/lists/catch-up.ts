import { ACTIVE, axisOf, lifeOf, parts, type MoverAnimation } from '../../core/index.js';
import type { ExpandEngine } from '../expand/index.js';

/** The animations of the transitions in a list. The query is slow on a busy page, so its callers first see if they need it. */
function animationsIn(container: Element): MoverAnimation[] {
  const animations = container.getAnimations({ subtree: true }) as MoverAnimation[];
  return animations.filter(({ animationName }) => animationName?.startsWith('xyz-'));
}

export function expansionsIn(container: Element): MoverAnimation[] {
  const expanding = (parts.get('expand')?.engine as ExpandEngine | undefined)?.expandingNow ?? [];
  return [...expanding].some((element) => container.contains(element)) ? animationsIn(container).filter(axisOf) : [];
}

const hasProgress = (element: Element): boolean => lifeOf(element).playing?.isFresh === false;

/** Inserting an element restarts its CSS animations. This winds those in `moved` rows on to where they had got. */
export function catchUp(container: Element, moved: Set<Node>): void {
  if (![...container.children].some((row) => moved.has(row) && hasProgress(row))) return;
  for (const animation of animationsIn(container)) {
    const owner = animation.effect.target.closest(ACTIVE);
    const playing = owner && moved.has(owner) && hasProgress(owner) && lifeOf(owner).playing;
    if (playing && !animation.currentTime) animation.currentTime = performance.now() - playing.startTime;
  }
}
