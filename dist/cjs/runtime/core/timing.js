const require_style = require("../dom/style.js");
const require_freeze = require("./freeze.js");
// src/runtime/core/timing.ts
/** The duration and easing of the phrase that an element is in. */
function timingFor(element) {
	const style = require_style.styleOf(element);
	const read = (...names) => names.map((name) => style.getPropertyValue(name)).find(Boolean);
	const time = read("--xyz-duration", "--xyz-ease-duration", "--xyz-duration-default") ?? "";
	return {
		duration: parseFloat(time) * (time.includes("ms") ? 1 : 1e3) * Number(read("--xyz-motion", "--_xyz-motion") ?? 1) || 0,
		easing: require_freeze.firstEasingOf(read("--xyz-ease", "--xyz-ease-default") ?? "")
	};
}
exports.timingFor = timingFor;
