// The list engine for a container that any code may change.
import { canAnimate, listen, overrideStyle, shared, toElements, undoAll } from '../dom/index.js';
import type { StyledElement, Target, Undo } from '../dom/index.js';
import { isPlaying, lifeOf, optionsError, staggerTogether, stateOf, transition } from '../play/index.js';
import type { Mode, TransitionOptions, XyzEvent } from '../play/index.js';
import { catchUp } from './catch-up.js';
import { glideFromNote } from './change.js';
import { keepState } from './keep-state.js';
import { comesNear } from './layout.js';
import { noteLook } from './look.js';
import { mute } from './mute.js';
import { noteAtEndOf, noteLayout, takeNote } from './note.js';
import { whileRewound } from './rewind.js';

function animateChildren(container: StyledElement, given: TransitionOptions): Undo {
  const options = { ...given, prepare: staggerTogether };
  /** The removed rows that have been put back for their exit, each with what to undo when it goes. */
  const putBack = new Map<Element, Undo[]>();
  /** Rows whose exit has just ended, whether it was ours or a call of `leave`. They get no second one. */
  const haveLeft = new Set<Node>();
  const state = keepState(container);
  const observer = new MutationObserver(update);
  /** The children as of the last change. */
  let nodes: Node[] = [...container.childNodes];

  const liveRows = (): Element[] => [...container.children].filter((row) => !putBack.has(row));

  function update(records: MutationRecord[]): void {
    const touched = new Set(records.flatMap(({ addedNodes, removedNodes }) => [...addedNodes, ...removedNodes]));
    if ([...touched].some((node) => !haveLeft.has(node))) followChange(touched);
    glideFromNote(container, liveRows().find((row) => !isPlaying(row)) ?? container);
    state.restore(touched);
    nodes = [...container.childNodes];
    haveLeft.clear();
    // Our own moves are no change of the page's.
    observer.takeRecords();
  }

  /** The page has added, removed or moved the `touched` nodes. */
  function followChange(touched: Set<Node>): void {
    nodes = nodes.filter((node) => node.parentNode || !haveLeft.has(node));
    const known = new Set(nodes);
    const added = liveRows().filter((row) => !known.has(row) && stateOf(row) !== 'entering');
    if (!canAnimate()) {
      play(added, 'in');
      return;
    }
    // Whoever inserts a leaving row, here or elsewhere, has it again.
    const reclaimed = [...putBack.keys()].filter((row) => touched.has(row) && row.parentNode);
    const detached = nodes.filter((node): node is StyledElement => 'style' in node && !node.parentNode);
    const removed = detached.filter((row) => !putBack.has(row));
    // Muted before they are in the document again, where a radio button would uncheck its successor.
    for (const row of removed) putBack.set(row, [mute(row)]);

    const { seen, holdLooks } = noteAsItWas(touched, removed);
    [...reclaimed, ...removed.filter((row) => !seen.has(row))].forEach(release);
    insertPutBack();
    catchUp(container, touched);
    holdLooks();

    const entering = [...added, ...reclaimed].filter((row) => row.parentNode === container);
    play(entering, 'in');
    for (const row of seen) putBack.get(row)!.push(overrideStyle(row, 'position:absolute'));
    play([...seen], 'out');
  }

  /** Notes the list as it was drawn, which of the `removed` rows were `seen` in it, and how those looked. */
  function noteAsItWas(touched: Set<Node>, removed: Element[]): { seen: Set<Element>; holdLooks: () => void } {
    return whileRewound(container, nodes, touched, () => {
      catchUp(container, touched);
      takeNote(container);
      const { boxes } = noteLayout(container);
      const seen = removed.filter((row) => boxes.has(row));
      const near = seen.filter((row) => comesNear(boxes.get(row)!));
      const hold = noteLook(near);
      const holdLooks = (): void => hold().forEach((undo, index) => putBack.get(near[index]!)!.push(undo));
      return { seen: new Set(seen), holdLooks };
    });
  }

  /** In front of the last live row, they leave `:first-child`, `:last-child` and the indexes of most rows alone. */
  function insertPutBack(): void {
    const live = liveRows();
    const next = live.length > 1 ? live.at(-1)! : null;
    for (const row of putBack.keys()) if (!row.parentNode) container.insertBefore(row, next);
  }

  function play(rows: Element[], mode: Mode): void {
    if (rows.length > 0) void transition(rows as StyledElement[], mode, options);
  }

  function release(row: Element): void {
    if (row.parentNode !== container && stateOf(row) === 'leaving') lifeOf(row).playing!.interrupt();
    undoAll(putBack.get(row) ?? []);
    putBack.delete(row);
  }

  function bury(rows: Element[]): void {
    for (const row of rows) row.remove();
    rows.forEach(release);
  }

  /** Even if another call took its exit over, a row that was removed must go. */
  function afterExits(): void {
    if (haveLeft.size === 0) return;
    bury([...putBack.keys()].filter((row) => haveLeft.has(row)));
    update(observer.takeRecords());
  }

  /** The end of a row's exit is a change too, as the row is then removed or hidden. */
  function onStart({ target, detail }: XyzEvent): void {
    const row = target as Element;
    if (detail.mode !== 'out' || row.parentNode !== container) return;
    lifeOf(row).playing?.undos.push(() => {
      haveLeft.add(row);
      queueMicrotask(afterExits);
    });
    noteAtEndOf(row);
  }

  observer.observe(container, { childList: true });
  const stopListening = listen(container, 'xyz:start', onStart, { capture: true });

  return () => {
    observer.disconnect();
    stopListening();
    state.stop();
    bury([...putBack.keys()]);
    haveLeft.clear();
  };
}

const animateOnce = /* @__PURE__ */ shared(animateChildren);

/** Animates a container's children as any code adds, removes or reorders them. Returns a function that undoes it. */
export function group(container: Target, options: TransitionOptions = {}): Undo {
  const containers = toElements(container, 'container');
  const error = optionsError(options);
  if (error) throw error;
  const undos = containers.map((element) => animateOnce(element, options));
  return () => undoAll(undos);
}
