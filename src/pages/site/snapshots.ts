// Engines with cross-document view transitions: the browser keeps a picture of the old page, and we move the two.
import {
  overrideAttribute,
  setStyle,
  styleOf,
  undoAll,
  type StyledElement,
  type Undo,
} from '../../runtime/dom/index.js';
import { findMorphing } from '../morph.js';
import { motionFactor } from '../motion.js';
import { findPinned } from '../pinned.js';
import { createPanel, EASING, playPose, type SideName } from '../pose.js';
import { lookOf, type Look } from '../presets.js';
import { attributeName, findRegion, phraseFor, type Trip } from './effect.js';

const nameLayer = (element: Element, name: string): Undo =>
  setStyle(element as StyledElement, 'view-transition-name', name);

/** A layer is drawn in front of the page, which would be wrong for a backdrop that lies behind the page's content. */
const isBackdrop = ({ offsetWidth, offsetHeight }: HTMLElement): boolean =>
  offsetWidth * offsetHeight > (innerWidth * innerHeight) / 2;

/** Fixed and sticky elements get layers of their own, to stay in place and in front. Those of the region fade with it. */
function namePinned(region: Element, side: SideName): Undo[] {
  const counts = { layer: 0, exit: 0, entry: 0 };
  return findPinned(document.body, region).flatMap((element) => {
    const kind = region.contains(element) ? side : 'layer';
    const isLeftAlone = styleOf(element).viewTransitionName !== 'none' || (kind === side && isBackdrop(element));
    return isLeftAlone ? [] : nameLayer(element, `xyz-${kind}-${counts[kind]++}`);
  });
}

/** The browser carries an element to its namesake on the other page. Two of one name would stop the whole transition. */
function nameShared(): Undo[] {
  const latest: Record<string, Element> = {};
  for (const element of document.querySelectorAll<HTMLElement>('[data-xyz-shared]')) {
    if (element.offsetWidth) latest[`xyz-shared-${element.getAttribute('data-xyz-shared')}`] = element;
  }
  return Object.keys(latest).map((name) => nameLayer(latest[name]!, CSS.escape(name)));
}

/** Tells the browser what to take pictures of. */
function nameLayers(trip: Trip, side: SideName, look?: Look): Undo[] {
  const root = document.documentElement;
  // Behind a panel, the whole page changes.
  const region = look?.panel ? null : findRegion();
  const undos: Undo[] = [];
  if (region && region !== root) undos.push(nameLayer(root, 'none'));
  if (document.body && !look?.panel) undos.push(...namePinned(region ?? root, side), ...nameShared());
  // Two names, so that each page stays where it is, whatever the scroll positions.
  undos.push(nameLayer(region ?? root, side === 'exit' ? 'xyz-old' : 'xyz-new'));
  const morphing = trip.preset === 'morph' ? findMorphing(document, trip, side) : null;
  if (morphing) undos.push(nameLayer(morphing, 'xyz-morph'));
  return undos;
}

/** The snapshots inherit their phrase from the root. The body takes over the root's own meanwhile. */
function setRootPhrase(phrase: string): Undo[] {
  const { documentElement: root, body } = document;
  const attribute = attributeName();
  const undos: Undo[] = [];
  if (body && !body.hasAttribute(attribute)) {
    undos.push(overrideAttribute(body, attribute, root.getAttribute(attribute) ?? ''));
  }
  return [...undos, overrideAttribute(root, attribute, phrase)];
}

function addPanel(): Undo {
  const panel = createPanel();
  nameLayer(panel, 'xyz-panel');
  return () => panel.remove();
}

function playLook(look: Look): Undo[] {
  const duration = look.duration * motionFactor();
  const play = (layer: string, frames: Keyframe[], side: SideName, timing?: KeyframeAnimationOptions): Animation => {
    const pseudoElement = `::view-transition-group(${layer})`;
    return playPose(document.documentElement, frames, side, { duration, ...timing, fill: 'both', pseudoElement });
  };
  const atHalfTime = look.panel && { delay: duration / 2, duration: 0 };
  const animations = [play('xyz-old', look.exit, 'exit', atHalfTime), play('xyz-new', look.entry, 'entry', atHalfTime)];
  if (look.panel) animations.push(play('xyz-panel', look.panel, 'exit', { easing: 'linear' }));

  // The browser plays a morph itself, and only needs its timing.
  for (const effect of document.getAnimations().map(({ effect }) => effect as KeyframeEffect)) {
    if (effect.pseudoElement?.includes('xyz-morph')) effect.updateTiming({ duration, easing: EASING });
  }
  return animations.map((animation) => () => animation.cancel());
}

/** Prepares this document's side of a view transition, and cleans up after it. */
export function direct(transition: ViewTransition, trip: Trip | undefined, side: SideName): void {
  const undos: Undo[] = [];
  const cleanUp = (): void => undoAll(undos);
  // A skipped transition rejects these.
  transition.ready.catch(() => {});
  transition.finished.then(cleanUp, cleanUp);
  if (!trip || !motionFactor()) {
    transition.skipTransition();
    return;
  }

  const look = trip.preset && lookOf(trip, trip.reversed);
  undos.push(...nameLayers(trip, side, look));
  // The new document plays both pictures.
  if (side === 'exit') return;

  undos.push(...setRootPhrase(look ? 'duration-0' : `${phraseFor(trip, 'exit')} ${phraseFor(trip, 'entry')}`));
  if (look?.panel) undos.push(addPanel());
  if (look) transition.ready.then(() => undos.push(...playLook(look)), cleanUp);
}
