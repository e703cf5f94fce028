import { wireReveal } from "./attribute.js";
import { unmarkWaiting, waitForView } from "./in-view.js";
import { playInView } from "./play.js";
// src/runtime/parts/reveal/index.ts
var engine = {
	waitForView,
	playInView
};
var part = {
	name: "reveal",
	attribute: "data-xyz-reveal",
	wire: wireReveal,
	onCopy: unmarkWaiting
};
export { engine, part };
