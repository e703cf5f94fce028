// One page change: its two sides, and playing each on a page.
import { canAnimate, guard, isGiven, undoAll, type Undo } from '../../runtime/dom/index.js';
import { addPart, transition } from '../../runtime/core/index.js';
import { TRANSITION_PARTS } from '../../runtime/entries/parts.generated.js';
import { motionFactor } from '../motion.js';
import { holdPinned } from '../pinned.js';
import type { SideName } from '../pose.js';
import type { Step } from './history.js';
import type { PageLocation } from './location.js';
import { callTrigger, clearPoseWhenQuiet } from './triggers.js';
import { completeSide, type Pages, type Side, type SideOptions, type TransitionStatus, type Visit } from './visit.js';

export interface Page {
  id: number;
  location: PageLocation;
  status: TransitionStatus;
  exit: Side;
  entry: Side;
  node?: HTMLElement;
  /** In seconds: a page that styles its own transition sets this, to replace the default effect. */
  ownLength?: number;
  /** Stops waiting to clear up after the trigger that brought the page in. */
  stopClearing?: Undo;
  /** The binding calls this each time that it has put a new status of the page in the document. */
  onCommit?(status: TransitionStatus): void;
}

/** One navigation. */
export interface Change {
  visit: Visit;
  exit: Side;
  entry: Side;
  reversed: boolean;
  /** Resolve the promises that the link's own trigger was given. */
  started: { [side in keyof Pages]?: (value: Awaited<Pages[side]>) => void };
}

function sidesOf({ exit, entry }: Visit, reversed: boolean): { exit?: SideOptions; entry?: SideOptions } {
  if (!reversed) return { exit, entry };
  // Going back, each page plays the phrase that the other had.
  return { exit: { ...exit, xyz: entry?.xyz }, entry: { ...entry, xyz: exit?.xyz } };
}

export function prepareChange(visit: Visit, { reversed = false, isAnimated }: Partial<Step> = {}): Change {
  // What the browser has animated itself takes no time and calls no trigger.
  const motion = isAnimated ? 0 : motionFactor();
  const { exit, entry } = isAnimated ? {} : sidesOf(visit, reversed);
  const started: Change['started'] = {};
  const pages: Pages = {
    exit: new Promise((resolve) => {
      started.exit = resolve;
    }),
    entry: new Promise((resolve) => {
      started.entry = resolve;
    }),
  };
  const sides = { exit: completeSide('exit', exit, motion), entry: completeSide('entry', entry, motion) };
  if (!isAnimated) guard(() => visit.trigger?.(pages));
  return { visit, reversed, started, ...sides };
}

/** Calls back after `seconds`, or at once for none, so that no frame comes between. */
export function after(seconds: number, callback: () => void): Undo {
  let timer: number | undefined;
  if (seconds > 0) timer = setTimeout(callback, seconds * 1000);
  else callback();
  return () => clearTimeout(timer);
}

function playPhrase(node: HTMLElement, mode: 'in' | 'out', { xyz, length }: Side, done: () => void): Undo {
  let isWanted = true;
  TRANSITION_PARTS.forEach(addPart);
  void transition([node], mode, { xyz, duration: isGiven(length) ? length * 1000 : 'auto' }).then(() => {
    if (isWanted) done();
  });
  return () => {
    isWanted = false;
  };
}

function startSide(page: Page, change: Change, name: SideName, done: () => void): Undo {
  const { visit, exit, entry, reversed } = change;
  if (visit.isDefault && isGiven(page.ownLength)) return after(page.ownLength * motionFactor(), done);

  const node = page.node!;
  const side = change[name];
  const hasTriggered = callTrigger(node, () => side.trigger?.({ node, e: visit.event, exit, entry, reversed }));
  // With its trigger broken, the page would stand still for all of its length.
  if (!hasTriggered) return after(0, done);
  if (!isGiven(side.xyz)) return after(side.length ?? 0, done);
  return playPhrase(node, name === 'exit' ? 'out' : 'in', side, done);
}

/** Calls a side's trigger, plays its phrase, and calls `done` when its length is up. Returns a way to stop waiting. */
export function playSide(page: Page, change: Change, name: SideName, done: () => void): Undo {
  const node = page.node!;
  const undos: Undo[] = [];
  let isPlaying = true;
  const stop = (): void => {
    isPlaying = false;
    undoAll(undos);
  };
  page.stopClearing?.();
  const stopWaiting = startSide(page, change, name, () => {
    stop();
    if (name === 'entry' && change.visit.hasOwnTriggers) page.stopClearing = clearPoseWhenQuiet(node);
    done();
  });
  // By then a phrase has started, and the window has been scrolled for the new page.
  queueMicrotask(() => isPlaying && canAnimate() && undos.push(holdPinned(node)));
  return () => {
    stop();
    stopWaiting();
  };
}

export const createPage = (id: number, location: PageLocation, change?: Change): Page => ({
  id,
  location,
  // A new page is first rendered as `exited`, so that a library which animates changes of its props sees one.
  status: change ? 'exited' : 'entered',
  exit: change?.exit ?? completeSide('exit'),
  entry: change?.entry ?? completeSide('entry'),
});
