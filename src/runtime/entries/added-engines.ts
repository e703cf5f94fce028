// The components of a core entry ask for the parts that the app has added.
import type { Engines, FindText } from '../bindings/index.js';
import { addPart, needPart } from '../core/index.js';
import { importReporter } from './missing.js';

/** The import of a part puts its engine here. The files for script tags have none. */
export const engines = new Map<string, unknown>();

function engineOf<Engine>(name: string): Engine | undefined {
  addPart(importReporter);
  needPart(name);
  return engines.get(name) as Engine | undefined;
}

const reveal: Engines['reveal'] = () => engineOf('reveal');

export const ADDED_REVEAL: Engines = { parts: [importReporter], reveal, cross: () => engineOf('cross') };

export const ADDED_LISTS: Engines = { parts: [importReporter], reveal, lists: () => engineOf('lists') };

export const addedText: FindText = () => engineOf('text');
