import { plugIn } from "../../core/init.js";
import { part } from "../../parts/reveal/index.js";
export { reveal } from "../../parts/reveal/reveal.js";
import { part as part$1 } from "../../parts/sideways/index.js";
// src/runtime/entries/parts/reveal.generated.ts
plugIn(part);
plugIn(part$1);
