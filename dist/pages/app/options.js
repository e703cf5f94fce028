import { springVisit } from "./spring-visit.js";
// src/pages/app/options.ts
var isNative = ({ exit, entry, trigger }) => Boolean(exit ?? entry ?? trigger);
var hasPoses = ({ enter, usual, leave }) => Boolean(enter ?? usual ?? leave);
var nativeVisit = ({ exit, entry, trigger, mode }) => ({
	exit,
	entry,
	trigger,
	mode
});
function effectOf(own, defaults) {
	if (isNative(own)) return nativeVisit(own);
	const mode = own.mode ?? defaults.mode;
	if (isNative(defaults) && !hasPoses(own)) return nativeVisit({
		...defaults,
		mode
	});
	return springVisit({
		mode,
		enter: own.enter ?? defaults.enter,
		usual: own.usual ?? defaults.usual,
		leave: own.leave ?? defaults.leave
	});
}
/** A link's effect. What it leaves open comes from the provider's `defaults`. */
var toVisit = (own, defaults, event) => ({
	...effectOf(own, defaults),
	y: own.y,
	preventScrollJump: own.preventScrollJump,
	event,
	isDefault: !isNative(own) && !hasPoses(own)
});
export { toVisit };
