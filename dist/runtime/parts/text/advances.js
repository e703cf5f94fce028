import { styleOf } from "../../dom/style.js";
import { isLevelWith, spansIn } from "./spans.js";
// src/runtime/parts/text/advances.ts
/** With this attribute, the stylesheet gives a run of text an unseen `::after` that is one space wide. */
var PROBED = "data-probed";
/** In px. Not a number where the stylesheet is missing. */
var spaceIn = (run) => parseFloat(getComputedStyle(run, "::after").inlineSize);
var lengthOf = (spans) => spans.reduce((sum, { start, end }) => sum + end - start, 0);
/** A browser may give all of a ligature's room to its first letter. */
function shareLigatures(lengths, pieces) {
	const shared = [...lengths];
	for (let first = 0, next = 1; first < lengths.length; first = next++) {
		while (lengths[next] === 0 && /\p{L}/u.test(pieces[next].textContent)) next += 1;
		shared.fill(lengths[first] / (next - first), first, next);
	}
	return shared;
}
/** In em. A gap that differs more than this from a space is no matter of kerning. */
var MOST_KERNING = .15;
/** Reads a probed run whose pieces are inline. The result writes their sizes, which count only while they are boxes. */
function measureAdvances(run) {
	const pieces = [...run.querySelectorAll("xyz-piece")];
	const spans = pieces.map(spansIn(run));
	const { fontSize, textAlign } = styleOf(run);
	const em = parseFloat(fontSize) * (run.currentCSSZoom ?? 1);
	const space = spaceIn(run) / parseFloat(fontSize) * em;
	/** Fonts kern a space against the letter after it too. */
	function kerningOfSpaceAfter(index) {
		const [own, next] = [spans[index].at(-1), spans[index + 1]?.[0]];
		if (!own || !next || !isLevelWith(own, next) || textAlign === "justify") return 0;
		const kerning = Math.max(next.start - own.end, own.start - next.end) - space;
		return pieces[index].parentNode.nextSibling?.nodeValue && !pieces[index].nextSibling && Math.abs(kerning) < MOST_KERNING * em ? kerning : 0;
	}
	const lengths = shareLigatures(spans.map(lengthOf), pieces).map((length, index) => length + kerningOfSpaceAfter(index));
	return () => pieces.forEach(({ style }, index) => {
		style.inlineSize = lengths[index] > 0 ? `${Math.floor(lengths[index] / em * 1e4) / 1e4}em` : "";
	});
}
export { PROBED, measureAdvances };
