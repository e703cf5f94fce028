// src/runtime/bindings/props.ts
/** A list item's position, as the variables that a stagger reads. */
var indexStyle = (index, count) => ({
	"--xyz-index": index,
	"--xyz-index-rev": count - 1 - index
});
exports.indexStyle = indexStyle;
