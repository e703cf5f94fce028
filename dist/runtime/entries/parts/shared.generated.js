import { plugIn } from "../../core/init.js";
import { part, start } from "../../parts/shared/index.js";
// src/runtime/entries/parts/shared.generated.ts
plugIn(part);
start();
