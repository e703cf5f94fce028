// The list engine, as the group components use it. Only they import it, so a lone transition ships without it.
import { glideFromNote, mute, noteAtEndOf, noteLayout } from '../lists/index.js';

export const LIST_ENGINE = { noteLayout, glideFromNote, mute, noteAtEndOf };

export type ListEngine = typeof LIST_ENGINE;
