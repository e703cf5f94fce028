// The elements of one transition, which end together, so that hiding one does not move or restagger the rest.
import { undoAll, type StyledElement, type Undo } from '../dom/index.js';
import { shortcuts } from './hurry.js';
import { isPlaying, lifeOf, type Playing } from './state.js';
import type { LeaveOptions, Mode } from './types.js';

const NESTED = '.xyz-nested,.xyz-in-nested,.xyz-out-nested,.xyz-appear-nested,xyz-piece';

/** The elements that move in a transition, each with the list of what must be undone when it comes out of it. */
export type Movers = Map<StyledElement, Undo[]>;

export interface BatchSettings extends LeaveOptions {
  /** May write styles before the animations start. */
  prepare?(batch: Batch): void;
  /** Picks the moment for taking the class off, once the motion is over. By default, that is at once. */
  pickEnd?(end: () => void): void;
  /** Gets the elements that no later call took over, in the task that removes their class. */
  onFinish?(elements: StyledElement[]): void;
}

export interface Batch {
  mode: Mode;
  options: BatchSettings;
  /** The elements that no later call has taken over. */
  owned: Movers;
  /** All its elements and their nested elements. A nested one shares the undo list of its owner. */
  movers: Movers;
  /** False once a later call has taken any element over. */
  isComplete: boolean;
  timer?: number;
  resolve(isComplete: boolean): void;
  shortcut: () => void;
}

/** The elements and those nested in them now. */
export function moversOf(owned: Movers): Movers {
  const movers: Movers = new Map();
  for (const [element, undos] of owned) {
    for (const mover of [element, ...element.querySelectorAll<StyledElement>(NESTED)]) movers.set(mover, undos);
  }
  return movers;
}

export function createBatch(
  elements: StyledElement[],
  mode: Mode,
  options: BatchSettings,
  resolve: Batch['resolve'],
): Batch {
  const owned: Movers = new Map(elements.map((element) => [element, []]));
  const movers = moversOf(owned);
  const batch: Batch = { mode, options, owned, movers, isComplete: true, resolve, shortcut: () => finish(batch) };
  shortcuts.add(batch.shortcut);
  return batch;
}

/** Takes each element from the transition that it is in, if any, and notes that it is now in this one. */
export function takeOver(batch: Batch): void {
  for (const [element, undos] of batch.owned) {
    const life = lifeOf(element);
    life.playing?.interrupt();
    const playing: Playing = {
      mode: batch.mode,
      startTime: performance.now(),
      isFresh: true,
      undos,
      interrupt() {
        batch.isComplete = false;
        release(batch, element);
        if (batch.owned.size === 0) settle(batch);
      },
    };
    life.playing = playing;
    queueMicrotask(() => {
      playing.isFresh = false;
    });
  }
}

function release({ owned }: Batch, element: StyledElement): void {
  undoAll(owned.get(element)!);
  owned.delete(element);
  lifeOf(element).playing = undefined;
}

/** Resolves the promise. The elements stay in the transition, as those of an entrance that loops must. */
export function settle(batch: Batch): void {
  clearTimeout(batch.timer);
  shortcuts.delete(batch.shortcut);
  batch.resolve(batch.isComplete);
}

export function announce(type: 'xyz:start' | 'xyz:end', elements: Iterable<Element>, mode: Mode): void {
  for (const element of elements) {
    element.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, detail: { mode } }));
  }
}

/** Brings the elements to rest. A second call finds none left. */
export function finish(batch: Batch): void {
  const { mode, options } = batch;
  const finished = [...batch.owned.keys()];
  settle(batch);
  for (const element of finished) release(batch, element);
  options.onFinish?.(finished);
  // Makes the browser see that the class is gone, or the same entrance could not play again in this frame.
  if (mode !== 'out' && !options.pickEnd) finished[0]?.checkVisibility?.();
  announce('xyz:end', finished, mode);

  if (mode === 'out' && options.remove) {
    // A listener may have brought one back.
    for (const element of finished) if (!isPlaying(element)) element.remove();
  }
}
