import { plugIn } from "../../core/init.js";
import { part } from "../../parts/lists/index.js";
export { group } from "../../parts/lists/group.js";
import { part as part$1 } from "../../parts/sideways/index.js";
// src/runtime/entries/parts/lists.generated.ts
plugIn(part);
plugIn(part$1);
