import { plugIn } from "../../core/init.js";
import { part } from "../../parts/spring/index.js";
export { spring } from "../../values/spring.js";
// src/runtime/entries/parts/spring.generated.ts
plugIn(part);
