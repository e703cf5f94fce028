import { TRANSITION_PARTS } from "./parts.generated.js";
import { engine } from "../parts/cross/index.js";
import { engine as engine$1 } from "../parts/lists/index.js";
import { engine as engine$2 } from "../parts/reveal/index.js";
import { engine as engine$3 } from "../parts/text/index.js";
// src/runtime/entries/own-engines.ts
var WITH_REVEAL = {
	parts: TRANSITION_PARTS,
	reveal: () => engine$2,
	cross: () => engine
};
var WITH_LISTS = {
	parts: TRANSITION_PARTS,
	reveal: () => engine$2,
	lists: () => engine$1
};
var ownText = () => engine$3;
export { WITH_LISTS, WITH_REVEAL, ownText };
