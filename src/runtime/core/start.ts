// The two steps that every transition takes. `transition` takes them at once, and a reveal when they cost least.
import { checkMovers } from '../dev/index.js';
import { dropIfEmpty, overrideAttribute } from '../dom/index.js';
import type { MoverAnimation } from './animations.js';
import { takeOver, type Batch } from './batch.js';
import { parts } from './parts.js';
import { countSiblings } from './sibling-index.js';
import { finishWhenDone } from './watch.js';

function clearMode(element: Element): void {
  element.classList.remove('xyz-in', 'xyz-out', 'xyz-appear');
  dropIfEmpty(element, 'class');
}

/** Writes the classes and styles. `attribute` is where the phrase of the `xyz` option goes, if there is one. */
export function applyMode(batch: Batch, attribute?: string): void {
  const { owned, mode, options } = batch;
  takeOver(batch);
  for (const [element, undos] of owned) {
    // The markup may have given it a mode's class.
    clearMode(element);
    element.classList.add(`xyz-${mode}`);
    undos.push(() => clearMode(element));
    if (attribute) undos.push(overrideAttribute(element, attribute, options.xyz!));
  }
  countSiblings(batch);
  options.prepare?.(batch);
}

/** Takes the animations, which exist only once styles have been computed, and ends the transition with them. */
export function follow(batch: Batch, animations: MoverAnimation[]): void {
  parts.forEach((part) => part.onAnimations?.(batch, animations));
  finishWhenDone(batch, animations);
  try {
    if (process.env.NODE_ENV !== 'production') checkMovers(batch.movers.keys(), batch.mode);
  } catch {
    // Without a bundler there is no `process`.
    checkMovers(batch.movers.keys(), batch.mode);
  }
}
