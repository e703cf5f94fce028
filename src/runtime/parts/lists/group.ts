// The list engine for a container that any code may change.
import { canAnimate, listen, shared, toElements, undoAll } from '../../dom/index.js';
import type { StyledElement, Target, Undo } from '../../dom/index.js';
import { isPlaying, lifeOf, optionsError, shortcuts, staggerTogether, stateOf } from '../../core/index.js';
import type { Batch, TransitionOptions, XyzEvent } from '../../core/index.js';
import { catchUp } from './catch-up.js';
import { glideFromNote } from './change.js';
import { makeGhosts } from './ghost.js';
import { keepState } from './keep-state.js';
import { comesNear, type Boxes } from './layout.js';
import { noteLook } from './look.js';
import { mute } from './mute.js';
import { noteAtEndOf, noteLayout, takeNote } from './note.js';
import { restorePlacings, STYLE_CHANGES } from './placings.js';
import { playRows } from './play-rows.js';
import { whileRewound } from './rewind.js';

/** What is known of the removed rows that could be seen, from before their removal. */
interface Departure {
  rows: Element[];
  boxes: Boxes;
  /** Holds those near the view to the look that they had. */
  holdLooks: () => Map<Element, Undo>;
}

/** Alpine keeps a template, and Svelte and Lit a comment or an empty text. */
const isMarker = ({ nodeName, nodeValue }: Node): boolean => nodeValue === '' || /^(TEMPLATE|#comment)$/.test(nodeName);

function animateChildren(container: StyledElement, options: TransitionOptions): Undo {
  /** The removed rows that have been put back for their exit, each with what unmutes it. */
  const putBack = new Map<Element, Undo>();
  /** Rows whose exit has just ended, whether it was ours or a call of `leave`. They get no second one. */
  const haveLeft = new Set<Node>();
  const state = keepState(container);
  const observer = new MutationObserver(update);
  /** The children as of the last change. */
  let nodes: Node[] = [...container.childNodes];

  /** The changes of inline styles that came with the present change. */
  let restyled: MutationRecord[] = [];

  const liveRows = (): Element[] => [...container.children].filter((row) => !putBack.has(row));

  function update(all: MutationRecord[]): void {
    const records = all.filter(({ target, attributeName }) => target === container && !attributeName);
    if (records.length === 0 && haveLeft.size === 0) return;
    restyled = all.filter(({ attributeName }) => attributeName);
    const touched = new Set(records.flatMap(({ addedNodes, removedNodes }) => [...addedNodes, ...removedNodes]));
    // Whoever inserts a leaving row, here or elsewhere, has it again. Otherwise it goes, however its exit has ended.
    const reclaimed = [...putBack.keys()].filter((row) => touched.has(row) && row.parentNode);
    bury([...putBack.keys()].filter((row) => haveLeft.has(row) && !reclaimed.includes(row)));
    if (reclaimed.length > 0 || [...touched].some((node) => !haveLeft.has(node))) followChange(touched, reclaimed);

    glideFromNote(container, liveRows().find((row) => !isPlaying(row)) ?? container);
    state.restore(touched);
    nodes = [...container.childNodes];
    haveLeft.clear();
    restyled = [];
    // Our own moves are no change of the page's.
    observer.takeRecords();
  }

  /** The page has added, removed or moved the `touched` nodes. */
  function followChange(touched: Set<Node>, reclaimed: Element[]): void {
    nodes = nodes.filter((node) => node.parentNode || !haveLeft.has(node));
    const known = new Set(nodes);
    const added = liveRows().filter((row) => !known.has(row));
    const detached = nodes.filter((node): node is StyledElement => 'style' in node && !node.parentNode);
    const removed = canAnimate() ? detached.filter((row) => !putBack.has(row)) : [];
    // Muted before they are in the document again, where a radio button would uncheck its successor.
    for (const row of removed) putBack.set(row, mute(row));

    const departure = canAnimate() ? noteAsItWas(touched, removed) : undefined;
    [...reclaimed, ...removed.filter((row) => !departure?.boxes.has(row))].forEach(release);
    insertPutBack();
    catchUp(container, touched);

    // A row that `enter` is already playing keeps that call's options.
    playEntrances(
      [...added, ...reclaimed].filter((row) => row.parentNode === container && stateOf(row) !== 'entering'),
    );
    if (departure && departure.rows.length > 0) playExits(departure);
  }

  /** Has the engine note the list as it was drawn. */
  function noteAsItWas(touched: Set<Node>, removed: Element[]): Departure {
    return whileRewound(container, nodes, touched, () => {
      catchUp(container, touched);
      takeNote(container);
      const placeAnew = restorePlacings(
        restyled,
        new Set([
          container,
          ...nodes.filter((node) => !putBack.has(node as Element) || removed.includes(node as Element)),
        ]),
      );
      const { boxes } = noteLayout(container);
      placeAnew();
      const rows = removed.filter((row) => boxes.has(row));
      const near = rows.filter((row) => comesNear(boxes.get(row)!));
      const hold = noteLook(near);
      return { rows, boxes, holdLooks: () => new Map(hold().map((undo, index) => [near[index]!, undo])) };
    });
  }

  /** In front of the last live row, they leave `:first-child`, `:last-child` and the indexes of most rows alone. */
  function insertPutBack(): void {
    const live = liveRows();
    // A framework that keeps markers among the rows would take them for a part of the last row, and move them with it.
    const hasMarkers = [...container.childNodes].some(isMarker);
    const next = live.length > 1 && !hasMarkers ? live.at(-1)! : null;
    for (const row of putBack.keys()) if (!row.parentNode) container.insertBefore(row, next);
  }

  function playEntrances(rows: Element[]): void {
    if (rows.length > 0) void playRows(rows as StyledElement[], 'in', { ...options, prepare: staggerTogether });
  }

  function playExits({ rows, boxes, holdLooks }: Departure): void {
    const prepare = (batch: Batch): void => {
      const looks = holdLooks();
      makeGhosts(container, rows, boxes);
      for (const [row, undo] of looks) lifeOf(row).playing!.undos.unshift(undo);
      staggerTogether(batch);
    };
    void playRows(rows as StyledElement[], 'out', { ...options, prepare }, (row) => comesNear(boxes.get(row)!));
  }

  function release(row: Element): void {
    if (row.parentNode !== container && stateOf(row) === 'leaving') lifeOf(row).playing!.interrupt();
    putBack.get(row)?.();
    putBack.delete(row);
  }

  function bury(rows: Element[]): void {
    for (const row of rows) row.remove();
    rows.forEach(release);
  }

  function afterExits(): void {
    shortcuts.delete(afterExits);
    if (haveLeft.size > 0) update(observer.takeRecords());
  }

  /** The end of a row's exit is a change too, as the row is then removed or hidden. */
  function onStart({ target, detail }: XyzEvent): void {
    const row = target as Element;
    if (detail.mode !== 'out' || row.parentNode !== container) return;
    lifeOf(row).playing?.undos.push(() => {
      haveLeft.add(row);
      shortcuts.add(afterExits);
      queueMicrotask(afterExits);
    });
    noteAtEndOf(row);
  }

  observer.observe(container, { childList: true, ...STYLE_CHANGES });
  const stopListening = listen(container, 'xyz:start', onStart, { capture: true });

  return () => {
    observer.disconnect();
    stopListening();
    state.stop();
    bury([...putBack.keys()]);
    haveLeft.clear();
  };
}

/** `group` for one container, without the checks of its arguments. */
export const animateOnce = /* @__PURE__ */ shared(animateChildren);

/**
 * Animates the children of a container whenever any code adds, removes or reorders them. Returns a function that stops
 * it.
 *
 * @example
 * const stop = group('#tasks', { xyz: 'fade small' });
 */
export function group(container: Target, options: TransitionOptions = {}): Undo {
  const containers = toElements(container, 'container');
  const error = optionsError(options);
  if (error) throw error;
  const undos = containers.map((element) => animateOnce(element, options));
  return () => undoAll(undos);
}
