const require_values = require("../../runtime/dom/values.js");
const require_checks = require("../checks.js");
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
	const checked = (key) => require_checks.checkedTime(`${name}.${key}`, options[key]);
	const length = checked("length") ?? (require_values.isGiven(options.xyz) ? void 0 : DEFAULTS[name].length);
	return {
		...options,
		length: require_values.isGiven(length) ? length * motion : void 0,
		delay: (checked("delay") ?? 0) * motion,
		appearAfter: (checked("appearAfter") ?? 0) * motion,
		zIndex: options.zIndex ?? DEFAULTS[name].zIndex,
		state: options.state ?? {}
	};
}
exports.completeSide = completeSide;
