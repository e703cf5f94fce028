// The components of a full entry bring the parts themselves, each only what it can use.
import { TRANSITION_PARTS } from './parts.generated.js';
import { engine as cross } from '../parts/cross/index.js';
import { engine as lists } from '../parts/lists/index.js';
import { engine as reveal } from '../parts/reveal/index.js';
import { engine as text } from '../parts/text/index.js';
import type { Engines, FindText } from '../bindings/index.js';

export const WITH_REVEAL: Engines = { parts: TRANSITION_PARTS, reveal: () => reveal, cross: () => cross };

export const WITH_LISTS: Engines = { parts: TRANSITION_PARTS, reveal: () => reveal, lists: () => lists };

export const ownText: FindText = () => text;
