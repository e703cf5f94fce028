// Generated from src/vocabulary/parts.ts by `npm run dist`: do not edit.
import { plugIn } from '../../core/index.js';
import { part as springPart } from '../../parts/spring/index.js';

plugIn(springPart);

export * from '../../parts/spring/api.js';
