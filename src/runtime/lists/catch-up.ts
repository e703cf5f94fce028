import { animationsOf, isPlaying, lifeOf } from '../play/index.js';

/** Inserting an element restarts its CSS animations. This winds them on to where its transition had got. */
export function catchUp(elements: Element[]): void {
  for (const animation of animationsOf(new Set(elements.filter(isPlaying)))) {
    animation.currentTime = performance.now() - lifeOf(animation.effect.target).playing!.startTime;
  }
}
