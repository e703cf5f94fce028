// Generated from src/vocabulary/parts.ts by `npm run dist`: do not edit.
import { plugIn } from '../../core/index.js';
import { part as sidewaysPart } from '../../parts/sideways/index.js';

plugIn(sidewaysPart);

export {};
