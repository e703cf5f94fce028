const require_warn = require("../../dev/warn.js");
const require_markup = require("./markup.js");
const require_segment = require("./segment.js");
// src/runtime/parts/text/props.ts
/** `text` is undefined where the children are more than text. With no result, the component renders them as they are. */
function layOutProps(text, by) {
	if (text !== void 0 && require_segment.SPLIT_BY.includes(by)) return require_markup.layOutText([text], by)?.[0];
	require_warn.warnInDevelopment(() => text === void 0 ? "XyzText takes only text, so this one plays whole. For text with markup, use split()." : `XyzText cannot split by "${by}". Use ${require_segment.SPLIT_BY.join(", ")}.`);
}
exports.layOutProps = layOutProps;
