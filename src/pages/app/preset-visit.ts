// The presets, as a visit.
import { canAnimate } from '../../runtime/dom/index.js';
import { pointOf } from '../links.js';
import { findMorphing, fly } from '../morph.js';
import { createPanel, playPose } from '../pose.js';
import { checkedPreset, lookOf, type PresetOptions } from '../presets.js';
import type { TriggerArguments, Visit } from './visit.js';

/** `background` is any CSS background, over the panel's colour. */
function playPanel(frames: Keyframe[], duration: number, background?: string): void {
  const panel = createPanel();
  if (background) {
    const fill = panel.appendChild(document.createElement('div'));
    Object.assign(fill.style, { height: '100%', background });
  }
  panel.animate(frames, { duration, fill: 'both' }).onfinish = () => panel.remove();
}

function playMorph(from: Element | null, to: Element | null, duration: number): void {
  if (!from || !to) return;
  const origin = from.getBoundingClientRect();
  fly(from, to.getBoundingClientRect(), 'exit', duration);
  fly(to, origin, 'entry', duration);
}

export function presetVisit(given: PresetOptions, event?: MouseEvent, background?: string): Visit {
  if (!canAnimate()) return {};
  const link = event?.target instanceof Element ? (event.target.closest('a') ?? event.target) : undefined;
  const options = checkedPreset({ ...given, point: link && pointOf(event!, link) });
  const hasPanel = lookOf(options).panel !== undefined;
  // Behind a panel the pages take turns, so each has half the time.
  const length = (hasPanel ? options.duration / 2 : options.duration) / 1000;
  let oldPage: HTMLElement | undefined;

  function onExit({ node, exit, reversed }: TriggerArguments): void {
    const look = lookOf(options, reversed);
    const time = exit.length! * 1000;
    oldPage = node;
    if (look.panel) playPanel(look.panel, time * 2, background);
    else playPose(node, look.exit, 'exit', { duration: time });
  }

  function onEntry({ node, entry, reversed }: TriggerArguments): void {
    const time = entry.length! * 1000;
    if (options.preset === 'morph' && oldPage) {
      const morph = { ...options, reversed };
      playMorph(findMorphing(oldPage, morph, 'exit'), findMorphing(node, morph, 'entry'), time);
    }
    oldPage = undefined;
    if (!hasPanel) playPose(node, lookOf(options, reversed).entry, 'entry', { duration: time });
  }

  return {
    exit: { length, trigger: onExit },
    entry: { length, trigger: onEntry },
    mode: hasPanel ? 'successive' : 'immediate',
  };
}
