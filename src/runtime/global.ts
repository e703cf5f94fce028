// The entry for a script tag.
import { checkPhrases } from './dev/index.js';
import * as api from './index.js';

Object.assign(globalThis, { XYZ: { ...api } });

if (typeof document !== 'undefined') {
  api.init();
  if (process.env.NODE_ENV !== 'production') checkPhrases();
}
