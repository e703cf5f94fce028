// Generated from src/vocabulary/parts.ts by `npm run dist`: do not edit.
import { plugIn } from '../../core/index.js';
import { part as sharedPart } from '../../parts/shared/index.js';

import { start } from '../../parts/shared/index.js';

plugIn(sharedPart);
start();

export {};
