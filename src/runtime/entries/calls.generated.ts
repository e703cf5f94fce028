// Generated from src/vocabulary/parts.ts by `npm run dist`: do not edit.
import { withParts } from '../core/index.js';
import { TRANSITION_PARTS } from './parts.generated.js';

export * from '../parts/text/api.js';

import { reveal as revealAlone } from '../parts/reveal/api.js';
export type * from '../parts/reveal/api.js';
export const reveal = /* @__PURE__ */ withParts(TRANSITION_PARTS, revealAlone);

import { group as groupAlone } from '../parts/lists/api.js';
export type * from '../parts/lists/api.js';
export const group = /* @__PURE__ */ withParts(TRANSITION_PARTS, groupAlone);

import { play as playAlone } from '../parts/play/api.js';
export type * from '../parts/play/api.js';
export const play = /* @__PURE__ */ withParts(TRANSITION_PARTS, playAlone);

export * from '../parts/sequence/api.js';

export * from '../parts/spring/api.js';
