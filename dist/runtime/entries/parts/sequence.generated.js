import { plugIn } from "../../core/init.js";
export { sequence } from "../../parts/sequence/sequence.js";
import { part } from "../../parts/sequence/index.js";
// src/runtime/entries/parts/sequence.generated.ts
plugIn(part);
