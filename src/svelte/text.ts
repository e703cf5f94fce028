// What XyzText.svelte needs of the runtime. It ships as source, so it can import only an entry of the build.
export { engine } from '../runtime/parts/text/index.js';
