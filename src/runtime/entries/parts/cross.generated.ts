// Generated from src/vocabulary/parts.ts by `npm run dist`: do not edit.
import { plugIn } from '../../core/index.js';
import { part as crossPart } from '../../parts/cross/index.js';
import { engine } from '../../parts/cross/index.js';
import { engines } from '../added-engines.js';

engines.set('cross', engine);
plugIn(crossPart);

export {};
