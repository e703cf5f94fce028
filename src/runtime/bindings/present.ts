// Playing a mode on the nodes of one render, and calling the component's callbacks.
import { canAnimate, guard, isObject, type StyledElement } from '../dom/index.js';
import {
  addPart,
  staggerTogether,
  stopWaiting,
  transition,
  type Batch,
  type Duration,
  type Mode,
} from '../core/index.js';
import type { Engines } from './engines.js';
import type { PresenceProps } from './props.js';

/** One component's side of its transitions. */
export interface Presenter {
  /** Read anew for each callback, as a later render may have changed them. */
  readProps: () => PresenceProps;
  engines: Engines;
  /** The nodes that each node was last sent off with. Two components may share a node, so each has its own. */
  latest: WeakMap<Element, StyledElement[]>;
}

export const createPresenter = (readProps: Presenter['readProps'], engines: Engines): Presenter => ({
  readProps,
  engines,
  latest: new WeakMap(),
});

const ENTRANCE = { before: 'onEnter', during: 'onEntering', after: 'onEntered' } as const;
const EXIT = { before: 'onExit', during: 'onExiting', after: 'onExited' } as const;

/** Templates give numbers as text. What is no number of ms counts as 'auto'. */
function durationIn({ duration }: PresenceProps, mode: Mode): Duration {
  const time = Number(isObject(duration) ? duration[mode] : (duration ?? 'auto'));
  return time >= 0 ? time : 'auto';
}

/**
 * Plays a mode and calls the callbacks. `onEnd` gets the nodes that no later render took over. In a unit test it is
 * called before this returns, so that one render is all that it takes.
 */
export async function present(
  nodes: StyledElement[],
  mode: Mode,
  presenter: Presenter,
  onEnd: (ended: StyledElement[]) => void,
): Promise<void> {
  const { readProps, engines, latest } = presenter;
  const list = engines.lists?.();
  const props = readProps();

  function notify(moment: keyof typeof EXIT, concerned: StyledElement[]): void {
    for (const node of concerned as HTMLElement[]) {
      if (mode === 'out') guard(() => readProps()[EXIT[moment]]?.(node));
      else guard(() => readProps()[ENTRANCE[moment]]?.(node, mode === 'appear'));
    }
  }

  function prepare(batch: Batch): void {
    if (engines.lists && props.appearVisible) staggerTogether(batch);
    if (list && mode === 'out') for (const [node, undos] of batch.owned) undos.push(list.mute(node));
  }

  const inView = props.appearVisible && mode === 'appear' ? engines.reveal()?.playInView : undefined;
  engines.parts.forEach(addPart);
  notify('before', nodes);
  for (const node of nodes) {
    stopWaiting(node);
    latest.set(node, nodes);
  }
  const result = (inView ?? list?.playRows ?? transition)(nodes, mode, { duration: durationIn(props, mode), prepare });
  if (list && mode === 'out') nodes.forEach(list.noteAtEndOf);
  notify('during', nodes);
  if (canAnimate()) await result;
  const ended = nodes.filter((node) => latest.get(node) === nodes);
  notify('after', ended);
  onEnd(ended);
}

function isOutOfView(node: Element): boolean {
  const { top, bottom } = node.getBoundingClientRect();
  return top > innerHeight || bottom < 0;
}

/**
 * Starts the first appearance with `play`, now or on scrolling into view.
 * What a server rendered has been painted, so it is never hidden again while in sight: it plays only if its HTML
 * already had the class.
 */
export function presentFirst(
  nodes: StyledElement[],
  { readProps, engines }: Presenter,
  isHydrated: boolean,
  play: (nodes: StyledElement[]) => unknown,
): void {
  const { appearVisible } = readProps();
  const reveal = appearVisible && engines.reveal();
  if (!reveal) {
    play(isHydrated ? nodes.filter((node) => node.matches('.xyz-appear')) : nodes);
    return;
  }
  const view = appearVisible === true ? {} : appearVisible;
  for (const node of isHydrated ? nodes.filter(isOutOfView) : nodes) guard(() => reveal.waitForView(node, view, play));
}
