import { warnInDevelopment } from "../../dev/warn.js";
import { layOutText } from "./markup.js";
import { SPLIT_BY } from "./segment.js";
// src/runtime/parts/text/props.ts
/** `text` is undefined where the children are more than text. With no result, the component renders them as they are. */
function layOutProps(text, by) {
	if (text !== void 0 && SPLIT_BY.includes(by)) return layOutText([text], by)?.[0];
	warnInDevelopment(() => text === void 0 ? "XyzText takes only text, so this one plays whole. For text with markup, use split()." : `XyzText cannot split by "${by}". Use ${SPLIT_BY.join(", ")}.`);
}
export { layOutProps };
