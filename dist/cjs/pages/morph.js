const require_checks = require("./checks.js");
const require_pose = require("./pose.js");
// src/pages/morph.ts
/** The element that morphs on one side's page. */
function findMorphing(root, { from, to, reversed }, side) {
	const selector = require_pose.partOf(side, reversed) === "exit" ? from : to;
	try {
		return selector ? root.querySelector(selector) : null;
	} catch {
		require_checks.complain("morph selector", selector, "one such as \"#photo\"");
		return null;
	}
}
/** Flies an element to its counterpart's place in an exit, or from there in an entry. */
function fly(element, other, side, duration) {
	const { x, y, width, height } = element.getBoundingClientRect();
	const corner = { transformOrigin: "0 0" };
	const away = {
		translate: `${other.x - x}px ${other.y - y}px`,
		scale: `${other.width / width || 1} ${other.height / height || 1}`
	};
	return require_pose.playPose(element, [corner, {
		...corner,
		...away
	}], side, { duration });
}
exports.findMorphing = findMorphing;
exports.fly = fly;
