// src/runtime/parts/play/index.ts
var part = {
	name: "play",
	attribute: "data-xyz-play",
	wire: require("./attribute.js").wirePlay
};
exports.part = part;
