// `data-xyz-play`.
import { lifeOf } from '../../core/index.js';
import { badArgument, listen, report, undoAll, type Undo } from '../../dom/index.js';
import { play } from './play.js';

/** A second start would shake the element out from under the pointer and back for ever. */
function onHover(element: Element): Undo[] {
  const playOnce = (): void => {
    if (!lifeOf(element).stopAttention) void play(element);
  };
  return [
    listen(element, 'pointerenter', ({ pointerType }: PointerEvent) => pointerType !== 'touch' && playOnce()),
    listen(element, 'focus', () => element.matches(':focus-visible') && playOnce()),
  ];
}

function onEvent(element: Element, name: string): Undo[] {
  if (name === 'hover') return onHover(element);
  const playAnew = (): void => {
    void play(element);
  };
  // `invalid` does not bubble, so a form or a wrapper hears it only on the way down.
  if (name === 'click' || name === 'invalid') {
    return [listen(element, name, playAnew, { capture: true })];
  }
  report(badArgument('data-xyz-play', name, '"click", "hover" or "invalid"'));
  return [];
}

export function wirePlay(element: Element, value: string): Undo {
  const stops = value
    .trim()
    .split(/\s+/)
    .flatMap((name) => onEvent(element, name));
  return () => undoAll(stops);
}
