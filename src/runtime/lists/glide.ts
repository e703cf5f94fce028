import { styleOf } from '../dom/index.js';
import { timingOf } from '../play/index.js';
import { measure, rebase, type Box, type Layout, type Point } from './layout.js';

const glides = new WeakMap<Element, { animation: Animation; from: Point }>();

/** Ends an element's glide, and returns how far from its place it was shown. */
export function stopGlide(element: Element): Point {
  const glide = glides.get(element);
  if (!glide) return { x: 0, y: 0 };
  const remaining = 1 - (timingOf(glide.animation).progress ?? 1);
  glide.animation.cancel();
  return { x: glide.from.x * remaining, y: glide.from.y * remaining };
}

/** The duration and easing of the phrase that an element is in. */
function timingFor(element: Element): KeyframeEffectOptions {
  const style = styleOf(element);
  const read = (...names: string[]): string | undefined =>
    names.map((name) => style.getPropertyValue(name)).find(Boolean);
  const time = read('--xyz-duration', '--xyz-ease-duration', '--xyz-duration-default') ?? '';
  const milliseconds = parseFloat(time) * (time.includes('ms') ? 1 : 1000);
  const motion = Number(read('--xyz-motion', '--_xyz-motion') ?? 1);
  return {
    duration: milliseconds * motion || 0,
    easing: read('--xyz-ease', '--xyz-ease-default'),
    // Adding keeps a `translate` of its own, but takes the animation off the compositor.
    composite: style.translate === 'none' ? 'replace' : 'add',
  };
}

/**
 * Moves children from where they were shown to their new places. `translate` leaves `transform` to the phrase.
 * It restates `before` from the container's new corner.
 */
export function glide(container: Element, before: Layout, after: Layout): void {
  rebase(before, after);
  const top = container.getBoundingClientRect().top - container.scrollTop;
  // A child that starts and ends a screen or more out of view is not worth an animation.
  const isNear = ({ y, height }: Box): boolean => top + y + height > -innerHeight && top + y < 2 * innerHeight;

  const moves = [...after.children].flatMap(([child, box]) => {
    const old = before.children.get(child);
    if (!old?.width || !box.width || (old.x === box.x && old.y === box.y)) return [];
    const shown = stopGlide(child);
    const from = { x: old.x + shown.x - box.x, y: old.y + shown.y - box.y };
    return isNear(box) || isNear(old) ? { child, from } : [];
  });
  const timings = moves.map(({ child }) => timingFor(child));
  moves.forEach(({ child, from }, index) => {
    const animation = child.animate({ translate: [`${from.x}px ${from.y}px`, '0 0'] }, timings[index]);
    glides.set(child, { animation, from });
  });
}

/** Notes where sibling nodes are. Call the result after the DOM has changed, and they glide from there. */
export function prepareGlide(nodes: Element[]): () => void {
  const container = nodes.find((node) => node.isConnected)?.parentElement;
  const before = container && measure(container, nodes);
  return () => {
    if (before) glide(container, before, measure(container, nodes));
  };
}
