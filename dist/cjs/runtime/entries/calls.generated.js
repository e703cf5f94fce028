const require_parts = require("../core/parts.js");
const require_split = require("../parts/text/split.js");
const require_parts_generated = require("./parts.generated.js");
const require_reveal = require("../parts/reveal/reveal.js");
const require_group = require("../parts/lists/group.js");
const require_sequence = require("../parts/sequence/sequence.js");
const require_play = require("../parts/play/play.js");
const require_spring = require("../values/spring.js");
// src/runtime/entries/calls.generated.ts
var reveal = /* @__PURE__ */ require_parts.withParts(require_parts_generated.TRANSITION_PARTS, require_reveal.reveal);
var group = /* @__PURE__ */ require_parts.withParts(require_parts_generated.TRANSITION_PARTS, require_group.group);
var play = /* @__PURE__ */ require_parts.withParts(require_parts_generated.TRANSITION_PARTS, require_play.play);
exports.group = group;
exports.play = play;
exports.reveal = reveal;
exports.sequence = require_sequence.sequence;
exports.split = require_split.split;
exports.spring = require_spring.spring;
