// Text whose words, letters or lines play its phrase. scss/_text.scss describes the markup.
import { freezeKeyframes, type Part } from '../../core/index.js';
import { guard, undoAll, type Undo } from '../../dom/index.js';
import { fitNow, keepFitted } from './keep-fitted.js';
import { drawText } from './markup.js';
import { layOutProps } from './props.js';
import type { SplitBy } from './segment.js';
import { checked, keepSplit } from './split.js';

export type { Draw } from './markup.js';
export type { SplitBy };

/** JSX writes a bare attribute as "true". A wrong value is reported, and the text then plays whole. */
function wire(element: Element, by: string): Undo {
  const undos: Undo[] = [];
  guard(() => undos.push(keepSplit(element, /^(true)?$/.test(by) ? 'words' : checked(by))));
  return () => undoAll(undos);
}

export const engine = { layOutProps, drawText, keepFitted };

export type TextEngine = typeof engine;

export const part: Part = {
  name: 'text',
  attribute: 'data-xyz-split',
  wire,
  onMeasure: fitNow,
  onAnimations: (_batch, animations) =>
    freezeKeyframes(animations.filter(({ effect }) => effect.target.localName === 'xyz-piece')),
};
