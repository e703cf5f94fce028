// Turbo and htmx keep a copy of a page for Back. A copy has our classes and attributes, but nothing that ends them.
import { listen, undoAll, type Undo } from '../dom/index.js';
import { holdExits, hurry } from '../play/index.js';
import { unmarkWaiting } from '../reveals/index.js';
import type { Root } from './tracker.js';

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

function restUntil(root: Root, copied: Promise<void>): void {
  hurry();
  void copied.then(unmarkWaiting(root));
}

/** Keeps anything that waits or plays out of those copies. */
export function restWhenSaved(root: Root): Undo {
  const beforeHtmxCopies = (): void => restUntil(root, Promise.resolve());
  const beforeTurboCopies = (): void => {
    // It copies a task later. By then a page's own `turbo:before-render` listener may have asked for an exit.
    const copied = nextTask().then(nextTask);
    restUntil(root, copied);
    holdExits(copied);
  };
  const stops = [
    listen(document, 'turbo:before-cache', beforeTurboCopies),
    listen(document, 'htmx:beforeHistorySave', beforeHtmxCopies),
    listen(document, 'htmx:history:cache:before:save', beforeHtmxCopies),
  ];
  return () => undoAll(stops);
}
