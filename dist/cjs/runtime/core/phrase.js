const require_style = require("../dom/style.js");
// src/runtime/core/phrase.ts
/** The attribute that the stylesheet reads phrases from: `xyz` or `data-xyz`. Empty if no sheet reaches the element. */
var phraseAttributeOf = (element) => require_style.styleOf(element).getPropertyValue("--_xyz-attribute");
exports.phraseAttributeOf = phraseAttributeOf;
