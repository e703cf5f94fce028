import { canAnimate, listen, styleOf, toElements, undoAll, type StyledElement, type Target } from '../../dom/index.js';
import {
  boxPieces,
  durationFor,
  piecesOrSelf,
  lifeOf,
  longestOf,
  optionsError,
  parts,
  stateOf,
  type MoverAnimation,
  timingOf,
  type TransitionOptions,
} from '../../core/index.js';
import { rehearse, type Score } from './rehearse.js';

/** By a call, a class, or an ancestor. */
const isLeaving = (element: StyledElement): boolean =>
  stateOf(element) === 'leaving' || styleOf(piecesOrSelf(element)[0] ?? element).animationName.startsWith('xyz-out');

function perform(element: StyledElement, scores: Score[], options: TransitionOptions): Promise<boolean> {
  const life = lifeOf(element);
  const animations = scores.map(({ target, frames, timing }) =>
    target.animate(frames, { ...timing, fill: 'backwards' }),
  );
  const length = longestOf(animations);
  const loops = length > 0 && animations.some((animation) => timingOf(animation).iterations === Infinity);
  const duration = length > 0 ? durationFor(options, 'in') : 'auto';
  const undos = [boxPieces(element), ...animations.map((animation) => () => animation.cancel())];
  parts.forEach((part) => part.onAnimations?.({ movers: new Map([[element, undos]]) }, animations as MoverAnimation[]));

  return new Promise((resolve) => {
    function end(isComplete: boolean): void {
      undoAll(undos);
      resolve(isComplete);
    }

    function onTime(): void {
      // A background tab does not move animations on.
      if (typeof duration === 'number' || (document.hidden && !loops)) end(true);
      else if (loops) resolve(true);
    }

    const yieldToExit = (): void => {
      if (isLeaving(element)) end(false);
    };
    const timer = setTimeout(onTime, typeof duration === 'number' ? duration : length);
    life.stopAttention = () => end(false);
    undos.push(listen(element, 'xyz:start', yieldToExit), listen(element, 'animationstart', yieldToExit), () => {
      clearTimeout(timer);
      life.stopAttention = undefined;
    });
    void Promise.allSettled(animations.map(({ finished }) => finished)).then(() => end(true));
  });
}

/**
 * Plays an animation once on a visible element, to draw attention to it. The promise resolves to `true` at the end, or
 * to `false` if another `play` or an exit interrupts it.
 *
 * @example
 * await play('#password', { xyz: 'shake' });
 */
export async function play(target: Target, options: TransitionOptions = {}): Promise<boolean> {
  const elements = toElements(target);
  const error = optionsError(options);
  if (error) throw error;
  if (!canAnimate()) return true;

  for (const element of elements) lifeOf(element).stopAttention?.();
  const present = elements.filter((element) => element.isConnected);
  const staying = present.filter((element) => !isLeaving(element));
  parts.forEach((part) => part.onMeasure?.(staying));
  const scores = rehearse(staying.flatMap(piecesOrSelf), options.xyz ?? undefined);
  const scoresOf = (element: StyledElement): Score[] => piecesOrSelf(element).flatMap((mover) => scores.get(mover)!);
  const results = await Promise.all(staying.map((element) => perform(element, scoresOf(element), options)));
  return staying.length === present.length && results.every(Boolean);
}
