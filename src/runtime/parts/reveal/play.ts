// A transition that reads styles only when the browser has just computed them.
import { animationsOf, announce, applyMode, createBatch, finish, follow } from '../../core/index.js';
import type { Batch, BatchSettings, Mode } from '../../core/index.js';
import { afterLayout, canAnimate, type StyledElement } from '../../dom/index.js';
import { soon } from './pace.js';

const started: Batch[] = [];

/** Each query for animations sorts all those on the page, so one serves many batches. */
function followAll(): void {
  const batches = started.splice(0);
  const animations = animationsOf(new Set(batches.flatMap(({ movers }) => [...movers.keys()])));
  for (const batch of batches) {
    // The undo list of an element that a later call has taken over is empty.
    for (const [mover, undos] of batch.movers) if (undos.length === 0) batch.movers.delete(mover);
    follow(
      batch,
      animations.filter(({ effect }) => batch.movers.has(effect.target)),
    );
  }
}

/** Like `transition`, for elements at rest that the parts have measured. `attribute` is for the `xyz` option. */
export const playInView = (
  elements: StyledElement[],
  mode: Mode,
  options: BatchSettings,
  attribute?: string,
): Promise<boolean> =>
  new Promise((resolve) => {
    const batch = createBatch(elements, mode, { ...options, pickEnd: soon }, resolve);
    applyMode(batch, attribute);
    announce('xyz:start', elements, mode);
    if (!canAnimate()) finish(batch);
    else if (started.push(batch) === 1) afterLayout(followAll);
  });
