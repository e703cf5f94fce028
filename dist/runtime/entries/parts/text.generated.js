import { plugIn } from "../../core/init.js";
export { split } from "../../parts/text/split.js";
import { part } from "../../parts/text/index.js";
// src/runtime/entries/parts/text.generated.ts
plugIn(part);
