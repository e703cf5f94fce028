import { listen, undoAll, type Undo } from '../dom/index.js';

export interface FocusKeeper {
  /** Must run in the microtask after the move. */
  restore(): void;
  stop: Undo;
}

/** Moving a node drops its focus. This remembers where in a container the focus was, to give it back. */
export function keepFocus(container: Element): FocusKeeper {
  let focused: HTMLElement | undefined;
  const note = (): void => {
    const active = (container.getRootNode() as Document).activeElement as HTMLElement;
    focused = container.contains(active) ? active : undefined;
  };
  // Chromium fires `focusout` for a move too, so the element is forgotten only after the move has been seen.
  const noteAfterObservers = (): void => queueMicrotask(() => queueMicrotask(note));

  note();
  const stops = [listen(container, 'focusin', note), listen(container, 'focusout', noteAfterObservers)];
  return {
    restore() {
      if (document.activeElement === document.body) focused?.focus({ preventScroll: true });
    },
    stop: () => undoAll(stops),
  };
}
