// Text whose words, letters or lines play its phrase. scss/_text.scss describes the markup.
import type { Part } from '../../core/index.js';
import { guard, undoAll, type Undo } from '../../dom/index.js';
import { keepFitted } from './fit.js';
import { drawText } from './markup.js';
import { layOutProps } from './props.js';
import type { SplitBy } from './segment.js';
import { split } from './split.js';

export type { Draw } from './markup.js';
export type { SplitBy };

/** A wrong value is reported, and the text then plays whole. */
function wire(element: Element, by: string): Undo {
  const undos: Undo[] = [];
  guard(() => undos.push(split(element, { by: (by || 'words') as SplitBy })));
  return () => undoAll(undos);
}

export const engine = { layOutProps, drawText, keepFitted };

export type TextEngine = typeof engine;

export const part: Part = { name: 'text', attribute: 'data-xyz-split', wire, engine };
