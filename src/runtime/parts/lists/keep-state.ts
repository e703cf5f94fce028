import { listen, restoreScrolls, scrollOf, undoAll, type Scrolls, type Undo } from '../../dom/index.js';

export interface StateKeeper {
  /** Gives rows back what they lost by being moved. It must run in the microtask after the move. */
  restore(moved: Set<Node>): void;
  stop: Undo;
}

/** A row that is taken out of the document loses its focus and scroll positions, before any observer hears of it. */
export function keepState(container: Element): StateKeeper {
  const scrolls: Scrolls = new Map();
  let focused: HTMLElement | undefined;

  const noteFocus = (): void => {
    const active = (container.getRootNode() as Document).activeElement as HTMLElement;
    focused = container.contains(active) ? active : undefined;
  };
  // Chromium fires `focusout` for a move too, so the element is forgotten only after the move has been seen.
  const noteFocusAfterObservers = (): void => queueMicrotask(() => queueMicrotask(noteFocus));
  const noteScroll = ({ target }: Event): void => {
    if (target !== container) scrolls.set(target as Element, scrollOf(target as Element));
  };

  noteFocus();
  const stops = [
    listen(container, 'focusin', noteFocus),
    listen(container, 'focusout', noteFocusAfterObservers),
    listen(container, 'onscrollend' in container ? 'scrollend' : 'scroll', noteScroll, { capture: true }),
  ];
  return {
    restore(moved) {
      if (document.activeElement === document.body) focused?.focus({ preventScroll: true });
      for (const scroller of scrolls.keys()) if (!container.contains(scroller)) scrolls.delete(scroller);
      const wasMoved = (scroller: Element): boolean => [...moved].some((row) => row.contains(scroller));
      restoreScrolls(new Map([...scrolls].filter(([scroller]) => wasMoved(scroller))));
    },
    stop: () => undoAll(stops),
  };
}
