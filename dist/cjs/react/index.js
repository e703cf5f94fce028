"use client";
Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_xyz = require("../runtime/values/xyz.js");
const require_components = require("./components.js");
const require_text = require("./text.js");
exports.XyzProvider = require_components.XyzProvider;
exports.XyzText = require_text.XyzText;
exports.XyzTransition = require_components.XyzTransition;
exports.XyzTransitionGroup = require_components.XyzTransitionGroup;
exports.xyz = require_xyz.xyz;
