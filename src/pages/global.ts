// The entry for a script tag. Where nothing is drawn, as on a server, it does nothing.
import { listenToNavigations, navigate } from './site/navigation.js';

(globalThis as { XYZPages?: object }).XYZPages = { navigate };
listenToNavigations();
