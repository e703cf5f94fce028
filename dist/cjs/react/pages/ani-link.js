let react = require("react");
const require_preset_visit = require("../../pages/app/preset-visit.js");
const require_checks = require("../../pages/checks.js");
const require_link = require("./link.js");
// src/react/pages/ani-link.ts
/**
* A link with a ready-made page transition.
*
* @example
* <AniLink to="/about" cover bg="tomato">About</AniLink>
*/
var AniLink = /* @__PURE__ */ (0, react.forwardRef)(function AniLink(props, ref) {
	const { fade, swipe, cover, paintDrip, morph, preset, duration, direction, top, entryOffset, bg, color, hex, ...link } = props;
	return require_link.useLink(link, ref, (event) => {
		const flags = {
			fade,
			swipe,
			cover,
			"paint-drip": paintDrip,
			morph
		};
		const flagged = Object.keys(flags).find((name) => flags[name]);
		const seconds = require_checks.checkedTime("duration", duration);
		const options = {
			...morph,
			direction,
			top,
			entryOffset,
			color: hex ?? color,
			duration: seconds && seconds * 1e3
		};
		return require_preset_visit.presetVisit({
			...options,
			preset: preset ?? flagged
		}, event, bg);
	});
});
exports.AniLink = AniLink;
