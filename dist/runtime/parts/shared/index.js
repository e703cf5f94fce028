import { canAnimate } from "../../dom/platform.js";
import { SHARED } from "./names.js";
import { watch } from "./watch.js";
// src/runtime/parts/shared/index.ts
/** Follows the whole document from now on. */
function start() {
	if (canAnimate()) watch(document);
}
var part = {
	name: "shared",
	attribute: SHARED,
	wire: (element) => canAnimate() ? watch(element.getRootNode()) : () => {}
};
export { part, start };
