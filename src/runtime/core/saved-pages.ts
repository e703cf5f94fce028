// Turbo and htmx keep a copy of a page for Back. A copy has our classes and attributes, but nothing that ends them.
import { listen, type Undo } from '../dom/index.js';
import { holdExits, hurry } from './hurry.js';
import { parts } from './parts.js';

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Keeps anything that waits or plays out of those copies. */
export function restWhenSaved(root: ParentNode): Undo[] {
  function restUntil(copied: Promise<void>): void {
    hurry();
    for (const part of parts.values()) void copied.then(part.onCopy?.(root));
  }

  const beforeHtmxCopies = (): void => restUntil(Promise.resolve());
  const beforeTurboCopies = (): void => {
    // It copies a task later. By then a page's own `turbo:before-render` listener may have asked for an exit.
    const copied = nextTask().then(nextTask);
    restUntil(copied);
    holdExits(copied);
  };
  return [
    listen(document, 'turbo:before-cache', beforeTurboCopies),
    listen(document, 'htmx:beforeHistorySave', beforeHtmxCopies),
    listen(document, 'htmx:history:cache:before:save', beforeHtmxCopies),
  ];
}
