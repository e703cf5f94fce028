export { glideFromNote } from './change.js';
export { group } from './group.js';
export { mute } from './mute.js';
export { noteAtEndOf, noteLayout } from './note.js';
