import { isGiven } from "../../runtime/dom/values.js";
import { checkedTime } from "../checks.js";
// src/pages/app/visit.ts
var DEFAULTS = {
	exit: {
		length: 0,
		zIndex: 0
	},
	entry: {
		length: 1,
		zIndex: 1
	}
};
/** Fills in the defaults, checks the times, and scales them by `motion`. */
function completeSide(name, options = {}, motion = 1) {
	const checked = (key) => checkedTime(`${name}.${key}`, options[key]);
	const length = checked("length") ?? (isGiven(options.xyz) ? void 0 : DEFAULTS[name].length);
	return {
		...options,
		length: isGiven(length) ? length * motion : void 0,
		delay: (checked("delay") ?? 0) * motion,
		appearAfter: (checked("appearAfter") ?? 0) * motion,
		zIndex: options.zIndex ?? DEFAULTS[name].zIndex,
		state: options.state ?? {}
	};
}
export { completeSide };
