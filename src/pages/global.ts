// The entry for a script tag.
import { navigate, start } from './site/navigation.js';

Object.assign(globalThis, { XYZPages: { navigate } });
if (typeof document !== 'undefined') start();
