import { plugIn } from "../../core/init.js";
import { engine, part } from "../../parts/lists/index.js";
export { group } from "../../parts/lists/group.js";
import { part as part$1 } from "../../parts/sideways/index.js";
import { engines } from "../added-engines.js";
// src/runtime/entries/parts/lists.generated.ts
engines.set("lists", engine);
plugIn(part);
plugIn(part$1);
