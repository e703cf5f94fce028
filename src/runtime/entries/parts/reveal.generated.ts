// Generated from src/vocabulary/parts.ts by `npm run dist`: do not edit.
import { plugIn } from '../../core/index.js';
import { part as revealPart } from '../../parts/reveal/index.js';
import { part as sidewaysPart } from '../../parts/sideways/index.js';
import { engine } from '../../parts/reveal/index.js';
import { engines } from '../added-engines.js';

engines.set('reveal', engine);
plugIn(revealPart);
plugIn(sidewaysPart);

export * from '../../parts/reveal/api.js';
