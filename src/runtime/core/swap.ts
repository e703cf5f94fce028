import { badArgument, toElements, type StyledElement, type Target } from '../dom/index.js';
import { enter, leave } from './calls.js';
import { shortcuts } from './hurry.js';
import { optionsError } from './options.js';
import { needPart } from './parts.js';
import { lifeOf, type Queued } from './state.js';
import type { LeaveOptions, SwapOptions } from './types.js';

/** Notes where the leaving elements are. Call the result once both transitions have started, to put all in one place. */
export type Cross = (leaving: StyledElement[], arriving: StyledElement[]) => (() => void) | undefined;

interface Half {
  mode: 'in' | 'out';
  elements: StyledElement[];
}

const playHalf = ({ mode, elements }: Half, options: LeaveOptions): Promise<boolean> =>
  mode === 'in' ? enter(elements, options) : leave(elements, options);

async function playTogether(halves: Half[], options: LeaveOptions): Promise<boolean> {
  const results = await Promise.all(halves.map((half) => playHalf(half, options)));
  return results.every(Boolean);
}

async function playInTurn(first: Half, second: Half, options: LeaveOptions): Promise<boolean> {
  // If an earlier swap is still making room for one of the first half, this one waits for it too.
  const earlierTurns = first.elements.flatMap((element) => lifeOf(element).queued?.turn ?? []);
  const firstResult = playHalf(first, options);
  const queued: Queued = { mode: second.mode, turn: Promise.all([firstResult, ...earlierTurns]) };
  for (const element of second.elements) lifeOf(element).queued = queued;

  async function playSecond(): Promise<boolean> {
    // A later call has taken the others out of the queue.
    const due = second.elements.filter((element) => lifeOf(element).queued === queued);
    const results = await Promise.all([firstResult, playHalf({ ...second, elements: due }, options)]);
    return results.every(Boolean) && due.length === second.elements.length;
  }

  let result: Promise<boolean> | undefined;
  const shortcut = (): void => {
    result = playSecond();
  };
  shortcuts.add(shortcut);
  await queued.turn;
  shortcuts.delete(shortcut);
  return result ?? playSecond();
}

function swapError(options: SwapOptions): TypeError | undefined {
  const mode = options?.mode;
  const isKnown = mode === undefined || ['together', 'out-in', 'in-out', 'cross'].includes(mode);
  return isKnown
    ? optionsError(options, ['mode'])
    : badArgument('mode', mode, '"together", "out-in", "in-out" or "cross"');
}

/** Leaves `from` and enters `to`. Resolves to true when both finished, or to false when a later call took over. */
export async function swap(from: Target, to: Target, options: SwapOptions = {}): Promise<boolean> {
  const arriving = new Set(toElements(to, 'to'));
  const entrance: Half = { mode: 'in', elements: [...arriving] };
  const exit: Half = { mode: 'out', elements: toElements(from, 'from').filter((element) => !arriving.has(element)) };

  const error = swapError(options);
  if (error) {
    await playTogether([exit, entrance], {});
    throw error;
  }

  const { mode, ...rest } = options;
  if (mode === 'out-in') return playInTurn(exit, entrance, rest);
  if (mode === 'in-out') return playInTurn(entrance, exit, rest);
  const cross = mode === 'cross' ? (needPart('cross')?.engine as Cross | undefined) : undefined;
  const overlap = cross?.(exit.elements, entrance.elements);
  const result = playTogether([exit, entrance], rest);
  overlap?.();
  return result;
}
