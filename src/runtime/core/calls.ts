// The calls that show and hide.
import { badArgument, isGiven, toElements, type StyledElement, type Target } from '../dom/index.js';
import { exitsHeld } from './hurry.js';
import { optionsError } from './options.js';
import { parts } from './parts.js';
import { headingOf, lifeOf } from './state.js';
import { isDialogOrPopover, setOpen } from './top-layer.js';
import { transition } from './transition.js';
import type { LeaveOptions, Mode, TransitionOptions } from './types.js';
import { hide, isHidden, show } from './visibility.js';

function putAway(elements: StyledElement[], { remove }: LeaveOptions): void {
  for (const element of elements) {
    parts.forEach((part) => part.onHide?.(element));
    setOpen(element, false);
  }
  if (!remove) hide(elements.filter((element) => !isDialogOrPopover(element)));
}

async function call(target: Target, mode: Mode, given: LeaveOptions = {}): Promise<boolean> {
  const elements = toElements(target);
  // Despite a wrong option, the content ends as asked. The error comes afterwards.
  const error = optionsError(given);
  const options = error ? {} : given;
  if (mode === 'out' && exitsHeld) await exitsHeld;

  for (const element of elements) {
    // The latest call decides, so it cancels a turn in a swap.
    lifeOf(element).queued = undefined;
    if (mode !== 'out') {
      show(element);
      if (element.isConnected) setOpen(element, true);
      parts.forEach((part) => part.onShow?.(element, () => leave(element, options)));
    }
  }
  const onFinish = (finished: StyledElement[]): void => {
    if (mode === 'out') putAway(finished, options);
  };
  const isComplete = await transition(elements, mode, { ...options, onFinish });
  if (error) throw error;
  return isComplete;
}

/** Shows the target and plays `xyz-in`. Resolves to true when finished, or to false when a later call took over. */
export const enter = (target: Target, options?: TransitionOptions): Promise<boolean> => call(target, 'in', options);

/** Like `enter`, with `xyz-appear`. */
export const appear = (target: Target, options?: TransitionOptions): Promise<boolean> =>
  call(target, 'appear', options);

/** Plays `xyz-out`, then hides the target, or detaches it with `remove`. Resolves like `enter`. */
export const leave = (target: Target, options?: LeaveOptions): Promise<boolean> => call(target, 'out', options);

/** Whether an element is hidden or on its way out. */
export function isAway(element: Element): boolean {
  const heading = headingOf(element);
  return heading ? heading === 'out' : isHidden(element);
}

/** Enters each element that is hidden or leaving, and leaves the others. `force` decides for all: true enters. */
export async function toggle(target: Target, force?: boolean, options?: LeaveOptions): Promise<boolean> {
  const elements = toElements(target);
  if (isGiven(force) && typeof force !== 'boolean') throw badArgument('force', force, 'a boolean');
  const shouldEnter = (element: Element): boolean => force ?? isAway(element);
  const entering = elements.filter(shouldEnter);
  const leaving = elements.filter((element) => !shouldEnter(element));
  const results = await Promise.all([enter(entering, options), leave(leaving, options)]);
  return results.every(Boolean);
}
