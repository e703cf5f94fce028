// src/runtime/dev/warn.ts
var warned = /* @__PURE__ */ new Set();
function warnOnce(message, element, level = "warn") {
	if (warned.has(message)) return;
	warned.add(message);
	console[level](`xyz: ${message}`, element ?? "");
}
/** The message comes from a function, so that a production build can drop it. */
function warnInDevelopment(message) {
	try {
		if (process.env.NODE_ENV !== "production") warnOnce(message());
	} catch {
		warnOnce(message());
	}
}
exports.warnInDevelopment = warnInDevelopment;
exports.warnOnce = warnOnce;
