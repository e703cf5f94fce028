// Generated from src/vocabulary/parts.ts by `npm run dist`: do not edit.
import { plugIn } from '../../core/index.js';
import { part as textPart } from '../../parts/text/index.js';
import { engine } from '../../parts/text/index.js';
import { engines } from '../added-engines.js';

engines.set('text', engine);
plugIn(textPart);

export * from '../../parts/text/api.js';
