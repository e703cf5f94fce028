const require_errors = require("../runtime/dom/errors.js");
// src/vue/props.ts
/** The attribute that the phrase goes in. */
var ATTRIBUTE = /* @__PURE__ */ Symbol();
/** `onEnter` is not here: it is one of Vue's own listeners, which all pass through. */
var PROPS = {
	xyz: String,
	appear: Boolean,
	appearVisible: [Boolean, Object],
	duration: [
		Number,
		String,
		Object
	],
	onEntering: Function,
	onEntered: Function,
	onExit: Function,
	onExiting: Function,
	onExited: Function
};
/** The shared props and a component's own. A bundler can drop a call of this, which it cannot do with a spread. */
var propsWith = (own) => ({
	...PROPS,
	...own
});
var VUE_LISTENER = /^on(Before|After)?(Enter|Appear|Leave)(Cancelled)?$/;
var guarded = (listener) => (...values) => require_errors.guard(() => listener?.(...values));
/** Parts the listeners of Vue's own transitions from the attributes that are meant for the DOM. */
function splitAttrs(attrs) {
	const listeners = {};
	const attributes = {};
	for (const [name, value] of Object.entries(attrs)) if (VUE_LISTENER.test(name)) listeners[name] = [value].flat().map(guarded);
	else attributes[name] = value;
	return {
		listeners,
		attributes
	};
}
exports.ATTRIBUTE = ATTRIBUTE;
exports.propsWith = propsWith;
exports.splitAttrs = splitAttrs;
