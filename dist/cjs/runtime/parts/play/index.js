// src/runtime/parts/play/index.ts
var part = { name: "play" };
exports.part = part;
