// Generated from src/vocabulary/parts.ts by `npm run dist`: do not edit.
import { plugIn } from '../../core/index.js';
import { part as listsPart } from '../../parts/lists/index.js';
import { part as sidewaysPart } from '../../parts/sideways/index.js';
import { engine } from '../../parts/lists/index.js';
import { engines } from '../added-engines.js';

engines.set('lists', engine);
plugIn(listsPart);
plugIn(sidewaysPart);

export * from '../../parts/lists/api.js';
