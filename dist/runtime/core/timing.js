import { styleOf } from "../dom/style.js";
import { firstEasingOf } from "./freeze.js";
// src/runtime/core/timing.ts
/** The duration and easing of the phrase that an element is in. */
function timingFor(element) {
	const style = styleOf(element);
	const read = (...names) => names.map((name) => style.getPropertyValue(name)).find(Boolean);
	const time = read("--xyz-duration", "--xyz-ease-duration", "--xyz-duration-default") ?? "";
	return {
		duration: parseFloat(time) * (time.includes("ms") ? 1 : 1e3) * Number(read("--xyz-motion", "--_xyz-motion") ?? 1) || 0,
		easing: firstEasingOf(read("--xyz-ease", "--xyz-ease-default") ?? "")
	};
}
export { timingFor };
