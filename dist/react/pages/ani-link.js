import { forwardRef } from "react";
import { presetVisit } from "../../pages/app/preset-visit.js";
import { checkedTime } from "../../pages/checks.js";
import { useLink } from "./link.js";
// src/react/pages/ani-link.ts
/**
* A link with a ready-made page transition.
*
* @example
* <AniLink to="/about" cover bg="tomato">About</AniLink>
*/
var AniLink = /* @__PURE__ */ forwardRef(function AniLink(props, ref) {
	const { fade, swipe, cover, paintDrip, morph, preset, duration, direction, top, entryOffset, bg, color, hex, ...link } = props;
	return useLink(link, ref, (event) => {
		const flags = {
			fade,
			swipe,
			cover,
			"paint-drip": paintDrip,
			morph
		};
		const flagged = Object.keys(flags).find((name) => flags[name]);
		const seconds = checkedTime("duration", duration);
		const options = {
			...morph,
			direction,
			top,
			entryOffset,
			color: hex ?? color,
			duration: seconds && seconds * 1e3
		};
		return presetVisit({
			...options,
			preset: preset ?? flagged
		}, event, bg);
	});
});
export { AniLink };
