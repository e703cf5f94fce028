// The pages on show, and the clock that moves them. It changes their wrappers; a binding only renders them.
import { overrideStyle, setStyle } from '../../runtime/dom.js';
import { guard } from '../../runtime/guard.js';
import type { Undo } from '../../runtime/types.js';
import { undoAll } from '../../runtime/undo.js';
import { after, createPage, playSide, type Change, type Page } from './change.js';
import type { PageLocation } from './history.js';
import { findAnchor, moveFocus, scrollUnder } from './landing.js';

export interface Timeline {
  /** The mounted pages, oldest first. */
  pages: Page[];
  /** The page of the current URL, which may still be waiting to mount. */
  current: Page;
  /** Replaces the current page. `scroll` is a position to restore. */
  change(location: PageLocation, change: Change, scroll?: number): void;
  /** Where the exit comes before the navigation: plays it, then calls `navigate`. Returns a way to call it off. */
  exitFirst?(change: Change, navigate: () => void): Undo;
}

/** Two live pages share the screen. `render` is called whenever `pages` or a status has changed. */
export function createTimeline(first: PageLocation, render: () => void): Timeline {
  const page = createPage(0, first);
  /** Stops what is left of the current page's arrival. */
  let arrival: Undo[] = [];
  let unclip: Undo | undefined;

  function settle(): void {
    if (timeline.pages.length == 1 && timeline.current.status == 'entered') {
      unclip = void unclip?.();
      undoAll(arrival);
    }
    render();
  }

  function leave(old: Page, change: Change, done: () => void): void {
    const node = old.node!;
    Object.assign(old, { status: 'exiting', exit: change.exit, entry: change.entry });
    node.inert = true;
    node.style.zIndex = `${change.exit.zIndex}`;
    change.started.exit!({ ...change.exit, node });
    playSide(old, change, 'exit', () => {
      // Hidden at once, as the render that removes it may come a frame later.
      node.style.visibility = 'hidden';
      node.style.opacity = '0';
      old.status = 'exited';
      render();
      setTimeout(() => {
        timeline.pages = timeline.pages.filter((page) => page != old);
        settle();
      });
      done();
    });
  }

  function enter(page: Page, change: Change, scroll: number | undefined, undos: Undo[]): void {
    const node = page.node!;
    const { y, preventScrollJump } = change.visit;
    const anchor = findAnchor(node, page.location.hash);
    let target = scroll ?? anchor ?? (preventScrollJump ? scrollY : 0);
    if (scroll == null && y != null) guard(() => (target = typeof y == 'function' ? y() : y));
    scrollUnder(
      timeline.pages.flatMap((other) => (other != page && other.node) || []),
      target,
    );

    undos.push(setStyle(node, 'z-index', change.entry.zIndex));
    const visible = new Promise<void>((resolve) => {
      const unveil = change.entry.appearAfter ? setStyle(node, 'visibility', 'hidden') : undefined;
      const show = (): void => {
        unveil?.();
        moveFocus(node, anchor);
        resolve();
      };
      undos.push(after(change.entry.appearAfter, show));
    });
    change.started.entry!({ ...change.entry, node, visible });

    let remaining = 2;
    const finish = (): void => {
      if (--remaining) return;
      page.status = 'entered';
      settle();
    };
    void visible.then(() => page == timeline.current && finish());
    undos.push(playSide(page, change, 'entry', finish));
  }

  const timeline: Timeline = {
    pages: [page],
    current: page,

    change(location, change, scroll) {
      const old = timeline.current;
      const page = (timeline.current = createPage(old.id + 1, location, change));
      undoAll(arrival);
      const undos: Undo[] = (arrival = []);

      const mount = (): void => {
        if (page != timeline.current) return;
        undos.push(
          after(change.entry.delay, () => {
            page.onMount = () => {
              page.onMount = undefined;
              if (page == timeline.current) enter(page, change, scroll, undos);
            };
            timeline.pages = [...timeline.pages, page];
            render();
          }),
        );
      };

      const frame = old.node?.parentElement;
      if (frame && !unclip) {
        // The frame keeps its height while it may be empty, or the page would scroll.
        unclip = overrideStyle(frame, `min-height:${frame.offsetHeight}px;overflow-x:clip;overflow-anchor:none`);
      }

      const isSuccessive = change.visit.mode == 'successive';
      if (old.node) leave(old, change, () => isSuccessive && mount());
      // A page that never mounted has nothing to play.
      else timeline.pages = timeline.pages.filter((other) => other != old);
      if (!old.node || !isSuccessive) mount();
      render();
    },
  };
  return timeline;
}
