// Generated from src/vocabulary/parts.ts by `npm run dist`: do not edit.
import { plugIn } from '../../core/index.js';
import { part as playPart } from '../../parts/play/index.js';
import { part as sidewaysPart } from '../../parts/sideways/index.js';

plugIn(playPart);
plugIn(sidewaysPart);

export * from '../../parts/play/api.js';
