(function() {
	// src/vocabulary/tables.generated.ts
	var MODES = [
		"in",
		"out",
		"appear"
	];
	var SCALES = {
		ease: {
			levels: [
				["ease", "ease"],
				["linear", "linear"],
				["in", "ease-in"],
				["in-back", "cubic-bezier(0.6, -0.28, 0.735, 0.045)"],
				["out", "ease-out"],
				["out-back", "cubic-bezier(0.175, 0.885, 0.32, 1.275)"],
				["in-out", "ease-in-out"],
				["in-out-back", "cubic-bezier(0.68, -0.55, 0.265, 1.55)"],
				["spring", [["ease", "linear(0, 0.06 5%, 0.58 25%, 0.78 37%, 0.91 52%, 0.98 78%, 1)"], ["ease-duration", "0.595s"]]],
				["spring-default", [["ease", "linear(0, 0.06 5%, 0.58 25%, 0.78 37%, 0.91 52%, 0.98 78%, 1)"], ["ease-duration", "0.595s"]]],
				["spring-gentle", [["ease", "linear(0, 0.05 4%, 0.26 10%, 0.71 21%, 0.91 28%, 1.03 36%, 1.07 47%, 1 86%, 1)"], ["ease-duration", "0.81s"]]],
				["spring-wobbly", [["ease", "linear(0, 0.06 3%, 0.28 7%, 0.82 15%, 1.03 19%, 1.15 23%, 1.21 28%, 1.16 35%, 0.99 48%, 0.96 59%, 1.01 88%, 1)"], ["ease-duration", "0.92s"]]],
				["spring-stiff", [["ease", "linear(0, 0.06 5%, 0.31 13%, 0.7 25%, 0.9 34%, 1.02 44%, 1.05 59%, 1)"], ["ease-duration", "0.53s"]]],
				["spring-slow", [["ease", "linear(0, 0.08 3%, 0.4 11%, 0.61 19%, 0.79 30%, 0.91 46%, 0.98 75%, 1)"], ["ease-duration", "1.07s"]]],
				["spring-molasses", [["ease", "linear(0, 0.37 9%, 0.59 17%, 0.77 28%, 0.9 44%, 0.98 72%, 1)"], ["ease-duration", "2.24s"]]]
			],
			default: "ease"
		},
		duration: {
			levels: [
				["0", "0s"],
				["0.5", "0.05s"],
				["1", "0.1s"],
				["1.5", "0.15000000000000002s"],
				["2", "0.2s"],
				["2.5", "0.25s"],
				["3", "0.30000000000000004s"],
				["4", "0.4s"],
				["5", "0.5s"],
				["6", "0.6000000000000001s"],
				["7", "0.7000000000000001s"],
				["8", "0.8s"],
				["9", "0.9s"],
				["10", "1s"],
				["15", "1.5s"],
				["20", "2s"],
				["25", "2.5s"],
				["30", "3s"]
			],
			default: "0.5s"
		},
		delay: {
			levels: [
				["0", "0s"],
				["0.5", "0.05s"],
				["1", "0.1s"],
				["1.5", "0.15000000000000002s"],
				["2", "0.2s"],
				["2.5", "0.25s"],
				["3", "0.30000000000000004s"],
				["4", "0.4s"],
				["5", "0.5s"],
				["6", "0.6000000000000001s"],
				["7", "0.7000000000000001s"],
				["8", "0.8s"],
				["9", "0.9s"],
				["10", "1s"],
				["15", "1.5s"],
				["20", "2s"],
				["25", "2.5s"],
				["30", "3s"]
			],
			default: "0s"
		},
		stagger: {
			levels: [
				["0", "0s"],
				["0.5", "0.05s"],
				["1", "0.1s"],
				["1.5", "0.15000000000000002s"],
				["2", "0.2s"],
				["2.5", "0.25s"],
				["3", "0.30000000000000004s"],
				["4", "0.4s"],
				["5", "0.5s"],
				["6", "0.6000000000000001s"],
				["7", "0.7000000000000001s"],
				["8", "0.8s"],
				["9", "0.9s"],
				["10", "1s"],
				["15", "1.5s"],
				["20", "2s"],
				["25", "2.5s"],
				["30", "3s"]
			],
			default: "0.25s"
		},
		iterate: {
			levels: [
				["1", "1"],
				["2", "2"],
				["3", "3"],
				["4", "4"],
				["5", "5"],
				["infinite", "infinite"]
			],
			default: "1"
		},
		direction: {
			levels: [
				["normal", "normal"],
				["reverse", "reverse"],
				["alternate", "alternate"],
				["alternate-reverse", "alternate-reverse"]
			],
			default: "normal"
		},
		origin: {
			levels: [
				["center", "center"],
				["top", "top"],
				["bottom", "bottom"],
				["left", "left"],
				["right", "right"],
				["top-left", "top left"],
				["top-right", "top right"],
				["bottom-left", "bottom left"],
				["bottom-right", "bottom right"]
			],
			default: "center"
		},
		perspective: {
			levels: [
				["0", "none"],
				["1", "500px"],
				["2", "1000px"],
				["3", "1500px"],
				["4", "2000px"],
				["5", "2500px"]
			],
			default: "none"
		},
		opacity: {
			levels: [
				["0", "0"],
				["25%", "0.25"],
				["50%", "0.5"],
				["75%", "0.75"],
				["100%", "1"]
			],
			default: "1"
		},
		translate: {
			levels: [
				["0", "0px"],
				["1", "10px"],
				["2", "20px"],
				["3", "30px"],
				["4", "40px"],
				["5", "50px"],
				["25%", "25%"],
				["50%", "50%"],
				["75%", "75%"],
				["100%", "100%"]
			],
			default: "25%"
		},
		"translate-z": {
			levels: [
				["0", "0px"],
				["1", "100px"],
				["2", "200px"],
				["3", "300px"],
				["4", "400px"],
				["5", "500px"]
			],
			default: "300px"
		},
		rotate: {
			levels: [
				["0", "0deg"],
				["1", "10deg"],
				["2", "20deg"],
				["3", "30deg"],
				["4", "40deg"],
				["5", "50deg"],
				["25%", "0.25turn"],
				["50%", "0.5turn"],
				["75%", "0.75turn"],
				["100%", "1turn"]
			],
			default: "0.25turn"
		},
		scale: {
			levels: [
				["0", "0"],
				["1", "0.025"],
				["2", "0.05"],
				["3", "0.07500000000000001"],
				["4", "0.1"],
				["5", "0.125"],
				["25%", "0.25"],
				["50%", "0.5"],
				["75%", "0.75"],
				["100%", "1"]
			],
			default: "0.5"
		},
		skew: {
			levels: [
				["0", "0deg"],
				["1", "10deg"],
				["2", "20deg"],
				["3", "30deg"],
				["4", "40deg"],
				["5", "50deg"]
			],
			default: "30deg"
		},
		blur: {
			levels: [
				["0", "0px"],
				["1", "4px"],
				["2", "8px"],
				["3", "12px"],
				["4", "16px"],
				["5", "20px"]
			],
			default: "8px"
		}
	};
	/** In rising precedence. */
	var UTILITIES = {
		duration: {
			scale: "duration",
			variables: ["duration"],
			sign: 1
		},
		ease: {
			scale: "ease",
			variables: ["ease"],
			sign: 1
		},
		"keep-transform": {
			variables: ["composition"],
			sign: 1,
			value: "add, replace, replace, replace, replace, replace, replace"
		},
		delay: {
			scale: "delay",
			variables: ["delay"],
			sign: 1
		},
		"stagger-center": {
			variables: ["stagger-center"],
			sign: 1,
			value: [["stagger", "var(--xyz-stagger-default, 0.25s)"], ["stagger-center", "1"]]
		},
		stagger: {
			scale: "stagger",
			variables: ["stagger"],
			sign: 1
		},
		"stagger-rev": {
			scale: "stagger",
			variables: ["stagger-rev"],
			sign: 1
		},
		perspective: {
			scale: "perspective",
			variables: ["perspective"],
			sign: 1
		},
		iterate: {
			scale: "iterate",
			variables: ["iterate"],
			sign: 1
		},
		direction: {
			scale: "direction",
			variables: ["direction"],
			sign: 1
		},
		origin: {
			scale: "origin",
			variables: ["origin"],
			sign: 1
		},
		fade: {
			scale: "opacity",
			variables: ["opacity"],
			base: 1,
			sign: -1
		},
		right: {
			scale: "translate",
			variables: ["translate-x"],
			sign: 1
		},
		left: {
			scale: "translate",
			variables: ["translate-x"],
			sign: -1
		},
		down: {
			scale: "translate",
			variables: ["translate-y"],
			sign: 1
		},
		up: {
			scale: "translate",
			variables: ["translate-y"],
			sign: -1
		},
		front: {
			scale: "translate-z",
			variables: ["translate-z"],
			sign: 1
		},
		back: {
			scale: "translate-z",
			variables: ["translate-z"],
			sign: -1
		},
		"flip-up": {
			scale: "rotate",
			variables: ["rotate-x"],
			sign: 1
		},
		"flip-down": {
			scale: "rotate",
			variables: ["rotate-x"],
			sign: -1
		},
		"flip-right": {
			scale: "rotate",
			variables: ["rotate-y"],
			sign: 1
		},
		"flip-left": {
			scale: "rotate",
			variables: ["rotate-y"],
			sign: -1
		},
		"rotate-right": {
			scale: "rotate",
			variables: ["rotate-z"],
			sign: 1
		},
		"rotate-left": {
			scale: "rotate",
			variables: ["rotate-z"],
			sign: -1
		},
		"skew-left": {
			scale: "skew",
			variables: ["skew-x"],
			sign: 1
		},
		"skew-right": {
			scale: "skew",
			variables: ["skew-x"],
			sign: -1
		},
		"skew-up": {
			scale: "skew",
			variables: ["skew-y"],
			sign: 1
		},
		"skew-down": {
			scale: "skew",
			variables: ["skew-y"],
			sign: -1
		},
		small: {
			scale: "scale",
			variables: [
				"scale-x",
				"scale-y",
				"scale-z"
			],
			base: 1,
			sign: -1
		},
		big: {
			scale: "scale",
			variables: [
				"scale-x",
				"scale-y",
				"scale-z"
			],
			base: 1,
			sign: 1
		},
		narrow: {
			scale: "scale",
			variables: ["scale-x"],
			base: 1,
			sign: -1
		},
		wide: {
			scale: "scale",
			variables: ["scale-x"],
			base: 1,
			sign: 1
		},
		short: {
			scale: "scale",
			variables: ["scale-y"],
			base: 1,
			sign: -1
		},
		tall: {
			scale: "scale",
			variables: ["scale-y"],
			base: 1,
			sign: 1
		},
		thin: {
			scale: "scale",
			variables: ["scale-z"],
			base: 1,
			sign: -1
		},
		thick: {
			scale: "scale",
			variables: ["scale-z"],
			base: 1,
			sign: 1
		},
		blur: {
			scale: "blur",
			variables: ["blur"],
			sign: 1,
			effect: "filter"
		},
		grayscale: {
			variables: ["grayscale"],
			sign: 1,
			value: "1",
			effect: "filter"
		},
		"expand-height": {
			variables: ["expand-height"],
			sign: 1,
			value: "0",
			effect: "height"
		},
		"expand-width": {
			variables: ["expand-width"],
			sign: 1,
			value: "0",
			effect: "width"
		}
	};
	// src/vocabulary/any-value.ts
	var MEASURE = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+))([a-z%]*)$/i;
	var FUNCTIONS = /^(|calc|min|max|clamp|round|mod|rem|abs|sign|pow|sqrt|a?(sin|cos|tan)|var|env|sibling-(index|count)|cubic-bezier|linear|steps)$/;
	var KINDS = [
		{
			name: "a time",
			units: /^m?s$/,
			example: "120ms"
		},
		{
			name: "an angle",
			units: /^(deg|g?rad|turn)$/,
			example: "33deg"
		},
		{
			name: "a number",
			units: /^$/,
			example: "0.3"
		},
		{
			name: "a length",
			units: /^(%|p[xtc]|[cm]m|q|in|r?(em|ex|ch|cap|ic|lh)|([sld]?v|cq)([whib]|min|max))$/,
			example: "3rem"
		}
	];
	var formatNumber = (value) => `${+value.toFixed(6)}`;
	function times(amount, factor) {
		const [, number, unit] = typeof amount == "string" && MEASURE.exec(amount) || [];
		return number && formatNumber(+number * factor) + unit;
	}
	/** A number continues the steps of the scale's level `1`, and a percentage is a share of its level `100%`. */
	function scaledAmount({ levels }, level) {
		const [, number, percent] = /^(\d{1,6}(?:\.\d{1,6})?)(%?)$/.exec(level) ?? [];
		const reference = levels.find(([name]) => name == (percent ? "100%" : "1"))?.[1];
		return number && times(reference, +number / (percent ? 100 : 1));
	}
	function isBalanced(value) {
		let depth = 0;
		for (const character of value) if ((depth += +(character == "(") - +(character == ")")) < 0) return false;
		return depth == 0;
	}
	/** Takes Tailwind's spellings too: `calc(50%+1px)` and a bare `--gap`. */
	var toCss = (value) => value.replace(/^--[\w-]+$/, "var($&)").replace(/--[\w-]+|[a-z]+(?:-[a-z]+)+|_|(?<=[\d%)]|\d[a-z]+)([+-])(?=[\w.(])/gi, (match, sign) => sign ? ` ${sign} ` : match == "_" ? " " : match).trim();
	/** The value with the insides of its parentheses left out. */
	function outline(value) {
		const shorter = value.replace(/\([^()]*\)/g, "<>");
		return shorter == value ? value : outline(shorter);
	}
	/** A value of the wrong kind would not only fail itself: it would void the whole transform or timing. */
	function kindProblem(value, samples) {
		const units = samples.flatMap((sample) => MEASURE.exec(sample)?.[2] ?? []);
		const kind = KINDS.find((kind) => units.some((unit) => kind.units.test(unit)));
		const keywords = samples.flatMap((sample) => /^[a-z -]+$/.test(sample) ? sample.split(" ") : []);
		const isPosition = samples.some((sample) => /^[a-z]+ [a-z]+$/.test(sample));
		const fits = (part) => {
			const [, number, unit] = MEASURE.exec(part) ?? [];
			if (unit == null) return /^[\w-]*<>$/.test(part) || keywords.includes(part) || !kind && /^step-(start|end)$/.test(part);
			if (!kind) return isPosition || !samples[0];
			if (!unit && +number == 0 && kind.name == "a length") return true;
			return kind.units.test(unit) && (unit != "%" || units.includes("%"));
		};
		const parts = outline(value.toLowerCase()).split(/ +/);
		if (/^cubic-bezier\((?!([^,]+,){3}[^,]+$|var)/.test(value)) return "cubic-bezier() takes four numbers";
		if (parts.length <= (isPosition ? 3 : 1) && parts.every(fits)) return;
		return kind ? `it takes ${kind.name}, such as [${kind.example}]` : `it takes a value such as [${samples[0] ?? 0}]`;
	}
	/**
	* The value between a token's brackets, where `_` stands for a space. `samples` are other amounts of its kind.
	* Only what is listed here gets through, so a value can end neither its declaration nor its selector's string.
	*/
	function bracketedAmount(level, samples) {
		const written = /^\[([\w.,%+*/()-]{1,200})\]$/.exec(level)?.[1];
		if (!written || /\/\*|\*\//.test(written)) return { problem: "write up to 200 letters, digits and \". , % + - * / ( )\" in the brackets, and _ for a space" };
		if (!isBalanced(written)) return { problem: "its parentheses do not match" };
		const value = toCss(written);
		const unknown = [...value.matchAll(/([a-z][\w-]*)?\(/gi)].find(([, name = ""]) => !FUNCTIONS.test(name));
		if (unknown) return { problem: `${unknown[0]}) is not allowed; use maths, easing functions or var()` };
		const problem = kindProblem(value, samples);
		return problem ? { problem } : value;
	}
	// src/vocabulary/token.ts
	/** The one word that is no utility: it keeps the outer context. */
	var INHERIT = "inherit";
	var inMode = (name, mode) => mode ? `${mode}-${name}` : name;
	var wordsOf = (phrase) => phrase.match(/\S+/g) ?? [];
	var scaleOf = (utility) => SCALES[UTILITIES[utility].scale ?? ""];
	/** A utility's tokens in the full sheet, without a mode. */
	var tokensOf = (utility) => [utility, ...(scaleOf(utility)?.levels ?? []).map(([level]) => `${utility}-${level}`)];
	var listed;
	/** Every token of the full sheet, the plain forms first. */
	var allTokens = () => listed ??= [void 0, ...MODES].flatMap((mode) => Object.keys(UTILITIES).flatMap((utility) => tokensOf(utility).map((token) => inMode(token, mode))));
	var pattern;
	function split(word) {
		pattern ??= RegExp(`^(?:(${MODES.join("|")})-)?(${Object.keys(UTILITIES).sort((a, b) => b.length - a.length).join("|")})(?:-(.+))?$`);
		const [, mode, utility, level] = pattern.exec(word) ?? [];
		return [
			mode,
			utility,
			level
		];
	}
	function listedAmount(utility, level) {
		const { value, scale } = UTILITIES[utility];
		if (level) return scaleOf(utility)?.levels.find(([name]) => name == level)?.[1];
		return value ?? `var(--xyz-${scale}-default, ${scaleOf(utility).default})`;
	}
	function otherAmount(utility, level) {
		const scale = scaleOf(utility);
		if (!level.startsWith("[")) return scale && scaledAmount(scale, level);
		const { value } = UTILITIES[utility];
		if (!scale && !/^\d+$/.test(value)) return { problem: `"${utility}" takes no value` };
		if (/^(duration|iterate|blur|perspective)$/.test(utility) && /^\[-[\d.]/.test(level)) return { problem: "it cannot be negative" };
		return bracketedAmount(level, (scale?.levels ?? []).flatMap(([, amount]) => typeof amount == "string" ? amount : []));
	}
	function parseToken(text) {
		const [mode, utility, level] = split(text);
		if (!utility) return;
		const amount = listedAmount(utility, level);
		if (amount) return {
			text,
			mode,
			utility,
			level,
			amount,
			inFullSheet: true
		};
		const other = otherAmount(utility, level);
		if (typeof other == "string") return {
			text,
			mode,
			utility,
			level,
			amount: other,
			inFullSheet: false
		};
	}
	// src/vocabulary/cascade.ts
	/** The bare token, the listed levels, and then all other levels. */
	function levelRank({ utility, level, inFullSheet }) {
		const levels = scaleOf(utility)?.levels ?? [];
		return inFullSheet ? levels.findIndex(([name]) => name == level) : levels.length;
	}
	/** Sorts tokens in rising precedence, which is their order in a sheet. */
	function byPrecedence(a, b) {
		const utilities = Object.keys(UTILITIES);
		const compare = (x = "", y = "") => +(x > y) - +(x < y);
		return utilities.indexOf(a.utility) - utilities.indexOf(b.utility) || compare(a.mode, b.mode) || levelRank(a) - levelRank(b) || compare(a.text, b.text);
	}
	/** The tokens of a phrase that lose to another which sets the very same thing. */
	function cancelledTokens(tokens) {
		const subject = ({ mode, utility }) => `${mode} ${UTILITIES[utility].variables.join()}`;
		if (new Set(tokens.map(subject)).size == tokens.length) return [];
		const winners = new Map([...tokens].sort(byPrecedence).map((token) => [subject(token), token]));
		return tokens.flatMap((token) => {
			const winner = winners.get(subject(token));
			return winner.text == token.text ? [] : [[token, winner]];
		});
	}
	// src/vocabulary/nearest.ts
	/** Edits between two words, where swapping two neighbours is one. */
	function distance(a, b) {
		let before = [];
		let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
		for (let row = 1; row <= a.length; row++) {
			const current = [row];
			for (let column = 1; column <= b.length; column++) {
				const isSwap = row > 1 && column > 1 && a[row - 1] == b[column - 2] && a[row - 2] == b[column - 1];
				current[column] = Math.min(previous[column] + 1, current[column - 1] + 1, previous[column - 1] + +(a[row - 1] != b[column - 1]), isSwap ? before[column - 2] + 1 : 1e400);
			}
			[before, previous] = [previous, current];
		}
		return previous[b.length];
	}
	/** No choice is this long, so more letters would only cost time. */
	var LONGEST = 60;
	/** The first of the choices that are most like `word`, and whether it is so alike that `word` is surely a typo. */
	function nearest(word, choices) {
		const typed = word.slice(0, LONGEST).toLowerCase();
		let best = ["", 1e400];
		for (const choice of choices) {
			if (Math.abs(choice.length - typed.length) >= best[1]) continue;
			const edits = distance(typed, choice.toLowerCase());
			if (edits < best[1]) best = [choice, edits];
		}
		return [best[0], best[1] <= Math.max(1, typed.length / 4)];
	}
	// src/vocabulary/explain.ts
	var shorten = (word) => word.length > 60 ? `${word.slice(0, 60)}…` : word;
	function suggest(word, choices) {
		const [suggestion, isClose] = nearest(word, [
			...allTokens(),
			INHERIT,
			...choices
		]);
		return {
			message: `unknown token "${shorten(word)}". Did you mean "${suggestion}"?`,
			suggestion,
			isClose
		};
	}
	/** For the full sheet, which has the listed levels only. */
	var explainUnlisted = (word, ownWords) => parseToken(word) ? `"${shorten(word)}" needs the on-demand stylesheet.` : suggest(word, ownWords).message;
	var explainCancelled = (loser, winner) => `"${loser.text}" and "${winner.text}" cancel each other, and "${winner.text}" wins. Remove one, or give each a mode, as in "in-" and "out-".`;
	// src/runtime/dom.ts
	var styleOf = (element) => getComputedStyle(element);
	/** A value of null removes the attribute. */
	var writeAttribute = (element, name, value) => value == null ? element.removeAttribute(name) : element.setAttribute(name, value);
	function overrideAttribute(element, name, value) {
		const own = element.getAttribute(name);
		writeAttribute(element, name, value);
		return () => element.getAttribute(name) === value && writeAttribute(element, name, own);
	}
	/** Emptying `classList` or `style` leaves an empty attribute behind. */
	var dropIfEmpty = (element, name) => {
		if (!element.getAttribute(name)) element.removeAttribute(name);
	};
	/** Adds declarations to an element's inline style. The undo brings back what they replaced. */
	function overrideStyle(element, css) {
		const { style } = element;
		const ours = new Option().style;
		ours.cssText = css;
		const own = [...ours].map((name) => [name, style.getPropertyValue(name)]);
		style.cssText += css;
		return () => {
			for (const [name, value] of own) style.setProperty(name, value);
			dropIfEmpty(element, "style");
		};
	}
	/** Forces an inline style, or clears it when given no value. So does the undo. */
	function setStyle(element, name, value = "") {
		element.style.setProperty(name, value, "important");
		dropIfEmpty(element, "style");
		return () => setStyle(element, name);
	}
	function listen(target, type, listener, capture) {
		target.addEventListener(type, listener, capture);
		return () => target.removeEventListener(type, listener, capture);
	}
	// src/runtime/diagnose.ts
	var warned = /* @__PURE__ */ new Set();
	function warnOnce(message, element, level = "warn") {
		if (warned.has(message)) return;
		warned.add(message);
		console[level](`xyz: ${message}`, element ?? "");
	}
	/** Inline elements that do take a transform. */
	var REPLACED = "img,video,canvas,iframe,embed,object,audio,input,select,textarea,button,svg,svg *";
	var TRANSFORM_VARIABLES = "transform translate-x translate-y translate-z rotate-x rotate-y rotate-z scale-x scale-y skew-x skew-y";
	var asksToMove = (style, mode) => TRANSFORM_VARIABLES.split(" ").some((name) => style.getPropertyValue(`--xyz-${name}`) || style.getPropertyValue(`--xyz-${mode}-${name}`));
	function diagnose(parts, mode) {
		for (const part of parts.keys()) {
			if (!part.isConnected) continue;
			const style = styleOf(part);
			const attribute = style.getPropertyValue("--_xyz-attribute");
			if (!attribute || part.matches(`.xyz-${mode}`) && !style.getPropertyValue("--_xyz-transform")) warnOnce("the stylesheet does not reach this element, so it cannot animate. Add import 'xyz-motion/xyz.css', or link dist/xyz.css. A shadow root needs its own copy.", part);
			else if (!part.hasAttribute(attribute) && part.matches("[xyz],[data-xyz]")) warnOnce(`the stylesheet reads the attribute "${attribute}", which this element lacks. Use xyz.css with xyz="...", and xyz-data.css with data-xyz="...".`, part);
			else if (style.display == "inline" && !part.matches(REPLACED) && asksToMove(style, mode)) warnOnce("an inline element can fade but not move, as transforms skip it. Give it display: inline-block.", part);
			else if (style.display == "none" && mode != "out" && part.matches(`.xyz-${mode}`)) warnOnce("a CSS rule keeps this element at display: none. Hide it with the hidden attribute instead.", part);
		}
	}
	/** The same for the elements that have their class from the markup, which no call plays. */
	function diagnoseMarkup() {
		for (const mode of [
			"in",
			"out",
			"appear"
		]) {
			const parts = document.querySelectorAll(`.xyz-${mode}, .xyz-${mode} .xyz-nested`);
			diagnose(new Map([...parts].flatMap((part) => part.checkVisibility() ? [[part, []]] : [])), mode);
		}
	}
	// src/runtime/check-phrases.ts
	var ATTRIBUTES = [
		"xyz",
		"data-xyz",
		"data-xyz-exit",
		"data-xyz-entry"
	];
	function selectorsIn(sheet) {
		try {
			return [...sheet.cssRules].flatMap((rule) => [rule.selectorText ?? "", ...selectorsIn(rule.styleSheet ?? rule)]);
		} catch {
			return [];
		}
	}
	/** The tokens that the page's sheets define: its own, and those of a sheet made on demand. */
	var definedTokens = () => [...document.styleSheets, ...document.adoptedStyleSheets].flatMap(selectorsIn).flatMap((selector) => [...selector.matchAll(/xyz~="([^"]+)"/g)].map(([, token]) => token));
	/** Checks every phrase in the document, once its sheets have loaded, and each one that is written later. */
	function checkPhrases() {
		const seen = /* @__PURE__ */ new Set();
		const check = (element) => {
			for (const phrase of ATTRIBUTES.flatMap((name) => element.getAttribute(name) ?? [])) {
				if (seen.has(phrase)) continue;
				seen.add(phrase);
				const words = wordsOf(phrase);
				const unlisted = words.filter((word) => word != "inherit" && !parseToken(word)?.inFullSheet);
				const defined = unlisted[0] ? definedTokens() : [];
				for (const word of unlisted) if (!defined.includes(word)) warnOnce(explainUnlisted(word, defined), element);
				const tokens = words.flatMap((word) => unlisted.includes(word) ? [] : parseToken(word) ?? []);
				for (const pair of cancelledTokens(tokens)) warnOnce(explainCancelled(...pair), element);
			}
		};
		const checkTree = (node) => {
			if (node instanceof Element) [node, ...node.querySelectorAll(`[${ATTRIBUTES.join("],[")}]`)].forEach(check);
		};
		const start = () => {
			diagnoseMarkup();
			checkTree(document.documentElement);
			new MutationObserver((records) => {
				for (const { target, attributeName, addedNodes } of records) {
					if (attributeName) check(target);
					addedNodes.forEach(checkTree);
				}
			}).observe(document, {
				subtree: true,
				childList: true,
				attributeFilter: ATTRIBUTES
			});
		};
		if (document.readyState == "complete") start();
		else addEventListener("load", start, { once: true });
	}
	// src/runtime/arguments.ts
	var badArgument = (name, expected) => TypeError(`xyz: bad ${name}; use ${expected}`);
	function toElements(target, name = "target") {
		try {
			const found = typeof target == "string" ? [...document.querySelectorAll(target)] : target.nodeType ? [target] : [...target];
			if (found.every((element) => element.style && element.nodeType)) return found;
		} catch {}
		throw badArgument(name, "an element, elements or a selector");
	}
	var isDuration = (value) => value == null || value == "auto" || Number.isFinite(value) && value >= 0;
	var isValid = ([name, value]) => name == "duration" ? value && typeof value == "object" ? Object.entries(value).every(([mode, time]) => /^(in|out|appear)$/.test(mode) && isDuration(time)) : isDuration(value) : value == null || typeof value == {
		xyz: "string",
		remove: "boolean"
	}[name];
	/** Returns the error instead of throwing it, so that the caller can first put the content where it was asked.
	* `others` matches the names of options that the caller checks itself. */
	function optionsError(options, others) {
		const bad = options && typeof options == "object" ? Object.entries(options).find((entry) => !isValid(entry) && !others?.test(entry[0])) : ["options"];
		return bad && badArgument(bad[0], "{ xyz: string, remove: boolean, duration: ms | \"auto\" | { in, out, appear } }");
	}
	// src/runtime/animations.ts
	var timingOf = (animation) => animation.effect.getComputedTiming();
	/**
	* The CSS animations of the parts whose name starts with `prefix`.
	* It asks once per root: Chromium sorts every animation on the page for each query, even one about a single element.
	*/
	var animationsOf = (parts, prefix) => [...new Set([...parts.keys()].map((part) => part.getRootNode()))].flatMap((root) => root.getAnimations?.() ?? []).filter((animation) => animation.animationName?.startsWith(prefix) && parts.has(animation.effect.target));
	// src/runtime/natural-size.ts
	/** Gives `expand-height` and `expand-width` a measured end, in engines that cannot animate to `auto`. */
	function measureNaturalSizes(animations) {
		const jobs = animations.flatMap(({ animationName, effect }) => {
			const axis = /^xyz-\w+-(height|width)$/.exec(animationName)?.[1];
			const frames = axis && !CSS.supports("interpolate-size:allow-keywords") && effect.getKeyframes();
			return frames && !/px/.test(frames.at(-1)[axis]) ? [[
				effect,
				frames,
				axis
			]] : [];
		});
		for (const [effect] of jobs) effect.setKeyframes({ overflow: ["hidden", "hidden"] });
		for (const [effect, frames, axis] of jobs) frames.at(-1)[axis] = styleOf(effect.target)[axis];
		for (const [effect, frames] of jobs) effect.setKeyframes(frames);
	}
	// src/runtime/sibling-index.ts
	/** Fixes an element's place in a stagger. A user's own `--xyz-index` still wins. */
	function pinIndex(element, undos, index, count) {
		undos.push(setStyle(element, "--_xyz-index", index), setStyle(element, "--_xyz-index-rev", count - 1 - index));
	}
	/** Counts siblings where CSS runs out: without `sibling-index()`, and in shadow roots, which ignore `@property`. */
	function countSiblings(parts) {
		const cssCounts = globalThis.CSS?.supports("order:sibling-index()");
		for (const parent of new Set([...parts.keys()].map((part) => part.parentNode))) if (parent && !(cssCounts && parent.getRootNode() == document)) [...parent.children].forEach((child, index, { length }) => {
			if (parts.has(child)) pinIndex(child, parts.get(child), index, length);
		});
	}
	/** Makes a transition's stagger count only its own elements, not their other siblings. */
	function staggerTogether(owned) {
		for (const parent of new Set([...owned.keys()].map((element) => element.parentNode))) [...parent?.children ?? []].filter((child) => owned.has(child)).forEach((child, index, { length }) => pinIndex(child, owned.get(child), index, length));
	}
	// src/runtime/turn-around.ts
	/** In ms. */
	var BLEND_TIME = 200;
	var poseOf = (element) => [styleOf(element).opacity, styleOf(element).transform];
	/** Notes how far each part has got. Give the result the new mode's animations, and they go on from there. */
	function capture(parts, leaving) {
		const states = new Map(animationsOf(parts, "xyz-").map((old) => [old.effect.target, [poseOf(old.effect.target), timingOf(old).progress]]));
		return (animations) => {
			for (const animation of animations) {
				const progress = states.get(animation.effect.target)?.[1];
				const done = leaving ? 1 - progress : progress;
				if (done && (!animation.effect.pseudoElement || animation.animationName.startsWith("xyz-"))) animation.currentTime = timingOf(animation).delay + timingOf(animation).duration * done;
			}
			for (const [part, pose, now] of [...states].map(([part, [pose]]) => [
				part,
				pose,
				poseOf(part)
			])) if (pose.join() != now.join()) {
				const wouldBrighten = leaving && +now[0] - +pose[0] > .01;
				const blend = part.animate([{
					opacity: pose[0],
					transform: pose[1]
				}, wouldBrighten ? { opacity: 0 } : {}], {
					duration: BLEND_TIME,
					fill: "both"
				});
				parts.get(part).push(() => blend.cancel());
			}
		};
	}
	// src/runtime/watch.ts
	/** Like those in a background tab, these would never finish: paused by CSS, in skipped content, or tied to scrolling. */
	var isStalled = ({ effect: { target }, timeline }) => /paused/.test(styleOf(target).animationPlayState) || !target.checkVisibility?.({ contentVisibilityAuto: true }) || timeline != document.timeline;
	/**
	* Calls `done` when the animations have ended, or after `duration` if that is a number, and maybe again later.
	* For an entrance that loops, `done(true)` comes after its first round. Returns its timer.
	*/
	function watch$1(animations, leaving, duration, done) {
		let longest = 0;
		let loops = false;
		for (const animation of animations) {
			const timing = timingOf(animation);
			if (timing.iterations == 1e400) {
				timing.iterations = 1;
				if (leaving) animation.effect.updateTiming({ iterations: 1 });
				else loops ||= timing.duration > 0;
			}
			longest = Math.max(longest, timing.delay + timing.duration * timing.iterations);
		}
		if (typeof duration == "number" && (longest || !animations[0])) return setTimeout(done, duration);
		Promise.allSettled(animations.flatMap(({ ready, finished }) => [ready, finished])).then(() => done());
		return setTimeout(() => (loops || document.hidden || animations.some(isStalled)) && done(loops), longest);
	}
	// src/runtime/transition.ts
	var NESTED = ".xyz-nested,.xyz-in-nested,.xyz-out-nested,.xyz-appear-nested";
	/** Whether each busy element is leaving, and how a later call takes it over. */
	var playing = /* @__PURE__ */ new WeakMap();
	/**
	* Plays a mode on elements as one batch: they end together, so that hiding one does not move or restagger the rest.
	* `onFinish` gets those that no later call took over, in the task that removes their class.
	* `prepare` may write styles before the animations start.
	*/
	var transition = (elements, mode, { xyz, duration, remove }, onFinish, prepare) => new Promise((resolve) => {
		const leaving = mode == "out";
		const owned = /* @__PURE__ */ new Map();
		const parts = /* @__PURE__ */ new Map();
		let complete = true;
		const announce = (type, element) => element.dispatchEvent(new CustomEvent(type, {
			bubbles: true,
			composed: true,
			detail: { mode }
		}));
		const release = (element) => {
			for (const undo of owned.get(element)) undo();
			owned.delete(element);
			playing.delete(element);
		};
		const finish = (loops) => {
			clearTimeout(timer);
			resolve(complete);
			if (loops) return;
			const finished = [...owned.keys()];
			for (const element of finished) release(element);
			onFinish?.(finished);
			if (!leaving) finished[0]?.checkVisibility?.();
			for (const element of finished) announce("xyz:end", element);
			for (const element of finished) if (leaving && remove && !playing.has(element)) element.remove();
		};
		for (const element of elements) {
			owned.set(element, []);
			for (const part of [element, ...element.querySelectorAll(NESTED)]) parts.set(part, owned.get(element));
		}
		const resume = elements.some((element) => element.matches(".xyz-in,.xyz-out,.xyz-appear")) && capture(parts, leaving);
		const attribute = xyz != null && elements[0] && styleOf(elements[0]).getPropertyValue("--_xyz-attribute");
		for (const [element, undos] of owned) {
			const clearClasses = () => {
				element.classList.remove("xyz-in", "xyz-out", "xyz-appear");
				dropIfEmpty(element, "class");
			};
			const takeOver = () => {
				complete = false;
				release(element);
				if (!owned.size) finish();
			};
			playing.get(element)?.[1]();
			playing.set(element, [
				leaving,
				takeOver,
				performance.now()
			]);
			clearClasses();
			element.classList.add(`xyz-${mode}`);
			undos.push(clearClasses);
			if (attribute) undos.push(overrideAttribute(element, attribute, xyz));
		}
		countSiblings(parts);
		prepare?.(owned, parts);
		const animations = animationsOf(parts, "");
		measureNaturalSizes(animations);
		if (resume) resume(animations);
		const timer = watch$1(animations.filter(({ animationName }) => animationName == `xyz-${mode}-keyframes`), leaving, duration?.[mode] ?? duration, finish);
		try {
			diagnose(parts, mode);
		} catch {
			diagnose(parts, mode);
		}
		for (const element of owned.keys()) announce("xyz:start", element);
	});
	// src/runtime/catch-up.ts
	/** Inserting an element restarts its CSS animations. This winds them on to where its transition had got. */
	function catchUp(elements) {
		const busy = elements.filter((element) => playing.has(element));
		for (const animation of animationsOf(new Map(busy.map((element) => [element, []])), "")) animation.currentTime = performance.now() - playing.get(animation.effect.target)[2];
		return busy;
	}
	// src/runtime/layout.ts
	var boxOf = (element) => {
		const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = element;
		return [
			offsetLeft,
			offsetTop,
			offsetWidth,
			offsetHeight
		];
	};
	function measure(container, children) {
		const outer = boxOf(container);
		const origin = [
			outer[0] + container.clientLeft,
			outer[1] + container.clientTop,
			0,
			0
		];
		return {
			container: outer,
			children: new Map(children.map((child) => [child, child.offsetParent == container ? boxOf(child) : boxOf(child).map((value, index) => value - origin[index])]))
		};
	}
	/**
	* Restates an old layout from the container's new corner. A container that is centred, or anchored at its far end,
	* moves by half or all of its growth; any other move had another cause, and is no reason to glide.
	*/
	function rebase(before, after) {
		for (const axis of [0, 1]) {
			const moved = before.container[axis] - after.container[axis];
			const grown = after.container[axis + 2] - before.container[axis + 2];
			if (grown && (Math.abs(moved - grown) < 2 || Math.abs(moved - grown / 2) < 2)) for (const box of before.children.values()) box[axis] += moved;
		}
	}
	// src/runtime/glide.ts
	var glides = /* @__PURE__ */ new WeakMap();
	/** Ends an element's glide, and returns how far from its place it was shown. */
	function stopGlide(element) {
		const [animation, x, y] = glides.get(element) ?? [];
		const rest = animation ? 1 - (timingOf(animation).progress ?? 1) : 0;
		animation?.cancel();
		return rest ? [x * rest, y * rest] : [0, 0];
	}
	/** The duration and easing of the phrase that an element is in. */
	function timingFor(element) {
		const read = (...names) => names.map((name) => styleOf(element).getPropertyValue(`--${name}`)).find(Boolean);
		const time = read("xyz-duration", "xyz-ease-duration", "xyz-duration-default") ?? "";
		return {
			duration: parseFloat(time) * (/ms/.test(time) ? 1 : 1e3) * +(read("xyz-motion", "_xyz-motion") ?? 1) || 0,
			easing: read("xyz-ease", "xyz-ease-default")
		};
	}
	/** Moves children from where they were shown to their new places. `translate` leaves `transform` to the phrase.
	* It restates `before` from the container's new corner. */
	function glide(container, before, after) {
		rebase(before, after);
		const top = container.getBoundingClientRect().top - container.scrollTop;
		const isNear = (y, height) => top + y + height > -innerHeight && top + y < 2 * innerHeight;
		[...after.children].flatMap(([child, [x, y, width, height]]) => {
			const old = before.children.get(child);
			if (!old?.[2] || !width || old[0] == x && old[1] == y) return [];
			const [restX, restY] = stopGlide(child);
			return isNear(y, height) || isNear(old[1], height) ? {
				child,
				x: old[0] + restX - x,
				y: old[1] + restY - y
			} : [];
		}).map((move) => {
			const composite = styleOf(move.child).translate == "none" ? "replace" : "add";
			return [move, {
				...timingFor(move.child),
				composite
			}];
		}).forEach(([{ child, x, y }, timing]) => {
			glides.set(child, [
				child.animate({ translate: [`${x}px ${y}px`, "0 0"] }, timing),
				x,
				y
			]);
		});
	}
	// src/runtime/ghost.ts
	/** Makes a container the frame of its ghosts. WebKit does not position a `tbody`, but does transform one. */
	var position = (container) => overrideStyle(container, container.matches("tbody") ? "translate:0" : "position:relative");
	/** Without these, a field is not submitted or validated and unchecks no other, and nothing is revealed again. */
	var MUTED = [
		"name",
		"required",
		"data-xyz-reveal"
	];
	/** Puts removed children back where they were last seen, inert and out of the flow. Each comes with its undo list. */
	function createGhosts(container, removed) {
		return removed.map(([child, box]) => {
			const undos = MUTED.flatMap((name) => [child, ...child.querySelectorAll(`[${name}]`)].map((part) => overrideAttribute(part, name, null)));
			undos.push(overrideAttribute(child, "inert", ""));
			container.append(child);
			return {
				child,
				box,
				undos
			};
		}).map((ghost) => {
			const cells = [...ghost.child.cells ?? []].map(boxOf);
			const asRow = cells[0] ? `display:flex;justify-content:space-between;padding:0 ${cells[0][0] - boxOf(ghost.child)[0]}px` : "";
			return {
				...ghost,
				cells,
				asRow
			};
		}).map(({ child, box: [x, y, width, height], undos, cells, asRow }) => {
			const [restX, restY] = stopGlide(child);
			const size = (width) => `box-sizing:border-box;width:${width}px;height:${height}px;`;
			undos.push(...cells.map((cell, index) => overrideStyle(child.children[index], `${size(cell[2])}align-content:center`)), overrideStyle(child, `position:absolute;grid-area:auto;margin:0;inset:${y + restY}px auto auto ${x + restX}px;${size(width)}${asRow}`));
			return [child, undos];
		});
	}
	// src/runtime/undo.ts
	/** Runs each undo once, and leaves the list empty. */
	var undoAll = (undos) => undos.splice(0).forEach((undo) => undo());
	// src/runtime/keep-focus.ts
	/** Moving a node drops its focus. `restore` gives it back, and must run in the microtask after the move. */
	function keepFocus(container) {
		let focused;
		const note = () => {
			const active = container.getRootNode().activeElement;
			focused = container.contains(active) ? active : void 0;
		};
		note();
		const stops = [listen(container, "focusin", note), listen(container, "focusout", () => void Promise.resolve().then().then(note))];
		return [() => {
			if (document.activeElement == document.body) focused?.focus({ preventScroll: true });
		}, () => undoAll(stops)];
	}
	// src/runtime/shared.ts
	/** Wraps a set-up so that it runs once per key however often it is asked for, and is undone with its last user. */
	function shared(setUp) {
		const active = /* @__PURE__ */ new WeakMap();
		return (key, ...rest) => {
			if (!active.has(key)) active.set(key, [setUp(key, ...rest), /* @__PURE__ */ new Set()]);
			const [tearDown, users] = active.get(key);
			const undo = () => {
				if (users.delete(undo) && !users.size) {
					active.delete(key);
					tearDown();
				}
			};
			users.add(undo);
			return undo;
		};
	}
	// src/runtime/group.ts
	var animateChildren = /* @__PURE__ */ shared((container, options) => {
		/** Removed children that are back for their exit, each with its undo list. */
		const ghosts = /* @__PURE__ */ new Map();
		const [restoreFocus, stopKeepingFocus] = keepFocus(container);
		let unposition;
		const liveChildren = () => [...container.children].filter((child) => !ghosts.has(child));
		let layout = measure(container, liveChildren());
		const release = (ghost) => {
			undoAll(ghosts.get(ghost) ?? []);
			if (ghosts.delete(ghost) && !ghosts.size) unposition = void unposition?.();
		};
		const bury = (gone) => {
			for (const ghost of gone) ghost.remove();
			gone.forEach(release);
		};
		const update = (records) => {
			const taken = records.flatMap(({ removedNodes }) => [...removedNodes]);
			taken.forEach(release);
			restoreFocus();
			const before = layout;
			const added = liveChildren().filter((child) => !before.children.has(child));
			const entering = added.filter((child) => playing.get(child)?.[0] != false);
			const interrupted = catchUp(taken.filter((child) => child.parentNode == container));
			entering.push(...interrupted.filter((child) => !playing.get(child)[0]));
			if (entering[0]) transition(entering, "in", options, void 0, staggerTogether);
			layout = measure(container, liveChildren());
			const removed = [...before.children].filter(([child]) => !layout.children.has(child));
			const leaving = removed.filter(([child, box]) => !child.parentNode && box[2]);
			for (const [child] of removed) resizes.unobserve(child);
			for (const child of added) resizes.observe(child);
			glide(container, before, layout);
			if (leaving[0]) {
				if (styleOf(container).position == "static") unposition ??= position(container);
				const created = createGhosts(container, leaving);
				for (const [ghost, undos] of created) ghosts.set(ghost, undos);
				mutations.takeRecords();
				const elements = created.map(([ghost]) => ghost);
				catchUp(elements);
				transition(elements, "out", options, void 0, staggerTogether).then(() => bury(created.flatMap(([ghost, undos]) => ghosts.get(ghost) == undos ? ghost : [])));
			}
		};
		const mutations = new MutationObserver(update);
		const resizes = new ResizeObserver(() => layout = measure(container, liveChildren()));
		mutations.observe(container, { childList: true });
		for (const element of [container, ...container.children]) resizes.observe(element);
		const stopListening = listen(container, "xyz:end", (event) => {
			if (event.detail.mode == "out") layout.children.get(event.target)?.fill(0, 2);
		});
		return () => {
			mutations.disconnect();
			resizes.disconnect();
			stopListening();
			stopKeepingFocus();
			bury([...ghosts.keys()]);
		};
	});
	/** Animates a container's children as any code adds, removes or reorders them. Returns a function that undoes it. */
	function group(container, options = {}) {
		const containers = toElements(container, "container");
		const error = optionsError(options);
		if (error) throw error;
		const undos = containers.map((element) => animateChildren(element, options));
		return () => undoAll(undos);
	}
	// src/runtime/in-view.ts
	var WAITING = "data-xyz-waiting";
	var waiting = /* @__PURE__ */ new WeakMap();
	var made = /* @__PURE__ */ new WeakMap();
	/** Makes one thing, such as an observer, for all who pass equal options. `kind` tells the things apart. */
	function oncePerOptions(kind, { root, ...rest }, make) {
		const things = made.get(root ?? document) ?? {};
		made.set(root ?? document, things);
		return things[kind + JSON.stringify(rest)] ??= make();
	}
	var isLandedIn = (element) => element.matches(":focus-within,:target,:has(:target)");
	var stopWaiting = (element) => waiting.get(element)?.[1]();
	/** Elements that share a callback are handed to it together. */
	function arrive(elements) {
		const batches = /* @__PURE__ */ new Map();
		for (const element of elements) {
			const show = waiting.get(element)?.[0];
			(batches.get(show) ?? batches.set(show, []).get(show)).push(element);
			stopWaiting(element);
		}
		for (const [show, batch] of batches) show?.(batch);
	}
	var followHash = /* @__PURE__ */ shared(() => listen(window, "hashchange", () => arrive([...document.querySelectorAll(`[${WAITING}]`)].filter(isLandedIn))));
	function createObserver({ threshold = 0, ...options }) {
		const share = Math.min(...[threshold].flat());
		const isDue = ({ intersectionRatio, boundingClientRect: box, rootBounds: view }) => intersectionRatio >= share * .99 || !view || view.height < box.height * share || view.width < box.width * share;
		return new IntersectionObserver((entries) => arrive(entries.flatMap((entry) => entry.isIntersecting && isDue(entry) || isLandedIn(entry.target) ? entry.target : [])), {
			...options,
			threshold: [0, share]
		});
	}
	/** Hides an element until it is in view, or focus or a hash lands in it. `stopWaiting` shows it without `show`. */
	function waitForView(element, options, show) {
		const observer = oncePerOptions("entrances", options, () => createObserver(options));
		stopWaiting(element);
		const undos = [listen(element, "focusin", () => arrive([element])), followHash(window)];
		element.setAttribute(WAITING, "");
		observer.observe(element);
		waiting.set(element, [show, () => {
			waiting.delete(element);
			observer.unobserve(element);
			element.removeAttribute(WAITING);
			undoAll(undos);
		}]);
	}
	// src/runtime/reveal.ts
	/** Reveals any number of elements with one set of options, so that those arriving together stagger together. */
	function createRevealer(options) {
		const { repeat, root, rootMargin = "0px" } = options;
		const watched = /* @__PURE__ */ new WeakSet();
		const wait = (element) => {
			exits.unobserve(element);
			waitForView(element, options, show);
		};
		const show = (elements) => void transition(elements.filter((element) => !playing.has(element)), "appear", options, void 0, staggerTogether).then(() => {
			for (const element of elements) if (repeat && watched.has(element)) exits.observe(element);
		});
		const exits = new IntersectionObserver((entries) => {
			for (const { target, isIntersecting } of entries) if (!isIntersecting && watched.has(target) && !isLandedIn(target)) wait(target);
		}, {
			root,
			rootMargin: rootMargin.replace(/-[\d.]+/g, "0")
		});
		return (element) => {
			wait(element);
			watched.add(element);
			return () => {
				watched.delete(element);
				stopWaiting(element);
				exits.unobserve(element);
			};
		};
	}
	var watch = /* @__PURE__ */ shared((element, options) => oncePerOptions("revealer", options, () => createRevealer(options))(element));
	/** `reveal` without the checks of its arguments. */
	function revealElements(elements, options) {
		const undos = elements.map((element) => watch(element, options));
		return () => undoAll(undos);
	}
	/** Hides the target until it is scrolled into view, then plays `xyz-appear`. Returns a function that undoes it. */
	function reveal(target, options = {}) {
		const elements = toElements(target);
		const error = optionsError(options, /^(repeat|root|rootMargin|threshold)$/);
		if (error) throw error;
		try {
			return revealElements(elements, options);
		} catch {
			throw badArgument("root, rootMargin or threshold", "values for an IntersectionObserver");
		}
	}
	// src/runtime/top-layer.ts
	/** Opens a closed dialog or popover. Escape then calls `dismiss`, instead of closing it at once. */
	function open(element, dismiss) {
		const { popover } = element;
		if (!element.isConnected || !element.matches("dialog,[popover]") || element.matches("[open],:popover-open")) return;
		element[popover ? "showPopover" : "showModal"]();
		const [source, type] = popover ? [document, "keydown"] : [element, "cancel"];
		const onRequest = (event) => {
			const isOurs = popover ? event.key == "Escape" && element == topmost(element) : event.target == element;
			if (!element.isConnected) stop();
			else if (isOurs && !event.defaultPrevented) {
				event.preventDefault();
				dismiss();
			}
		};
		const stop = listen(source, type, () => source.addEventListener(type, onRequest, { once: true }), true);
		element.addEventListener("beforetoggle", stop, { once: true });
	}
	var topmost = (element) => [...element.getRootNode().querySelectorAll(":modal,:popover-open:not([popover=manual])")].pop();
	/** Closes a dialog or popover. False for any other element. */
	function close(element) {
		if (element.matches("[popover]:popover-open")) element.hidePopover();
		if (element.matches("dialog")) element.close();
		return element.matches("dialog,[popover]");
	}
	// src/runtime/visibility.ts
	/** The inline `display` that `hide` had to overwrite. */
	var ownDisplay = /* @__PURE__ */ new WeakMap();
	var isHidden = (element) => element.matches("[hidden],:is(dialog,[popover]):not([open],:popover-open)") || styleOf(element).display == "none";
	function show(element) {
		element.removeAttribute("hidden");
		if (element.style.display == "none") {
			element.style.display = ownDisplay.get(element) ?? "";
			dropIfEmpty(element, "style");
		}
	}
	function hide(elements) {
		for (const element of elements) element.setAttribute("hidden", "");
		for (const element of elements.filter((element) => element.isConnected && styleOf(element).display != "none")) {
			ownDisplay.set(element, element.style.display);
			setStyle(element, "display", "none");
		}
	}
	// src/runtime/play.ts
	/** Elements whose turn in a `swap` is still to come. Any later call cancels it. */
	var queued = /* @__PURE__ */ new WeakMap();
	async function play(target, mode, options = {}) {
		const elements = toElements(target);
		const error = optionsError(options);
		for (const element of elements) {
			queued.delete(element);
			if (mode != "out") {
				show(element);
				open(element, () => leave(element, error ? {} : options));
			}
		}
		const finished = await transition(elements, mode, error ? {} : options, (done) => {
			if (mode != "out") return;
			const others = done.filter((element) => !close(element));
			if (error || !options.remove) hide(others);
		});
		if (error) throw error;
		return finished;
	}
	/** Shows the target and plays `xyz-in`. Resolves to true when finished, or to false when a later call took over. */
	var enter = (target, options) => play(target, "in", options);
	/** Like `enter`, with `xyz-appear`. */
	var appear = (target, options) => play(target, "appear", options);
	/** Plays `xyz-out`, then hides the target, or detaches it with `remove`. Resolves like `enter`. */
	var leave = (target, options) => play(target, "out", options);
	/** Whether an element is hidden or on its way out. */
	var isAway = (element) => (queued.get(element) ?? playing.get(element))?.[0] ?? isHidden(element);
	/** Enters each element that is hidden or leaving, and leaves the others. `force` decides for all: true enters. */
	async function toggle(target, force, options) {
		const elements = toElements(target);
		if (force != null && force !== !!force) throw badArgument("force", "a boolean");
		const entering = elements.filter((element) => force ?? isAway(element));
		const leaving = elements.filter((element) => !(force ?? isAway(element)));
		return (await Promise.all([enter(entering, options), leave(leaving, options)])).every(Boolean);
	}
	// src/runtime/toggle-button.ts
	var TOGGLE_ATTRIBUTE = "data-xyz-toggle";
	/** Each wired button, with the element that its `aria-expanded` follows. */
	var buttons = /* @__PURE__ */ new Map();
	function targetsOf(button) {
		try {
			return button.getRootNode().querySelectorAll(button.getAttribute(TOGGLE_ATTRIBUTE));
		} catch {}
	}
	/** Updates the buttons that follow `changed`, and those whose target is new or gone. */
	function syncButtons(changed) {
		for (const [button, known] of buttons) if (known == changed || !known?.isConnected) {
			const target = targetsOf(button)?.[0];
			buttons.set(button, target);
			if (target) button.setAttribute("aria-expanded", `${!isAway(target)}`);
			if (target?.matches("[popover]")) button.popoverTargetElement = target;
		}
	}
	var wireButton = /* @__PURE__ */ shared((button) => {
		buttons.set(button, void 0);
		const stop = listen(button, "click", (event) => {
			const targets = targetsOf(button);
			if (!targets) throw badArgument(TOGGLE_ATTRIBUTE, "a selector, such as \"#menu\"");
			if (button.matches("a,button,[type=button]")) event.preventDefault();
			toggle(targets);
		});
		return () => {
			stop();
			buttons.delete(button);
		};
	});
	// src/runtime/init.ts
	var wireReveal = (element, value) => revealElements([element], { repeat: value == "repeat" });
	/** Children that the parser adds are no change, so this waits for it. */
	function wireGroup(container) {
		if (document.readyState != "loading") return group(container);
		let undo = listen(document, "readystatechange", () => {
			undo();
			undo = group(container);
		});
		return () => undo();
	}
	/** Keeps `wire` applied to exactly the elements in `root` that have the attribute. */
	function track(root, attribute, wire) {
		const wired = /* @__PURE__ */ new Map();
		let active = true;
		const update = (element) => {
			const value = active && root.contains(element) ? element.getAttribute?.(attribute) : null;
			if (value == wired.get(element)?.[0]) return;
			wired.get(element)?.[1]();
			wired.delete(element);
			if (value != null) wired.set(element, [value, wire(element, value)]);
		};
		return {
			scan(node) {
				update(node);
				node.querySelectorAll?.(`[${attribute}]`).forEach(update);
			},
			stop() {
				active = false;
				for (const element of wired.keys()) update(element);
			}
		};
	}
	/** Wires the `data-xyz-*` attributes in `root`, also on elements added later. Returns a function that undoes it. */
	function init(root = document) {
		if (!root?.querySelectorAll) throw badArgument("root", "a document, a shadow root or an element");
		const wirings = {
			[TOGGLE_ATTRIBUTE]: wireButton,
			"data-xyz-reveal": wireReveal,
			"data-xyz-group": wireGroup
		};
		const trackers = Object.entries(wirings).map(([attribute, wire]) => track(root, attribute, wire));
		const scan = (node) => trackers.forEach((tracker) => tracker.scan(node));
		const observer = new MutationObserver((records) => {
			for (const { target, attributeName, addedNodes, removedNodes } of records) if (attributeName == "hidden") syncButtons(target);
			else for (const node of attributeName ? [target] : [...removedNodes, ...addedNodes]) scan(node);
			syncButtons();
		});
		observer.observe(root, {
			subtree: true,
			childList: true,
			attributeFilter: ["hidden", ...Object.keys(wirings)]
		});
		const stops = [
			"xyz:start",
			"xyz:end",
			"toggle"
		].map((type) => listen(root, type, (event) => syncButtons(event.target), true));
		scan(root);
		syncButtons();
		return () => {
			observer.disconnect();
			undoAll(stops);
			for (const tracker of trackers) tracker.stop();
		};
	}
	// src/runtime/springs.generated.ts
	/** Tension and friction. */
	var SPRINGS = {
		default: [170, 26],
		gentle: [120, 14],
		wobbly: [180, 12],
		stiff: [210, 20],
		slow: [280, 60],
		molasses: [280, 120]
	};
	// src/runtime/spring.ts
	/** How near its target a spring must be to count as resting. */
	var REST = .005;
	/** One stop of the easing is 5 ms, simulated in 20 steps. */
	var STEP = 25e-5;
	/** The easing and duration of a spring, for `--xyz-ease` and `--xyz-duration` or any other animation. */
	function spring(config = {}) {
		const named = typeof config == "string" ? SPRINGS[config] : void 0;
		const { tension = named?.[0] ?? 170, friction = named?.[1] ?? 26, mass = 1, clamp } = Object(config);
		if (!named?.[0] && typeof config != "object") throw badArgument("spring", Object.keys(SPRINGS).join(", "));
		const stops = [];
		let offset = -1;
		let speed = 0;
		while (!(offset ** 2 + speed ** 2 * mass / tension <= REST ** 2 || clamp && offset >= 0)) {
			if (!(tension > 0 && mass > 0 && friction >= 0 && offset < 2 && stops.push(+(1 + offset).toFixed(3)) <= 6e3)) throw badArgument("spring", "a positive tension, friction and mass that rest within 30 s");
			for (let step = 0; step < 20; step++) {
				speed -= (tension * offset + friction * speed) / mass * STEP;
				offset += speed * STEP;
			}
		}
		return {
			easing: `linear(${stops.join()},1)`,
			duration: stops.length * 5
		};
	}
	// src/runtime/swap.ts
	/** Leaves `from` and enters `to`. Resolves to true when both finished, or to false when a later call took over. */
	async function swap(from, to, options = {}) {
		const arriving = new Set(toElements(to, "to"));
		const departing = toElements(from, "from").filter((element) => !arriving.has(element));
		const { mode = "together", ...rest } = Object(options);
		const error = /^(together|out-in|in-out)$/.test(mode) ? optionsError(Object(options) === options ? rest : options) : badArgument("mode", "\"together\", \"out-in\" or \"in-out\"");
		if (error || mode == "together") {
			const results = await Promise.all([leave(departing, error ? {} : rest), enter(arriving, error ? {} : rest)]);
			if (error) throw error;
			return results.every(Boolean);
		}
		const entering = mode == "out-in";
		const [first, second] = entering ? [departing, [...arriving]] : [[...arriving], departing];
		const earlier = first.map((element) => queued.get(element)?.[1]);
		const firstStep = (entering ? leave : enter)(first, rest);
		const turn = [!entering, Promise.all([firstStep, ...earlier])];
		for (const element of second) queued.set(element, turn);
		await turn[1];
		const due = second.filter((element) => queued.get(element) == turn);
		return await (entering ? enter : leave)(due, rest) && await firstStep && due.length == second.length;
	}
	// src/runtime/xyz.ts
	/** Joins its arguments into a phrase: `xyz('fade', { up: isOpen })`. */
	var xyz = (...values) => values.flatMap((value) => Array.isArray(value) ? xyz(...value) : value && typeof value == "object" ? Object.keys(value).filter((token) => value[token]) : value).filter((part) => part && typeof part == "string").join(" ");
	// src/runtime/global.ts
	Object.assign(globalThis, { XYZ: {
		appear,
		enter,
		group,
		init,
		leave,
		reveal,
		spring,
		swap,
		toggle,
		xyz
	} });
	if (globalThis.document) init();
	if (globalThis.document) checkPhrases();
})();
