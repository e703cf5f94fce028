// src/runtime/entries/names.generated.ts
var PART_ATTRIBUTES = {
	text: "data-xyz-split",
	reveal: "data-xyz-reveal",
	lists: "data-xyz-group"
};
export { PART_ATTRIBUTES };
