Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_play = require("./attention/play.js");
const require_init = require("./attributes/init.js");
const require_group = require("./lists/group.js");
const require_calls = require("./play/calls.js");
const require_swap = require("./play/swap.js");
const require_reveal = require("./reveals/reveal.js");
const require_split = require("./text/split.js");
const require_spring = require("./values/spring.js");
const require_xyz = require("./values/xyz.js");
exports.appear = require_calls.appear;
exports.enter = require_calls.enter;
exports.group = require_group.group;
exports.init = require_init.init;
exports.leave = require_calls.leave;
exports.play = require_play.play;
exports.reveal = require_reveal.reveal;
exports.split = require_split.split;
exports.spring = require_spring.spring;
exports.swap = require_swap.swap;
exports.toggle = require_calls.toggle;
exports.xyz = require_xyz.xyz;
