import { warnInDevelopment } from "../../dev/warn.js";
import { directionsOf, lettersIn, wordsIn } from "./segment.js";
// src/runtime/parts/text/markup.ts
/** In characters. Each piece is an animation, and beyond this they would make the page slow. */
var LONGEST_TEXT = 5e3;
/** Splits runs of text that follow each other, as those around inline markup do. Undefined if they are too long. */
function layOutText(texts, by, findWords = wordsIn) {
	const whole = texts.join("");
	if (whole.length > LONGEST_TEXT) {
		warnInDevelopment(() => `text of over ${LONGEST_TEXT} characters plays as one piece. Split each paragraph by itself.`);
		return;
	}
	const words = findWords(whole, by);
	const directions = directionsOf(words);
	const indexes = /* @__PURE__ */ new Map();
	let end = 0;
	const runs = texts.map((run) => {
		const start = end;
		end += run.length;
		let position = start;
		return {
			words: words.flatMap((word, wordIndex) => {
				const from = Math.max(word.start, start);
				const to = Math.min(word.start + word.text.length, end);
				if (from >= to) return [];
				const part = whole.slice(from, to);
				const direction = directions[wordIndex];
				const pieces = (by === "letters" ? lettersIn(part, direction) : [part]).map((text) => ({
					text,
					style: {}
				}));
				for (const piece of pieces) indexes.set(piece, {
					letters: indexes.size,
					words: wordIndex,
					lines: 0
				}[by]);
				const gap = whole.slice(position, from);
				position = to;
				return {
					gap,
					pieces,
					followsWord: word.followsWord && from === word.start,
					direction
				};
			}),
			tail: whole.slice(position, end)
		};
	});
	const last = Math.max(0, ...indexes.values());
	for (const [piece, index] of indexes) piece.style = {
		"--xyz-index": index,
		"--xyz-index-rev": last - index
	};
	return runs;
}
function drawText({ words, tail }, draw) {
	return draw("xyz-text", {}, ...[...words.flatMap(({ gap, followsWord, direction, pieces }) => [followsWord ? draw("wbr", { "aria-hidden": "true" }) : gap, draw("xyz-word", direction === "ltr" ? {} : { "data-dir": direction }, ...pieces.map(({ text, style }) => draw("xyz-piece", { style }, text)))]), tail].filter(Boolean));
}
export { drawText, layOutText };
