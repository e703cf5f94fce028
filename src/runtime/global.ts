// The entry for a script tag.
import { checkPhrases } from './check-phrases.js';
import * as XYZ from './index.js';

Object.assign(globalThis, { XYZ });
if (globalThis.document) XYZ.init();
if (process.env.NODE_ENV != 'production' && globalThis.document) checkPhrases();
