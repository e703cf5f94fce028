import { part } from "../parts/dialogs/index.js";
import { part as part$1 } from "../parts/expand/index.js";
import { part as part$2 } from "../parts/sideways/index.js";
import { part as part$3 } from "../parts/text/index.js";
import { part as part$4 } from "../parts/reveal/index.js";
import { part as part$5 } from "../parts/lists/index.js";
import { part as part$6 } from "../parts/play/index.js";
import { part as part$7 } from "../parts/spring/index.js";
// src/runtime/entries/parts.generated.ts
var ALL_PARTS = [
	part,
	part$1,
	part$2,
	part$3,
	part$4,
	part$5,
	part$6,
	part$7
];
/** The parts that act in `enter`, `leave` and the other calls of the core. */
var CALL_PARTS = [
	part,
	part$1,
	part$2
];
/** The parts that act in every transition. */
var TRANSITION_PARTS = [part$1, part$2];
export { ALL_PARTS, CALL_PARTS, TRANSITION_PARTS };
