import { part } from "../parts/dialogs/index.js";
import { part as part$1 } from "../parts/expand/index.js";
import { part as part$2 } from "../parts/sideways/index.js";
import { part as part$3 } from "../parts/cross/index.js";
import { part as part$4 } from "../parts/text/index.js";
import { part as part$5 } from "../parts/reveal/index.js";
import { part as part$6 } from "../parts/lists/index.js";
import { part as part$7 } from "../parts/play/index.js";
import { part as part$8 } from "../parts/sequence/index.js";
import { part as part$9 } from "../parts/shared/index.js";
import { part as part$10 } from "../parts/spring/index.js";
// src/runtime/entries/parts.generated.ts
var ALL_PARTS = [
	part,
	part$1,
	part$2,
	part$3,
	part$4,
	part$5,
	part$6,
	part$7,
	part$8,
	part$9,
	part$10
];
/** The parts that act in `enter`, `leave` and the other calls of the core. */
var CALL_PARTS = [
	part,
	part$1,
	part$2,
	part$8
];
/** Those, and the ones that act only in `swap`. */
var SWAP_PARTS = [
	part,
	part$1,
	part$2,
	part$3,
	part$8
];
/** The parts that act in every transition. */
var TRANSITION_PARTS = [
	part$1,
	part$2,
	part$8
];
export { ALL_PARTS, CALL_PARTS, SWAP_PARTS, TRANSITION_PARTS };
