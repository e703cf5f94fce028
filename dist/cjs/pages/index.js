Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_shared = require("../runtime/dom/shared.js");
const require_navigation = require("./site/navigation.js");
// src/pages/index.ts
var startOnce = /* @__PURE__ */ require_shared.shared(require_navigation.start);
/**
* Starts page transitions on a multi-page site. Call it before the first paint. Returns a function that stops it.
*
* @example
* const stop = initPages();
*/
var initPages = () => startOnce(window);
exports.initPages = initPages;
exports.navigate = require_navigation.navigate;
