const require_fit = require("./fit.js");
// src/runtime/parts/expand/index.ts
var engine = { expandingNow: require_fit.expandingNow };
var part = {
	name: "expand",
	onAnimations: require_fit.fitExpansions,
	engine
};
exports.part = part;
