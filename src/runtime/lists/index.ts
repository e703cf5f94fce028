// Lists whose rows enter, leave and glide. Start with change.ts; group.ts drives it for any container.
export { glideFromNote } from './change.js';
export { group } from './group.js';
export { mute } from './mute.js';
export { noteAtEndOf, noteLayout } from './note.js';
