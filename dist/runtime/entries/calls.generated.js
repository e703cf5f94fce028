import { withParts } from "../core/parts.js";
import { split } from "../parts/text/split.js";
import { TRANSITION_PARTS } from "./parts.generated.js";
import { reveal as reveal$1 } from "../parts/reveal/reveal.js";
import { group as group$1 } from "../parts/lists/group.js";
import { sequence } from "../parts/sequence/sequence.js";
import { play as play$1 } from "../parts/play/play.js";
import { spring } from "../values/spring.js";
// src/runtime/entries/calls.generated.ts
/**
* Hides elements until they are scrolled into view, and then plays their entrance. Returns a function that stops it.
*
* @example
* const stop = reveal('.card', { xyz: 'fade down', repeat: true });
*/
var reveal = /* @__PURE__ */ withParts(TRANSITION_PARTS, reveal$1);
/**
* Animates the children of a container whenever any code adds, removes or reorders them. Returns a function that stops
* it.
*
* @example
* const stop = group('#tasks', { xyz: 'fade small' });
*/
var group = /* @__PURE__ */ withParts(TRANSITION_PARTS, group$1);
/**
* Plays an animation once on a visible element, to draw attention to it. The promise resolves to `true` at the end, or
* to `false` if another `play` or an exit interrupts it.
*
* @example
* await play('#password', { xyz: 'shake' });
*/
var play = /* @__PURE__ */ withParts(TRANSITION_PARTS, play$1);
export { group, play, reveal, sequence, split, spring };
