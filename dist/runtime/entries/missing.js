import { axisOf } from "../core/animations.js";
import { isDialogOrPopover } from "../core/top-layer.js";
import { needPart, parts } from "../core/parts.js";
// src/runtime/entries/missing.ts
var reported = /* @__PURE__ */ new Set();
/** `lineFor` gives the line that adds a part, in the way that this page loads its script. */
var warnerWith = (lineFor) => (name) => {
	if (parts.has(name) || reported.has(name)) return;
	reported.add(name);
	console.warn(`xyz: the part "${name}" is missing. Add ${lineFor(name)}`);
};
/** It also notices what a transition needs. */
function reporterWith(lineFor) {
	const onNeed = warnerWith(lineFor);
	return {
		name: "reporter",
		onNeed,
		onShow(element) {
			if (isDialogOrPopover(element)) onNeed("dialogs");
		},
		onAnimations(_batch, animations) {
			if (animations.some(axisOf)) onNeed("expand");
		}
	};
}
var importReporter = /* @__PURE__ */ reporterWith((name) => `import 'xyz-motion/parts/${name}'`);
/** In ms after the page has loaded. By then an `async` script has run, and so has one that a loader adds next. */
var PATIENCE = 200;
/** For each name and attribute of a part, a lookout that asks for the part once an element has the attribute. */
var lookoutsFor = (attributes) => Object.entries(attributes).map(([name, attribute]) => {
	let timer;
	const askSoon = () => {
		timer ??= setTimeout(needPart, PATIENCE, name);
	};
	return {
		name: attribute,
		attribute,
		wire() {
			if (document.readyState === "complete") askSoon();
			else addEventListener("load", askSoon, { once: true });
			return () => {};
		}
	};
});
export { importReporter, lookoutsFor, reporterWith, warnerWith };
