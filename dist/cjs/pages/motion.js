const require_platform = require("../runtime/dom/platform.js");
const require_style = require("../runtime/dom/style.js");
// src/pages/motion.ts
/** The factor for all times: `--xyz-motion`, or else 0 under reduced motion and in a unit test. It needs no stylesheet. */
function motionFactor() {
	if (!require_platform.canAnimate()) return 0;
	const own = require_style.styleOf(document.documentElement).getPropertyValue("--xyz-motion");
	if (own) return Number(own);
	return matchMedia("(prefers-reduced-motion)").matches ? 0 : 1;
}
exports.motionFactor = motionFactor;
