// The entry for a script tag.
import { checkPhrases } from './check-phrases.js';
import { appear, enter, group, init, leave, reveal, spring, swap, toggle, xyz } from './index.js';

// Named one by one, as the bundler's code for a namespace object is larger. The type keeps the list whole.
const XYZ: typeof import('./index.js') = { appear, enter, group, init, leave, reveal, spring, swap, toggle, xyz };
Object.assign(globalThis, { XYZ });
if (globalThis.document) init();
if (process.env.NODE_ENV != 'production' && globalThis.document) checkPhrases();
