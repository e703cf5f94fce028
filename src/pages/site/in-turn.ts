// Other engines: each document plays its own half, on its live elements.
import { dropIfEmpty, overrideAttribute } from '../../runtime/dom.js';
import type { Undo } from '../../runtime/types.js';
import { undoAll } from '../../runtime/undo.js';
import { findMorphing, fly } from '../morph.js';
import { motionFactor } from '../motion.js';
import { createPanel, lookOf, playPose } from '../presets.js';
import { attributeName, findRegion, morphSelector, phraseFor, type Trip } from './effect.js';

const undos: Undo[] = [];

/** Puts the page back as it was. */
export const reset = (): void => undoAll(undos);

/** Plays this document's half, and calls `done` when its time is up. The last pose holds until `reset`. */
export function playHalf(trip: Trip, leaving: boolean, done: () => void): void {
  const region = findRegion() ?? document.body;
  const look = trip.preset && lookOf(trip, trip.reversed);
  let time = 0;
  reset();

  if (look) {
    const duration = look.duration * motionFactor();
    const keep = (animation: Animation): unknown => undos.push(() => animation.cancel());
    const morphing = trip.preset == 'morph' && findMorphing(document, morphSelector(trip, leaving));
    time = duration / 2;
    if (look.panel) {
      const panel = createPanel();
      panel.animate(look.panel, { duration, fill: 'both', iterations: 0.5, iterationStart: leaving ? 0 : 0.5 });
      undos.push(() => panel.remove());
    } else if (morphing && leaving) {
      // The whole flight takes place on the next page.
      trip.rect = morphing.getBoundingClientRect();
      time = 0;
    } else if (morphing && trip.rect) keep(fly(morphing, trip.rect, false, (time = duration)));
    else keep(playPose(region, leaving ? look.exit : look.entry, leaving, time));
  } else {
    const name = leaving ? 'xyz-out' : 'xyz-in';
    undos.push(overrideAttribute(region, attributeName(), phraseFor(trip, leaving)), () => {
      region.classList.remove(name);
      dropIfEmpty(region, 'class');
    });
    region.classList.add(name);
    for (const animation of region.getAnimations({ subtree: true }) as CSSAnimation[]) {
      const end = animation.effect!.getComputedTiming().endTime as number;
      if (animation.animationName == `${name}-keyframes` && end < Infinity) time = Math.max(time, end);
    }
  }

  // By the clock, so that neither a pause nor a background tab holds a navigation up.
  const timer = setTimeout(done, time);
  undos.push(() => clearTimeout(timer));
}

/** Calls `start` before the first frame that could show the region, and keeps the page from being seen until then. */
export function whenRegionIsParsed(start: () => void): void {
  const veil = document.documentElement.animate({ opacity: [0, 0] }, 1000);
  const look = (): void => {
    if (!findRegion() && document.readyState == 'loading') return void requestAnimationFrame(look);
    if (veil.playState != 'finished') start();
    veil.cancel();
  };
  requestAnimationFrame(look);
}
