// Generated from src/vocabulary/parts.ts by `npm run dist`: do not edit.
import { plugIn } from '../../core/index.js';
import { part as dialogsPart } from '../../parts/dialogs/index.js';

plugIn(dialogsPart);

export {};
