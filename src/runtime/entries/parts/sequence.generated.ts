// Generated from src/vocabulary/parts.ts by `npm run dist`: do not edit.
import { plugIn } from '../../core/index.js';
import { part as sequencePart } from '../../parts/sequence/index.js';

plugIn(sequencePart);

export * from '../../parts/sequence/api.js';
