const require_style = require("../../dom/style.js");
const require_undo = require("../../dom/undo.js");
// src/runtime/parts/lists/look.ts
/** What `:first-child`, `:last-child` and their kin are used to set. */
var LOOK = "margin padding border-width border-style border-color border-radius background-color box-shadow";
/** Each of a row's parts, with its look as declarations. */
function lookOf(row) {
	const declarationsOf = (part) => {
		const style = require_style.styleOf(part);
		return LOOK.split(" ").map((name) => `${name}:${style.getPropertyValue(name)};`);
	};
	return new Map([row, ...row.querySelectorAll("*")].map((part) => [part, declarationsOf(part)]));
}
function hold(then, now) {
	const undos = [...then].flatMap(([part, declarations]) => {
		const lost = declarations.filter((declaration) => !now.get(part)?.includes(declaration));
		return lost.length > 0 ? require_style.overrideStyle(part, lost.join("")) : [];
	});
	return () => require_undo.undoAll(undos);
}
/** Notes how rows and all in them look. Call the result later: it holds what has changed since, with an undo per row. */
function noteLook(rows) {
	const looks = rows.map(lookOf);
	return () => rows.map(lookOf).map((now, index) => hold(looks[index], now));
}
exports.noteLook = noteLook;
