const require_values = require("../runtime/dom/values.js");
// src/pages/checks.ts
function complain(name, given, expected) {
	console.error(`xyz: bad ${name} "${given}"; use ${expected}`);
}
/** The value if it is valid, and undefined if it is missing or wrong. */
function checked(name, value, isValid, expected) {
	if (!require_values.isGiven(value)) return;
	if (isValid) return value;
	complain(name, value, expected);
}
/** A time given as a number or numeric text. */
function checkedTime(name, value) {
	const time = Number(value);
	return require_values.isGiven(checked(name, value, value !== "" && isFinite(time) && time >= 0, "a number, 0 or more")) ? time : void 0;
}
var checkedChoice = (name, value, choices) => checked(name, value, choices.includes(value), choices.join(", "));
exports.checked = checked;
exports.checkedChoice = checkedChoice;
exports.checkedTime = checkedTime;
exports.complain = complain;
