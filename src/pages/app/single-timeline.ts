import { canAnimate, overrideStyle, undoAll, type Undo } from '../../runtime/dom/index.js';
import { lifeOf } from '../../runtime/core/index.js';
import { after, createPage, playSide, type Change } from './change.js';
import type { PageLocation } from './location.js';
import { findAnchor, moveFocus } from './landing.js';
import type { Timeline } from './timeline.js';

/** How long an exit holds for a page that is slow to come, in seconds. */
const PATIENCE = 1;

/** For routers that cannot keep the old page alive: one wrapper exits, the router navigates and scrolls, it enters. */
export function createSingleTimeline(first: PageLocation, render: () => void): Timeline {
  const page = createPage(0, first);
  const undos: Undo[] = [];
  let ownStyle: string | undefined;

  function begin(status: 'exiting' | 'entering' | 'entered', change: Change): HTMLElement {
    const node = page.node!;
    undoAll(undos);
    lifeOf(node).playing?.interrupt();
    for (const animation of canAnimate() ? node.getAnimations() : []) animation.cancel();
    // Triggers expect a fresh wrapper, and an animation library may have left its last pose on this one.
    ownStyle ??= node.style.cssText;
    node.style.cssText = ownStyle;
    if (status !== 'entered') undos.push(overrideStyle(node.parentElement!, 'overflow-x:clip;overflow-anchor:none'));
    node.inert = status === 'exiting';
    Object.assign(page, { status, exit: change.exit, entry: change.entry });
    render();
    return node;
  }

  return {
    pages: [page],
    current: page,

    exitFirst(change, navigate) {
      const node = begin('exiting', change);
      const callOff = (): void => {
        if (page.status === 'exiting' && page.exit === change.exit) begin('entered', change);
      };
      change.started.exit!({ ...change.exit, node });
      undos.push(
        playSide(page, change, 'exit', () => {
          node.style.visibility = 'hidden';
          undos.push(after(PATIENCE, callOff));
          navigate();
        }),
      );
      return callOff;
    },

    change(location, change) {
      const node = begin('entering', change);
      page.location = location;
      moveFocus(node, findAnchor(node, location.hash));
      change.started.entry!({ ...change.entry, node, visible: Promise.resolve() });
      undos.push(
        playSide(page, change, 'entry', () => {
          undoAll(undos);
          page.status = 'entered';
          render();
        }),
      );
    },
  };
}
