// src/runtime/parts/text/segment.ts
var SPLIT_BY = [
	"words",
	"letters",
	"lines"
];
/** Matches a character of any of the scripts, given by their Unicode codes. */
var anyOf = (scripts) => new RegExp(`[${scripts.replace(/(\w+) ?/g, "\\p{sc=$1}")}]`, "u");
/** Scripts that put no spaces between words. */
var UNSPACED = /* @__PURE__ */ anyOf("Hani Hira Kana Thai Laoo Khmr Mymr");
/** Scripts whose letters join or reorder, and would be drawn wrongly on their own. */
var JOINED = /* @__PURE__ */ anyOf("Arab Syrc Nkoo Mand Mong Phag Adlm Rohg Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Tibt Khmr Mymr Bali Java Sund Lana Cakm Mtei");
var RIGHT_TO_LEFT = /* @__PURE__ */ anyOf("Arab Hebr Syrc Thaa Nkoo Mand Adlm Rohg");
/** Opening brackets and quotes belong to the word after them. */
var OPENERS = /[\p{Ps}\p{Pi}]*$/u;
/** A no-break space is part of its word. */
var BETWEEN_SPACES = /[\S\u00a0\u202f]+/g;
/** A number goes the way of the word before it, or at the start, of the first word. */
function directionsOf(words) {
	const ofLetters = (text) => RIGHT_TO_LEFT.test(text) ? "rtl" : "ltr";
	const hasLetter = ({ text }) => /\p{L}/u.test(text);
	let latest = ofLetters(words.find(hasLetter)?.text ?? "");
	return words.map((word) => {
		if (hasLetter(word)) latest = ofLetters(word.text);
		return /[\p{L}\p{N}]/u.test(word.text) ? latest : "none";
	});
}
var segmenters = {};
function segmentsOf(text, granularity) {
	segmenters[granularity] ??= new Intl.Segmenter(void 0, { granularity });
	return [...segmenters[granularity].segment(text)];
}
/** Where the words of a stretch with no spaces start. Punctuation stays with its word, as it does at a line's end. */
function wordStartsIn(stretch) {
	if (!UNSPACED.test(stretch)) return [0];
	const starts = segmentsOf(stretch, "word").filter(({ segment }) => /[\p{L}\p{N}]/u.test(segment)).filter(({ segment, index }) => UNSPACED.test(stretch.slice(Math.max(0, index - 2), index) + segment)).map(({ index }) => stretch.slice(0, index).search(OPENERS));
	return [.../* @__PURE__ */ new Set([0, ...starts])];
}
/** A line may also end inside a word: after a hyphen, or before any Chinese or Japanese letter. */
var BETWEEN_BREAKS = /[\S\u00a0\u202f]+?((?<=\p{L})(-(?=\p{L})|(?=[ぁ-ヺ一-鿿]))|(?![\S\u00a0\u202f]))/gu;
var wordsIn = (text, by) => [...text.matchAll(by === "lines" ? BETWEEN_BREAKS : BETWEEN_SPACES)].flatMap(({ 0: stretch, index }) => wordStartsIn(stretch).map((start, at, starts) => ({
	start: index + start,
	text: stretch.slice(start, starts[at + 1]),
	followsWord: /\S/.test(text[index + start - 1] ?? "")
})));
/** In a word that runs from right to left, these run the other way. */
var COUNTERFLOW = /[\p{N}\p{sc=Latn}]/u;
/** What a reader takes for letters: an emoji or an accented letter is one. */
function lettersIn(word, direction) {
	if (JOINED.test(word) || direction === "rtl" && COUNTERFLOW.test(word)) return [word];
	return /^[!-~]*$/.test(word) ? [...word] : segmentsOf(word, "grapheme").map(({ segment }) => segment);
}
export { SPLIT_BY, UNSPACED, directionsOf, lettersIn, wordsIn };
