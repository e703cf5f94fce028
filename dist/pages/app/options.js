import { springVisit } from "./spring-visit.js";
// src/pages/app/options.ts
var isNative = ({ exit, entry, trigger }) => Boolean(exit ?? entry ?? trigger);
var hasPoses = ({ enter, usual, leave }) => Boolean(enter ?? usual ?? leave);
var nativeVisit = ({ exit, entry, trigger, mode }) => ({
	exit,
	entry,
	trigger,
	mode,
	hasOwnTriggers: [
		{ trigger },
		exit,
		entry
	].some((each) => each?.trigger !== void 0)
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
/** Triggers that were written for React's event may call `persist`, which has long done nothing, or read `nativeEvent`. */
var likeSynthetic = (event) => Object.assign(event, {
	persist() {},
	nativeEvent: event
});
/** A link's effect. What it leaves open comes from the provider's `defaults`. */
var toVisit = (own, defaults, event) => ({
	...effectOf(own, defaults),
	y: own.y,
	preventScrollJump: own.preventScrollJump,
	event: event && likeSynthetic(event),
	isDefault: !isNative(own) && !hasPoses(own)
});
export { toVisit };
