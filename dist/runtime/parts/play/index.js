// src/runtime/parts/play/index.ts
var part = { name: "play" };
export { part };
