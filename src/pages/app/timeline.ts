// The pages on show, and the clock that moves them. It changes their wrappers; a binding only renders them.
import { guard, isGiven, overrideStyle, setStyle, undoAll, type Undo } from '../../runtime/dom/index.js';
import { after, createPage, playSide, type Change, type Page } from './change.js';
import type { PageLocation } from './location.js';
import { findAnchor, moveFocus, pin, scrollToPlace } from './landing.js';
import type { Visit } from './visit.js';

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

/** Where a new page starts, unless Back or Forward restores a position. */
function landingPlace({ y, preventScrollJump }: Visit, anchor: Element | null): number | Element {
  let place = anchor ?? (preventScrollJump ? scrollY : 0);
  guard(() => {
    if (isGiven(y)) place = typeof y === 'function' ? y() : y;
  });
  return place;
}

/** Two live pages share the screen. `render` is called whenever `pages` or a status has changed. */
export function createTimeline(first: PageLocation, render: () => void): Timeline {
  const firstPage = createPage(0, first);
  const timeline: Timeline = { pages: [firstPage], current: firstPage, change: replacePage };
  /** Stops what is left of the current page's arrival. */
  const arrival: Undo[] = [];
  const frameStyles: Undo[] = [];

  function replacePage(location: PageLocation, change: Change, scroll?: number): void {
    const old = timeline.current;
    const page = createPage(old.id + 1, location, change);
    timeline.current = page;
    undoAll(arrival);
    holdFrame(old.node?.parentElement);

    const mountNext = (): void => mount(page, change, scroll);
    if (old.node && change.visit.mode === 'successive') {
      leave(old, change, mountNext);
    } else {
      // A page that never mounted has nothing to play.
      if (old.node) leave(old, change);
      else drop(old);
      mountNext();
    }
    render();
  }

  /** The frame keeps its height while it may be empty, or the page would scroll. */
  function holdFrame(frame?: HTMLElement | null): void {
    if (!frame || frameStyles.length > 0) return;
    frameStyles.push(overrideStyle(frame, `min-height:${frame.offsetHeight}px;overflow-x:clip;overflow-anchor:none`));
  }

  function leave(old: Page, change: Change, done?: () => void): void {
    const node = old.node!;
    Object.assign(old, { status: 'exiting', exit: change.exit, entry: change.entry });
    const unpin = pin(node);
    node.inert = true;
    node.style.zIndex = String(change.exit.zIndex);
    change.started.exit!({ ...change.exit, node });
    playSide(old, change, 'exit', () => {
      // Hidden at once, as the render that removes it may come a frame later.
      node.style.visibility = 'hidden';
      node.style.opacity = '0';
      unpin();
      old.status = 'exited';
      render();
      setTimeout(() => {
        drop(old);
        settle();
      });
      done?.();
    });
  }

  function drop(page: Page): void {
    timeline.pages = timeline.pages.filter((other) => other !== page);
  }

  function mount(page: Page, change: Change, scroll?: number): void {
    if (page !== timeline.current) return;
    // It is rendered as `exited`, and at once again as `entering`, when it may have more to show.
    page.onCommit = (status) => {
      if (page !== timeline.current) return;
      if (status === 'exited') {
        page.status = 'entering';
        render();
      } else {
        page.onCommit = undefined;
        enter(page, change, scroll);
      }
    };
    const add = (): void => {
      timeline.pages = [...timeline.pages, page];
      render();
    };
    arrival.push(after(change.entry.delay, add));
  }

  function enter(page: Page, change: Change, scroll?: number): void {
    const node = page.node!;
    const anchor = findAnchor(node, page.location.hash);
    scrollToPlace(scroll ?? landingPlace(change.visit, anchor));

    arrival.push(setStyle(node, 'z-index', change.entry.zIndex));
    const visible = unveil(node, change.entry.appearAfter, anchor);
    change.started.entry!({ ...change.entry, node, visible });

    const finish = (): void => {
      if (page !== timeline.current) return;
      page.status = 'entered';
      settle();
    };
    const finishOnceVisible = (): void => {
      void visible.then(finish);
    };
    arrival.push(playSide(page, change, 'entry', finishOnceVisible));
  }

  /** Keeps a page invisible for `seconds`, and then gives it the focus. */
  function unveil(node: HTMLElement, seconds: number, anchor: HTMLElement | null): Promise<void> {
    const removeVeil = seconds > 0 ? setStyle(node, 'visibility', 'hidden') : undefined;
    return new Promise((resolve) => {
      const show = (): void => {
        removeVeil?.();
        moveFocus(node, anchor);
        resolve();
      };
      arrival.push(after(seconds, show));
    });
  }

  function settle(): void {
    if (timeline.pages.length === 1 && timeline.current.status === 'entered') {
      undoAll(frameStyles);
      undoAll(arrival);
    }
    render();
  }

  return timeline;
}
