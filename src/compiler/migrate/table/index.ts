// Every mapping from another library to ours. The command, its tests and the tables in the docs all read it from here.
export * from './animate-css.js';
export * from './animxyz.js';
export * from './aos.js';
export * from './effect.js';
export * from './libraries.js';
