// src/runtime/parts/cross/index.ts
var engine = require("./cross.js").cross;
var part = {
	name: "cross",
	engine
};
exports.engine = engine;
exports.part = part;
