// src/runtime/entries/names.generated.ts
var PART_ATTRIBUTES = {
	text: "data-xyz-split",
	reveal: "data-xyz-reveal",
	lists: "data-xyz-group",
	play: "data-xyz-play",
	sequence: "data-xyz-sequence",
	shared: "data-xyz-shared"
};
exports.PART_ATTRIBUTES = PART_ATTRIBUTES;
