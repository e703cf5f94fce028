// src/compiler/at-rule.ts
/**
* Tailwind drops any at-rule that has no block. So both plugins first turn `@xyz;` into a stand-in: a rule that every
* tool passes on. They put the sheet in its place later.
*/
var STAND_IN_SELECTOR = "xyz-sheet";
var STAND_IN = `${STAND_IN_SELECTOR}{--here:1}`;
var MISWRITTEN = "Write \"@xyz;\" with its semicolon, and nothing between the two.";
var PLACE = new RegExp([
	String.raw`/\*[\s\S]*?\*/`,
	String.raw`"(?:\\.|[^"\\\n])*"`,
	String.raw`'(?:\\.|[^'\\\n])*'`,
	String.raw`(?<place>@xyz\s*(?:;|(?=\})|$)|(?<![\w.#-])${STAND_IN_SELECTOR}\s*\{[^}]*\})`,
	String.raw`(?<miswritten>@xyz(?![\w-]))`
].join("|"), "g");
/** Replaces each at-rule and each stand-in in CSS text. Undefined if there is none. */
function fillPlaces(css, makeContent) {
	if (!css.includes("@xyz") && !css.includes("xyz-sheet")) return;
	let content;
	const filled = css.replace(PLACE, (match, place, miswritten) => {
		if (miswritten) throw new Error(`xyz: ${MISWRITTEN.toLowerCase()}`);
		if (!place) return match;
		content ??= makeContent();
		return content;
	});
	return content === void 0 ? void 0 : filled;
}
Object.defineProperty(exports, "MISWRITTEN", {
	enumerable: true,
	get: function() {
		return MISWRITTEN;
	}
});
Object.defineProperty(exports, "STAND_IN", {
	enumerable: true,
	get: function() {
		return STAND_IN;
	}
});
Object.defineProperty(exports, "STAND_IN_SELECTOR", {
	enumerable: true,
	get: function() {
		return STAND_IN_SELECTOR;
	}
});
Object.defineProperty(exports, "fillPlaces", {
	enumerable: true,
	get: function() {
		return fillPlaces;
	}
});
