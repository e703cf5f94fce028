import { schedule } from "./schedule.js";
import { wireSequence } from "./sequence.js";
import { SEQUENCE } from "./steps.js";
// src/runtime/parts/sequence/index.ts
var part = {
	name: "sequence",
	attribute: SEQUENCE,
	wire: wireSequence,
	onAnimations: (_batch, animations) => schedule(animations)
};
export { part };
