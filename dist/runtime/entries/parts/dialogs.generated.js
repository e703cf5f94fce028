import { plugIn } from "../../core/init.js";
import { part } from "../../parts/dialogs/index.js";
// src/runtime/entries/parts/dialogs.generated.ts
plugIn(part);
