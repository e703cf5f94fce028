import { plugIn } from "../../core/init.js";
import { part } from "../../parts/play/index.js";
export { play } from "../../parts/play/play.js";
import { part as part$1 } from "../../parts/sideways/index.js";
// src/runtime/entries/parts/play.generated.ts
plugIn(part);
plugIn(part$1);
