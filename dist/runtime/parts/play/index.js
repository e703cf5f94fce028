import { wirePlay } from "./attribute.js";
// src/runtime/parts/play/index.ts
var part = {
	name: "play",
	attribute: "data-xyz-play",
	wire: wirePlay
};
export { part };
