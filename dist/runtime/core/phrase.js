import { styleOf } from "../dom/style.js";
// src/runtime/core/phrase.ts
/** The attribute that the stylesheet reads phrases from: `xyz` or `data-xyz`. Empty if no sheet reaches the element. */
var phraseAttributeOf = (element) => styleOf(element).getPropertyValue("--_xyz-attribute");
/** Whether the word `still`, on the element or around it, has turned its motion off. */
var isStill = (element) => styleOf(element).getPropertyValue("--xyz-motion") === "0";
export { isStill, phraseAttributeOf };
