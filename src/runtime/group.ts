import { optionsError, toElements } from './arguments.js';
import { catchUp } from './catch-up.js';
import { listen, styleOf } from './dom.js';
import { createGhosts, position } from './ghost.js';
import { glide } from './glide.js';
import { keepFocus } from './keep-focus.js';
import { measure } from './layout.js';
import { shared } from './shared.js';
import { staggerTogether } from './sibling-index.js';
import { playing, transition } from './transition.js';
import type { StyledElement, Target, TransitionOptions, Undo, XyzEvent } from './types.js';
import { undoAll } from './undo.js';

const animateChildren = /* @__PURE__ */ shared((container: StyledElement, options: TransitionOptions) => {
  /** Removed children that are back for their exit, each with its undo list. */
  const ghosts = new Map<Element, Undo[]>();
  const [restoreFocus, stopKeepingFocus] = keepFocus(container);
  let unposition: Undo | undefined;

  const liveChildren = (): StyledElement[] =>
    ([...container.children] as StyledElement[]).filter((child) => !ghosts.has(child));
  let layout = measure(container, liveChildren());

  const release = (ghost: Element): void => {
    undoAll(ghosts.get(ghost) ?? []);
    if (ghosts.delete(ghost) && !ghosts.size) unposition = void unposition?.();
  };

  const bury = (gone: Element[]): void => {
    for (const ghost of gone) ghost.remove();
    gone.forEach(release);
  };

  const update = (records: MutationRecord[]): void => {
    // Whoever puts a leaving child back, or takes it away, has it again.
    const taken = records.flatMap(({ removedNodes }) => [...removedNodes] as StyledElement[]);
    taken.forEach(release);
    restoreFocus();

    // Entrances start before measuring, as one that expands makes its own room.
    const before = layout;
    const added = liveChildren().filter((child) => !before.children.has(child));
    // A child that `enter` is already playing keeps that call's options.
    const entering = added.filter((child) => playing.get(child)?.[0] != false);
    const interrupted = catchUp(taken.filter((child) => child.parentNode == container));
    entering.push(...interrupted.filter((child) => !playing.get(child)![0]));
    if (entering[0]) void transition(entering, 'in', options, undefined, staggerTogether);

    layout = measure(container, liveChildren());
    const removed = [...before.children].filter(([child]) => !layout.children.has(child));
    const leaving = removed.filter(([child, box]) => !child.parentNode && box[2]);
    for (const [child] of removed) resizes.unobserve(child);
    for (const child of added) resizes.observe(child);

    glide(container, before, layout);
    if (leaving[0]) {
      if (styleOf(container).position == 'static') unposition ??= position(container);
      const created = createGhosts(container, leaving);
      for (const [ghost, undos] of created) ghosts.set(ghost, undos);
      mutations.takeRecords();
      const elements = created.map(([ghost]) => ghost as StyledElement);
      catchUp(elements);
      // Even if another call took the exit over, a child that was removed must go.
      void transition(elements, 'out', options, undefined, staggerTogether).then(() =>
        bury(created.flatMap(([ghost, undos]) => (ghosts.get(ghost) == undos ? ghost : []))),
      );
    }
  };

  const mutations = new MutationObserver(update);
  // Keeps the places fresh without polling: they change only when something is resized.
  const resizes = new ResizeObserver(() => (layout = measure(container, liveChildren())));
  mutations.observe(container, { childList: true });
  for (const element of [container, ...container.children]) resizes.observe(element);
  // A child that has played its own exit, through `leave`, counts as unseen and gets no second one.
  const stopListening = listen(container, 'xyz:end', (event) => {
    if ((event as XyzEvent).detail.mode == 'out') layout.children.get(event.target as Element)?.fill(0, 2);
  });

  return () => {
    mutations.disconnect();
    resizes.disconnect();
    stopListening();
    stopKeepingFocus();
    bury([...ghosts.keys()]);
  };
});

/** Animates a container's children as any code adds, removes or reorders them. Returns a function that undoes it. */
export function group(container: Target, options: TransitionOptions = {}): Undo {
  const containers = toElements(container, 'container');
  const error = optionsError(options);
  if (error) throw error;
  const undos = containers.map((element) => animateChildren(element, options));
  return () => undoAll(undos);
}
