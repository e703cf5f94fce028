import { withParts } from "../core/parts.js";
import { split } from "../parts/text/split.js";
import { TRANSITION_PARTS } from "./parts.generated.js";
import { reveal as reveal$1 } from "../parts/reveal/reveal.js";
import { group as group$1 } from "../parts/lists/group.js";
import { sequence } from "../parts/sequence/sequence.js";
import { play as play$1 } from "../parts/play/play.js";
import { spring } from "../values/spring.js";
// src/runtime/entries/calls.generated.ts
var reveal = /* @__PURE__ */ withParts(TRANSITION_PARTS, reveal$1);
var group = /* @__PURE__ */ withParts(TRANSITION_PARTS, group$1);
var play = /* @__PURE__ */ withParts(TRANSITION_PARTS, play$1);
export { group, play, reveal, sequence, split, spring };
