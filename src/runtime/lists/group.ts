import { listen, shared, styleOf, toElements, undoAll } from '../dom/index.js';
import type { StyledElement, Target, Undo } from '../dom/index.js';
import { optionsError, staggerTogether, stateOf, transition } from '../play/index.js';
import type { TransitionOptions, XyzEvent } from '../play/index.js';
import { catchUp } from './catch-up.js';
import { createGhosts, position, type Ghost } from './ghost.js';
import { glide } from './glide.js';
import { keepFocus } from './keep-focus.js';
import { measure, type Layout } from './layout.js';

function animateChildren(container: StyledElement, given: TransitionOptions): Undo {
  const options = { ...given, prepare: staggerTogether };
  const ghosts = new Map<Element, Ghost>();
  const positioning: Undo[] = [];
  const focus = keepFocus(container);

  const liveChildren = (): StyledElement[] =>
    ([...container.children] as StyledElement[]).filter((child) => !ghosts.has(child));
  let layout = measure(container, liveChildren());

  function remeasure(): void {
    layout = measure(container, liveChildren());
  }

  function release(element: Element): void {
    undoAll(ghosts.get(element)?.undos ?? []);
    ghosts.delete(element);
    if (ghosts.size === 0) undoAll(positioning);
  }

  function bury(gone: Ghost[]): void {
    for (const { element } of gone) element.remove();
    for (const { element } of gone) release(element);
  }

  function playEntrances(added: StyledElement[], moved: StyledElement[]): void {
    catchUp(moved);
    // A new child that `enter` is already playing keeps that call's options.
    const entering = [
      ...added.filter((child) => stateOf(child) !== 'entering'),
      ...moved.filter((child) => stateOf(child) === 'entering'),
    ];
    if (entering.length > 0) void transition(entering, 'in', options);
  }

  async function playExits(removed: Element[], before: Layout): Promise<void> {
    if (styleOf(container).position === 'static' && positioning.length === 0) positioning.push(position(container));
    const created = createGhosts(container, removed, before.children);
    for (const ghost of created) ghosts.set(ghost.element, ghost);
    // Putting them back is no change of the page's.
    mutations.takeRecords();
    const elements = created.map(({ element }) => element);
    catchUp(elements);
    await transition(elements, 'out', options);
    // Even if another call took the exit over, a child that was removed must go.
    bury(created.filter((ghost) => ghosts.get(ghost.element) === ghost));
  }

  function update(records: MutationRecord[]): void {
    const before = layout;
    const taken = records.flatMap(({ removedNodes }) => [...removedNodes] as StyledElement[]);
    // Whoever puts a leaving child back, or takes it away, has it again.
    taken.forEach(release);
    focus.restore();

    // Entrances start before measuring, as one that expands makes its own room.
    const added = liveChildren().filter((child) => !before.children.has(child));
    const moved = taken.filter((child) => child.parentNode === container);
    playEntrances(added, moved);
    remeasure();

    const removed = [...before.children.keys()].filter((child) => !layout.children.has(child));
    for (const child of removed) resizes.unobserve(child);
    for (const child of added) resizes.observe(child);

    glide(container, before, layout);
    const leaving = removed.filter((child) => !child.parentNode && before.children.get(child)!.width > 0);
    if (leaving.length > 0) void playExits(leaving, before);
  }

  const mutations = new MutationObserver(update);
  // Keeps the places fresh without polling: they change only when something is resized.
  const resizes = new ResizeObserver(remeasure);
  mutations.observe(container, { childList: true });
  for (const element of [container, ...container.children]) resizes.observe(element);
  // A child that has played its own exit, through `leave`, counts as unseen and gets no second one.
  const stopListening = listen(container, 'xyz:end', ({ target, detail }: XyzEvent) => {
    const box = layout.children.get(target as Element);
    if (box && detail.mode === 'out') box.width = 0;
  });

  return () => {
    mutations.disconnect();
    resizes.disconnect();
    stopListening();
    focus.stop();
    bury([...ghosts.values()]);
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
