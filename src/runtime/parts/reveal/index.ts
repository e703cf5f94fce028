// Playing an element when it is scrolled into view.
import type { Part } from '../../core/index.js';
import { wireReveal } from './attribute.js';
import { unmarkWaiting, waitForView } from './in-view.js';
import { playInView } from './play.js';

export type { ViewOptions } from './in-view.js';

export const engine = { waitForView, playInView };

export type RevealEngine = typeof engine;

export const part: Part = {
  name: 'reveal',
  attribute: 'data-xyz-reveal',
  wire: wireReveal,
  onCopy: unmarkWaiting,
};
