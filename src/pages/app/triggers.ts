// A link's triggers are the user's own code. Whatever they do, the page that arrives ends visible and in place.
import { canAnimate, guard, styleOf, type Undo } from '../../runtime/dom/index.js';

/** The properties with which a page can be hidden or moved away. */
const POSE = ['opacity', 'visibility', 'display', 'transform', 'translate', 'scale', 'rotate', 'clip-path', 'filter'];

/** In ms. An animation library that has not written to a page for this long has finished with it. */
const QUIET = 100;

/** Calls a trigger, and takes back the styles that it has written if it throws. Returns whether it went well. */
export function callTrigger(node: HTMLElement, trigger: () => unknown): boolean {
  const observer = new MutationObserver(() => {});
  observer.observe(node, { subtree: true, attributeFilter: ['style'], attributeOldValue: true });
  const hasWorked = guard(trigger);
  const written = hasWorked ? [] : observer.takeRecords();
  observer.disconnect();
  for (const { target, oldValue } of written.reverse()) (target as HTMLElement).style.cssText = oldValue ?? '';
  return hasWorked;
}

function clearPose(node: HTMLElement): void {
  for (const name of POSE) node.style.removeProperty(name);
  const { opacity, transform, visibility } = styleOf(node);
  if (opacity === '1' && transform === 'none' && visibility === 'visible') return;
  for (const animation of node.getAnimations()) if (animation.playState === 'finished') animation.cancel();
}

/** Once nothing animates the page any more, takes off the pose that a trigger has left on it. */
export function clearPoseWhenQuiet(node: HTMLElement): Undo {
  let timer: number;
  const wait = (): void => {
    clearTimeout(timer);
    timer = setTimeout(finish, QUIET);
  };
  const observer = new MutationObserver(wait);
  const stop = (): void => {
    clearTimeout(timer);
    observer.disconnect();
  };
  const finish = (): void => {
    if (node.getAnimations().some(({ playState }) => playState === 'running')) return wait();
    stop();
    clearPose(node);
  };
  if (canAnimate()) {
    observer.observe(node, { attributeFilter: ['style'] });
    wait();
  }
  return stop;
}
