const require_parts = require("../core/parts.js");
const require_split = require("../parts/text/split.js");
const require_parts_generated = require("./parts.generated.js");
const require_reveal = require("../parts/reveal/reveal.js");
const require_group = require("../parts/lists/group.js");
const require_sequence = require("../parts/sequence/sequence.js");
const require_play = require("../parts/play/play.js");
const require_spring = require("../values/spring.js");
// src/runtime/entries/calls.generated.ts
/**
* Hides elements until they are scrolled into view, and then plays their entrance. Returns a function that stops it.
*
* @example
* const stop = reveal('.card', { xyz: 'fade down', repeat: true });
*/
var reveal = /* @__PURE__ */ require_parts.withParts(require_parts_generated.TRANSITION_PARTS, require_reveal.reveal);
/**
* Animates the children of a container whenever any code adds, removes or reorders them. Returns a function that stops
* it.
*
* @example
* const stop = group('#tasks', { xyz: 'fade small' });
*/
var group = /* @__PURE__ */ require_parts.withParts(require_parts_generated.TRANSITION_PARTS, require_group.group);
/**
* Plays an animation once on a visible element, to draw attention to it. The promise resolves to `true` at the end, or
* to `false` if another `play` or an exit interrupts it.
*
* @example
* await play('#password', { xyz: 'shake' });
*/
var play = /* @__PURE__ */ require_parts.withParts(require_parts_generated.TRANSITION_PARTS, require_play.play);
exports.group = group;
exports.play = play;
exports.reveal = reveal;
exports.sequence = require_sequence.sequence;
exports.split = require_split.split;
exports.spring = require_spring.spring;
