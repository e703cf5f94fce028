import { plugIn } from "../../core/init.js";
import { engine, part } from "../../parts/cross/index.js";
import { engines } from "../added-engines.js";
// src/runtime/entries/parts/cross.generated.ts
engines.set("cross", engine);
plugIn(part);
