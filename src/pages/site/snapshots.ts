// Engines with cross-document view transitions: the browser keeps a picture of the old page, and we move the two.
import { overrideAttribute, setStyle, styleOf } from '../../runtime/dom.js';
import type { StyledElement, Undo } from '../../runtime/types.js';
import { undoAll } from '../../runtime/undo.js';
import { findMorphing } from '../morph.js';
import { motionFactor } from '../motion.js';
import { createPanel, EASING, lookOf, playPose } from '../presets.js';
import { attributeName, findRegion, morphSelector, phraseFor, type Trip } from './effect.js';

/** Prepares this document's side of a view transition, and cleans up after it. */
export function direct(transition: ViewTransition, trip: Trip | undefined, leaving: boolean): void {
  const root = document.documentElement;
  const undos: Undo[] = [];
  const cleanUp = (): void => undoAll(undos);
  // A skipped transition rejects these.
  transition.ready.catch(() => {});
  transition.finished.then(cleanUp, cleanUp);
  if (!trip || !motionFactor()) return transition.skipTransition();

  const look = trip.preset && lookOf(trip, trip.reversed);
  const name = (element: Element | null | undefined, value: string): unknown =>
    element && undos.push(setStyle(element as StyledElement, 'view-transition-name', value));

  // Snapshots are drawn over the page, so what is fixed around the region needs a layer of its own to stay in front.
  const region = (!look?.panel && findRegion()) || root;
  let layers = 0;
  const lift = (element: Element): void => {
    const { position, viewTransitionName } = styleOf(element);
    if (element == region || viewTransitionName != 'none') return;
    if (/fixed|sticky/.test(position) && !element.contains(region)) name(element, `xyz-layer-${layers++}`);
    else [...element.children].forEach(lift);
  };
  if (region != root) {
    name(root, 'none');
    lift(document.body);
  }
  // Two names, so that each page stays where it is, whatever the scroll positions.
  name(region, leaving ? 'xyz-old' : 'xyz-new');
  if (trip.preset == 'morph') name(findMorphing(document, morphSelector(trip, leaving)), 'xyz-morph');
  if (leaving) return;

  // The snapshots inherit their phrase from the root. The body takes over the root's own meanwhile.
  const attribute = attributeName();
  const phrase = look ? 'duration-0' : `${phraseFor(trip, true)} ${phraseFor(trip, false)}`;
  if (document.body?.hasAttribute(attribute) === false) {
    undos.push(overrideAttribute(document.body, attribute, root.getAttribute(attribute) ?? ''));
  }
  undos.push(overrideAttribute(root, attribute, phrase));
  if (!look) return;

  const duration = look.duration * motionFactor();
  if (look.panel) {
    const panel = createPanel();
    name(panel, 'xyz-panel');
    undos.push(() => panel.remove());
  }
  const play = (layer: string, frames: Keyframe[], timing?: KeyframeAnimationOptions): void => {
    const pseudoElement = `::view-transition-group(xyz-${layer})`;
    const animation = playPose(root, frames, layer != 'new', duration, { ...timing, fill: 'both', pseudoElement });
    undos.push(() => animation.cancel());
  };
  transition.ready.then(() => {
    const atHalfTime = look.panel && { delay: duration / 2, duration: 0 };
    play('old', look.exit, atHalfTime);
    play('new', look.entry, atHalfTime);
    if (look.panel) play('panel', look.panel, { easing: 'linear' });
    for (const { effect } of document.getAnimations()) {
      if ((effect as KeyframeEffect).pseudoElement?.includes('xyz-morph'))
        effect!.updateTiming({ duration, easing: EASING });
    }
  }, cleanUp);
}
