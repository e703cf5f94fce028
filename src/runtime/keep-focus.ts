import { listen } from './dom.js';
import type { Undo } from './types.js';
import { undoAll } from './undo.js';

/** Moving a node drops its focus. `restore` gives it back, and must run in the microtask after the move. */
export function keepFocus(container: Element): [restore: () => void, stop: Undo] {
  let focused: HTMLElement | undefined;
  const note = (): void => {
    const active = (container.getRootNode() as Document).activeElement as HTMLElement;
    focused = container.contains(active) ? active : undefined;
  };
  note();
  const stops = [
    listen(container, 'focusin', note),
    // Chromium fires this for a move too, so the element is forgotten only after the move has been seen.
    listen(container, 'focusout', () => void Promise.resolve().then().then(note)),
  ];
  return [
    () => {
      if (document.activeElement == document.body) focused?.focus({ preventScroll: true });
    },
    () => undoAll(stops),
  ];
}
