import { ancestorsOf } from "../../dom/ancestors.js";
import { styleOf } from "../../dom/style.js";
// src/runtime/parts/text/looks.ts
var closestWith = (run, has) => ancestorsOf(run).find((each) => has(styleOf(each)));
function keepDecoration(run) {
	const source = closestWith(run, ({ textDecorationLine }) => textDecorationLine !== "none");
	const { textDecorationLine, textDecorationStyle, textDecorationColor } = styleOf(source ?? run);
	return () => {
		run.style.setProperty("--_xyz-line", textDecorationLine);
		run.style.setProperty("--_xyz-line-style", textDecorationStyle);
		run.style.setProperty("--_xyz-line-color", textDecorationColor);
	};
}
/** Chromium leaves what moves out of an ancestor's `background-clip: text`, so each piece gets its part of the picture. */
function keepBackground(run) {
	const source = closestWith(run, ({ backgroundClip }) => backgroundClip.includes("text"));
	if (!source) return [];
	const { backgroundImage } = styleOf(source);
	const whole = source.getBoundingClientRect();
	const backgroundSize = `${whole.width}px ${whole.height}px`;
	return [...run.querySelectorAll("xyz-piece")].map((piece) => {
		const { x, y } = piece.getBoundingClientRect();
		const backgroundPosition = `${whole.x - x}px ${whole.y - y}px`;
		return () => {
			piece.style.setProperty("--_xyz-picture", backgroundImage);
			Object.assign(piece.style, {
				backgroundSize,
				backgroundPosition,
				backgroundClip: "text"
			});
		};
	});
}
/** Each box would count as the start of a word. The stylesheet takes the capital from the pieces that are marked. */
function keepCase(element) {
	if (![...element.querySelectorAll("xyz-text")].some((run) => styleOf(run).textTransform === "capitalize")) return [];
	const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT);
	const writes = [];
	let before = "";
	while (walker.nextNode()) {
		const node = walker.currentNode;
		if (node.localName === "xyz-piece" && /[\p{L}\p{M}\p{N}'’]$/u.test(before) && styleOf(node).textTransform === "capitalize") writes.push(() => node.setAttribute("data-inner", ""));
		before = node.localName === "br" ? "" : node.nodeValue || before;
	}
	return writes;
}
/** Reads an element whose pieces are inline. */
function measureLooks(element) {
	const runs = [...element.querySelectorAll("xyz-text")];
	return [...runs.map(keepDecoration), ...runs.flatMap(keepBackground)];
}
export { keepCase, measureLooks };
