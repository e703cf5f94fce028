const require_platform = require("../../dom/platform.js");
const require_names = require("./names.js");
const require_watch = require("./watch.js");
// src/runtime/parts/shared/index.ts
/** Follows the whole document from now on. */
function start() {
	if (require_platform.canAnimate()) require_watch.watch(document);
}
var part = {
	name: "shared",
	attribute: require_names.SHARED,
	wire: (element) => require_platform.canAnimate() ? require_watch.watch(element.getRootNode()) : () => {}
};
exports.part = part;
exports.start = start;
