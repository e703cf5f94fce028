import { cross } from "./cross.js";
// src/runtime/parts/cross/index.ts
var engine = cross;
var part = {
	name: "cross",
	engine
};
export { engine, part };
