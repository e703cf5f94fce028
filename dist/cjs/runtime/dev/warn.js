// src/runtime/dev/warn.ts
var warned = /* @__PURE__ */ new Set();
function warnOnce(message, element, level = "warn") {
	if (warned.has(message)) return;
	warned.add(message);
	console[level](`xyz: ${message}`, element ?? "");
}
exports.warnOnce = warnOnce;
