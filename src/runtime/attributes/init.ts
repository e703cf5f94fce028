import { badArgument, guard, listen, undoAll, type Undo } from '../dom/index.js';
import { group } from '../lists/index.js';
import { split, type SplitBy } from '../text/index.js';
import { wireReveal } from './reveal.js';
import { restWhenSaved } from './saved-pages.js';
import { syncButtons, TOGGLE_ATTRIBUTE, wireButton } from './toggle-button.js';
import { createTracker, type Root } from './tracker.js';

/** A wrong value is reported, and the text then plays whole. */
function wireSplit(element: Element, by: string): Undo {
  const undos: Undo[] = [];
  guard(() => undos.push(split(element, { by: (by || 'words') as SplitBy })));
  return () => undoAll(undos);
}

/** Children that the parser adds are no change, so this waits for it. */
function wireGroup(container: Element): Undo {
  if (document.readyState !== 'loading') return group(container);
  const undos: Undo[] = [listen(document, 'readystatechange', () => undos.push(group(container)), { once: true })];
  return () => undoAll(undos);
}

/** Wires the `data-xyz-*` attributes in `root`, also on elements added later. Returns a function that undoes it. */
export function init(root: Root = document): Undo {
  if (!root?.querySelectorAll) throw badArgument('root', root, 'a document, a shadow root or an element');
  const wires = {
    [TOGGLE_ATTRIBUTE]: wireButton,
    'data-xyz-split': wireSplit,
    'data-xyz-reveal': wireReveal,
    'data-xyz-group': wireGroup,
  };
  const trackers = Object.entries(wires).map(([attribute, wire]) => createTracker(root, attribute, wire));
  const scan = (node: Node): void => trackers.forEach((tracker) => tracker.scan(node));

  const observer = new MutationObserver((records) => {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName === 'hidden' || attributeName === 'open') syncButtons(target);
      else if (attributeName) scan(target);
      else [...removedNodes, ...addedNodes].forEach(scan);
    }
    syncButtons();
  });
  observer.observe(root, {
    subtree: true,
    childList: true,
    attributeFilter: ['hidden', 'open', ...Object.keys(wires)],
  });
  // `toggle` comes from popovers, and does not bubble. Older dialogs do not fire it, so their `open` is observed.
  const stops = ['xyz:start', 'xyz:end', 'toggle'].map((type) =>
    listen(root, type, (event) => syncButtons(event.target), { capture: true }),
  );
  stops.push(restWhenSaved(root));
  scan(root);
  syncButtons();

  return () => {
    observer.disconnect();
    undoAll(stops);
    for (const tracker of trackers) tracker.stop();
  };
}
