import { shared } from "../runtime/dom/shared.js";
import { navigate, start } from "./site/navigation.js";
// src/pages/index.ts
var startOnce = /* @__PURE__ */ shared(start);
/**
* Starts page transitions on a multi-page site. Call it before the first paint. Returns a function that stops it.
*
* @example
* const stop = initPages();
*/
var initPages = () => startOnce(window);
export { initPages, navigate };
