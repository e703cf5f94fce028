import { isPlaying, lifeOf, type PartAnimation } from '../play/index.js';

/** The animations of the transitions in a list. */
export function animationsIn(container: Element): PartAnimation[] {
  // The query is slow on a busy page.
  if (![...container.children].some(isPlaying)) return [];
  const animations = container.getAnimations({ subtree: true }) as PartAnimation[];
  return animations.filter(({ animationName }) => animationName?.startsWith('xyz-'));
}

/** Inserting an element restarts its CSS animations. This winds those in `moved` rows on to where they had got. */
export function catchUp(container: Element, moved: Set<Node>): void {
  if (![...container.children].some((row) => moved.has(row) && isPlaying(row))) return;
  for (const animation of animationsIn(container)) {
    const owner = animation.effect.target.closest('.xyz-in,.xyz-out,.xyz-appear');
    const playing = owner && moved.has(owner) && lifeOf(owner).playing;
    if (playing && !animation.currentTime) animation.currentTime = performance.now() - playing.startTime;
  }
}
