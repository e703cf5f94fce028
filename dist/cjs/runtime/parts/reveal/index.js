const require_attribute = require("./attribute.js");
const require_in_view = require("./in-view.js");
const require_play = require("./play.js");
// src/runtime/parts/reveal/index.ts
var engine = {
	waitForView: require_in_view.waitForView,
	playInView: require_play.playInView
};
var part = {
	name: "reveal",
	attribute: "data-xyz-reveal",
	wire: require_attribute.wireReveal,
	onCopy: require_in_view.unmarkWaiting
};
exports.engine = engine;
exports.part = part;
