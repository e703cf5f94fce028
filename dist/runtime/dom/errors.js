import { canAnimate } from "./platform.js";
// src/runtime/dom/errors.ts
/** A value as its author would recognise it. */
function describe(value) {
	const isPlain = typeof value === "string" || Array.isArray(value) || value?.constructor === Object;
	try {
		return isPlain ? JSON.stringify(value) : String(value);
	} catch {
		return typeof value;
	}
}
/** What was given is the error's `cause`. Development builds spell it out in the message too. */
function badArgument(name, given, expected) {
	let message = `xyz: bad ${name}; use ${expected}`;
	try {
		if (process.env.NODE_ENV !== "production") message += `, not ${describe(given)}`;
	} catch {
		message += `, not ${describe(given)}`;
	}
	return new TypeError(message, { cause: given });
}
/** Hands an error to the page's handlers and the console, without stopping anything. */
function report(error) {
	if (canAnimate()) {
		reportError(error);
		return;
	}
	setTimeout(() => {
		throw error;
	});
}
/** Runs a user's callback, whose error must not strand anything. False if it threw. */
function guard(callback) {
	try {
		callback();
		return true;
	} catch (error) {
		report(error);
		return false;
	}
}
export { badArgument, guard, report };
