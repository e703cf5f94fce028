// src/runtime/entries/names.generated.ts
var PART_ATTRIBUTES = {
	text: "data-xyz-split",
	reveal: "data-xyz-reveal",
	lists: "data-xyz-group"
};
exports.PART_ATTRIBUTES = PART_ATTRIBUTES;
