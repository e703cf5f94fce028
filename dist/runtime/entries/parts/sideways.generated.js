import { plugIn } from "../../core/init.js";
import { part } from "../../parts/sideways/index.js";
// src/runtime/entries/parts/sideways.generated.ts
plugIn(part);
