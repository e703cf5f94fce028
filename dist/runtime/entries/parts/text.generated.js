import { plugIn } from "../../core/init.js";
export { split } from "../../parts/text/split.js";
import { engine, part } from "../../parts/text/index.js";
import { engines } from "../added-engines.js";
// src/runtime/entries/parts/text.generated.ts
engines.set("text", engine);
plugIn(part);
