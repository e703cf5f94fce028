// Generated from src/vocabulary/parts.ts by `npm run dist`: do not edit.
import { plugIn } from '../../core/index.js';
import { part as expandPart } from '../../parts/expand/index.js';

plugIn(expandPart);

export {};
