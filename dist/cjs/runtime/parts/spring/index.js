// src/runtime/parts/spring/index.ts
var part = { name: "spring" };
exports.part = part;
