import { checkParts } from '../dev/index.js';
import { canAnimate, dropIfEmpty, isGiven, overrideAttribute, type StyledElement } from '../dom/index.js';
import { animationsOf, type PartAnimation } from './animations.js';
import { announce, createBatch, finish, partsLeftIn, takeOver, type Batch, type BatchOptions } from './batch.js';
import { fitExpansions } from './expand.js';
import { phraseAttributeOf } from './phrase.js';
import { countSiblings } from './sibling-index.js';
import { noteProgress, turnAround, type Progress } from './turn-around.js';
import type { Mode } from './types.js';
import { finishWhenDone } from './watch.js';

/**
 * Plays a mode on elements. Resolves to true when finished, or to false when a later call took any of them over.
 *
 * An element that is already playing turns around: its progress is noted, it is taken from its old transition, which
 * therefore never hides it, and its new animations are wound on to the same pose.
 */
export const transition = (elements: StyledElement[], mode: Mode, options: BatchOptions): Promise<boolean> =>
  new Promise((resolve) => {
    const batch = createBatch(elements, mode, options, resolve);
    if (canAnimate()) start(batch);
    else skip(batch);
  });

function start(batch: Batch): void {
  // Reading, writing and reading again are kept apart, so that styles are computed once for all the elements.
  const progress = noteProgress(batch);
  const attribute = attributeToOverride(batch);

  takeOver(batch);
  applyMode(batch, attribute);
  countSiblings(batch);
  batch.options.prepare?.(batch);

  const { pace } = batch.options;
  if (pace && progress.size === 0) pace.read(batch, (animations) => follow(batch, animations));
  else follow(batch, animationsOf(batch.parts), progress);
  announce('xyz:start', batch.owned.keys(), batch.mode);
}

/** The steps that need the animations, which exist only once styles have been computed. */
function follow(batch: Batch, found: PartAnimation[], progress: Progress = new Map()): void {
  const parts = partsLeftIn(batch);
  const animations = found.filter(({ effect }) => parts.has(effect.target));
  turnAround(batch, animations, progress);
  fitExpansions(batch, animations);
  finishWhenDone(batch, animations);
  checkInDevelopment(batch);
}

/** Where nothing is drawn, only the events and the end state are left. */
function skip(batch: Batch): void {
  takeOver(batch);
  applyMode(batch, '');
  batch.options.prepare?.(batch);
  announce('xyz:start', batch.owned.keys(), batch.mode);
  finish(batch);
}

/** Where the phrase of the `xyz` option goes, if there is one. */
function attributeToOverride({ owned, options }: Batch): string {
  const [first] = owned.keys();
  return first && isGiven(options.xyz) ? (options.attribute ?? phraseAttributeOf(first)) : '';
}

function clearMode(element: Element): void {
  element.classList.remove('xyz-in', 'xyz-out', 'xyz-appear');
  dropIfEmpty(element, 'class');
}

function applyMode({ owned, mode, options }: Batch, attribute: string): void {
  for (const [element, undos] of owned) {
    // The markup may have given it a mode's class.
    clearMode(element);
    element.classList.add(`xyz-${mode}`);
    undos.push(() => clearMode(element));
    if (attribute) undos.push(overrideAttribute(element, attribute, options.xyz!));
  }
}

function checkInDevelopment(batch: Batch): void {
  try {
    if (process.env.NODE_ENV !== 'production') checkParts(batch.parts.keys(), batch.mode);
  } catch {
    // Without a bundler there is no `process`.
    checkParts(batch.parts.keys(), batch.mode);
  }
}
