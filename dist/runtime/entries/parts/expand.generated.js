import { plugIn } from "../../core/init.js";
import { part } from "../../parts/expand/index.js";
// src/runtime/entries/parts/expand.generated.ts
plugIn(part);
