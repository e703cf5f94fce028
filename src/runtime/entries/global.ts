// dist/xyz.global.js: the core and every part, for a script tag.
import { checkPhrases } from '../dev/index.js';
import * as api from '../index.js';
import { hasDocument, isLoaded, page } from './page.js';

// It takes over from xyz.core.js, which may lack some parts.
const stopCore = page.xyzParts?.stop;

if (stopCore || !isLoaded()) {
  stopCore?.();
  page.xyzParts = undefined;
  page.XYZ = { ...api };
  if (hasDocument()) {
    api.init();
    if (process.env.NODE_ENV !== 'production') checkPhrases();
  }
}
