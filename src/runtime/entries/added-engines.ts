// The components of a core entry ask for the parts that the app has added.
import type { Engines, FindText } from '../bindings/index.js';
import { addPart, needPart } from '../core/index.js';
import { importReporter } from './missing.js';

function engineOf<Engine>(name: string): Engine | undefined {
  addPart(importReporter);
  return needPart(name)?.engine as Engine | undefined;
}

const reveal: Engines['reveal'] = () => engineOf('reveal');

export const ADDED_REVEAL: Engines = { parts: [importReporter], reveal };

export const ADDED_LISTS: Engines = { parts: [importReporter], reveal, lists: () => engineOf('lists') };

export const addedText: FindText = () => engineOf('text');
