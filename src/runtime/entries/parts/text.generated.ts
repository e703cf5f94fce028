// Generated from src/vocabulary/parts.ts by `npm run dist`: do not edit.
import { plugIn } from '../../core/index.js';
import { part as textPart } from '../../parts/text/index.js';

plugIn(textPart);

export * from '../../parts/text/api.js';
