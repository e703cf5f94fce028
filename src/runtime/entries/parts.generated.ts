// Generated from src/vocabulary/parts.ts by `npm run dist`: do not edit.
import type { Part } from '../core/index.js';
import { part as dialogsPart } from '../parts/dialogs/index.js';
import { part as expandPart } from '../parts/expand/index.js';
import { part as sidewaysPart } from '../parts/sideways/index.js';
import { part as crossPart } from '../parts/cross/index.js';
import { part as textPart } from '../parts/text/index.js';
import { part as revealPart } from '../parts/reveal/index.js';
import { part as listsPart } from '../parts/lists/index.js';
import { part as playPart } from '../parts/play/index.js';
import { part as sequencePart } from '../parts/sequence/index.js';
import { part as sharedPart } from '../parts/shared/index.js';
import { part as springPart } from '../parts/spring/index.js';

export const ALL_PARTS: Part[] = [
  dialogsPart,
  expandPart,
  sidewaysPart,
  crossPart,
  textPart,
  revealPart,
  listsPart,
  playPart,
  sequencePart,
  sharedPart,
  springPart,
];

/** The parts that act in `enter`, `leave` and the other calls of the core. */
export const CALL_PARTS: Part[] = [dialogsPart, expandPart, sidewaysPart, sequencePart];

/** Those, and the ones that act only in `swap`. */
export const SWAP_PARTS: Part[] = [dialogsPart, expandPart, sidewaysPart, crossPart, sequencePart];

/** The parts that act in every transition. */
export const TRANSITION_PARTS: Part[] = [expandPart, sidewaysPart, sequencePart];
