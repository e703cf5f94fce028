import { plugIn } from "../../core/init.js";
import { engine, part } from "../../parts/reveal/index.js";
export { reveal } from "../../parts/reveal/reveal.js";
import { part as part$1 } from "../../parts/sideways/index.js";
import { engines } from "../added-engines.js";
// src/runtime/entries/parts/reveal.generated.ts
engines.set("reveal", engine);
plugIn(part);
plugIn(part$1);
