// Turbo and htmx keep a copy of a page for Back. A copy has our classes and attributes, but nothing that ends them.
import { listen, type Undo } from '../dom/index.js';
import { holdExits, hurry } from './hurry.js';
import { parts, type Part } from './parts.js';

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

function restWhenSaved(root: ParentNode): Undo[] {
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

/** Keeps anything that waits or plays out of those copies. It plugs in as a part does, as only transitions need it. */
export const savedPages: Part = { name: 'saved pages', onInit: restWhenSaved };
