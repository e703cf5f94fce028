// Other engines: each document plays its own half, on its live elements.
import { dropIfEmpty, overrideAttribute, setStyle, styleOf, undoAll, type Undo } from '../../runtime/dom/index.js';
import { findMorphing, fly } from '../morph.js';
import { motionFactor } from '../motion.js';
import { holdPinned } from '../pinned.js';
import { createPanel, playPose, type SideName } from '../pose.js';
import { lookOf } from '../presets.js';
import { attributeName, findRegion, MODE_OF, phraseFor, type Trip } from './effect.js';

const undos: Undo[] = [];

/** Puts the page back as it was. */
export const reset = (): void => undoAll(undos);

const region = (): HTMLElement => findRegion() ?? document.body;

function holdUntilReset(animation: Animation): void {
  undos.push(() => animation.cancel());
}

/** Returns how long it takes, in ms. */
function playPreset(trip: Trip, side: SideName): number {
  const look = lookOf(trip, trip.reversed);
  const duration = look.duration * motionFactor();
  const morphing = trip.preset === 'morph' ? findMorphing(document, trip, side) : null;

  // The whole flight of a morph takes place on the next page.
  if (morphing && side === 'exit') {
    trip.rect = morphing.getBoundingClientRect();
    return 0;
  }
  if (morphing && trip.rect) {
    holdUntilReset(fly(morphing, trip.rect, side, duration));
    return duration;
  }

  if (look.panel) {
    const panel = createPanel();
    panel.animate(look.panel, { duration, fill: 'both', iterations: 0.5, iterationStart: side === 'exit' ? 0 : 0.5 });
    undos.push(() => panel.remove());
  } else {
    holdUntilReset(playPose(region(), look[side], side, { duration: duration / 2 }));
  }
  return duration / 2;
}

/** Returns how long it takes, in ms. Unlike `transition`, it keeps the class until the page has been replaced. */
function playPhrase(trip: Trip, side: SideName): number {
  const element = region();
  const activeClass = `xyz-${MODE_OF[side]}`;
  undos.push(overrideAttribute(element, attributeName(), phraseFor(trip, side)), () => {
    element.classList.remove(activeClass);
    dropIfEmpty(element, 'class');
  });
  element.classList.add(activeClass);
  const ends = (element.getAnimations({ subtree: true }) as CSSAnimation[])
    .filter(({ animationName }) => animationName === `${activeClass}-keyframes`)
    .map(({ effect }) => Number(effect!.getComputedTiming().endTime));
  return Math.max(0, ...ends.filter(isFinite));
}

/** Whatever scrolls around the region must neither gain a scrollbar nor follow it, as scroll anchoring would. */
function keepScrollersStill(): void {
  undos.push(setStyle(region(), 'overflow-anchor', 'none'));
  // A body with an overflow of its own stands for the root, until the root is given one.
  const top = styleOf(document.body).overflowY === 'visible' ? document.documentElement : document.body;
  for (let box: HTMLElement | null = region(); box; box = box.parentElement) {
    const scrolls = box === top || /auto|scroll/.test(styleOf(box).overflowX);
    if (scrolls && box.scrollWidth <= box.clientWidth) undos.push(setStyle(box, 'overflow-x', 'hidden'));
  }
}

/** Plays this document's half, and calls `done` when its time is up. The last pose holds until `reset`. */
export function playHalf(trip: Trip, side: SideName, done: () => void): void {
  reset();
  keepScrollersStill();
  const time = trip.preset ? playPreset(trip, side) : playPhrase(trip, side);
  undos.push(holdPinned(region()));
  // By the clock, so that neither a pause nor a background tab holds a navigation up.
  const timer = setTimeout(done, time);
  undos.push(() => clearTimeout(timer));
}

/** How long a page is kept from being seen while its region has not been parsed, in ms. */
const LONGEST_VEIL = 1000;

/** Calls `start` before the first frame that could show the region, and keeps the page from being seen until then. */
export function whenRegionIsParsed(start: () => void): void {
  const veil = document.documentElement.animate({ opacity: [0, 0] }, LONGEST_VEIL);
  const onFrame = (): void => {
    if (!findRegion() && document.readyState === 'loading') {
      requestAnimationFrame(onFrame);
      return;
    }
    if (veil.playState !== 'finished') start();
    veil.cancel();
  };
  requestAnimationFrame(onFrame);
}
