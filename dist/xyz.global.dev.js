(function() {
	// \0rolldown/runtime.js
	var __defProp = Object.defineProperty;
	var __exportAll = (all, flags) => {
		let target = Object.setPrototypeOf({}, null);
		for (var name in all) __defProp(target, name, {
			get: all[name],
			enumerable: true
		});
		if (!(flags & 1)) __defProp(target, Symbol.toStringTag, { value: "Module" });
		return flags & 2 ? target : Object.preventExtensions(target);
	};
	// src/runtime/dom/attributes.ts
	function writeAttribute(element, name, value) {
		if (value === null) element.removeAttribute(name);
		else element.setAttribute(name, value);
	}
	/** A value of null removes the attribute. The undo spares a value that someone else has written meanwhile. */
	function overrideAttribute(element, name, value) {
		const own = element.getAttribute(name);
		writeAttribute(element, name, value);
		return () => {
			if (element.getAttribute(name) === value) writeAttribute(element, name, own);
		};
	}
	/** Emptying `classList` or `style` leaves an empty attribute behind. */
	function dropIfEmpty(element, name) {
		if (!element.getAttribute(name)) element.removeAttribute(name);
	}
	// src/runtime/dom/errors.ts
	/** A value as its author would recognise it. */
	function describe(value) {
		const isPlain = typeof value === "string" || Array.isArray(value) || value?.constructor === Object;
		try {
			return isPlain ? JSON.stringify(value) : String(value);
		} catch {
			return typeof value;
		}
	}
	/** What was given is the error's `cause`. Development builds spell it out in the message too. */
	function badArgument(name, given, expected) {
		let message = `xyz: bad ${name}; use ${expected}`;
		try {
			message += `, not ${describe(given)}`;
		} catch {
			message += `, not ${describe(given)}`;
		}
		return new TypeError(message, { cause: given });
	}
	// src/runtime/dom/listen.ts
	function listen(target, type, listener, options) {
		target.addEventListener(type, listener, options);
		return () => target.removeEventListener(type, listener, options);
	}
	// src/runtime/dom/shared.ts
	/** Wraps a set-up so that it runs once per key however often it is asked for, and is undone with its last user. */
	function shared(setUp) {
		const shares = /* @__PURE__ */ new WeakMap();
		return (key, ...rest) => {
			const share = shares.get(key) ?? {
				users: /* @__PURE__ */ new Set(),
				tearDown: setUp(key, ...rest)
			};
			const undo = () => {
				if (share.users.delete(undo) && share.users.size === 0) {
					shares.delete(key);
					share.tearDown();
				}
			};
			share.users.add(undo);
			shares.set(key, share);
			return undo;
		};
	}
	// src/runtime/dom/style.ts
	var styleOf = (element) => getComputedStyle(element);
	/** Adds declarations to an element's inline style. The undo brings back what they replaced. */
	function overrideStyle(element, css) {
		const { style } = element;
		const ours = document.createElement("div").style;
		ours.cssText = css;
		const replaced = new Map([...ours].map((name) => [name, style.getPropertyValue(name)]));
		style.cssText += css;
		return () => {
			for (const [name, value] of replaced) style.setProperty(name, value);
			dropIfEmpty(element, "style");
		};
	}
	/** Forces one inline property. The undo clears it. */
	function setStyle(element, name, value) {
		element.style.setProperty(name, String(value), "important");
		return () => {
			element.style.removeProperty(name);
			dropIfEmpty(element, "style");
		};
	}
	// src/runtime/dom/target.ts
	function candidatesOf(target) {
		if (typeof target === "string") return document.querySelectorAll(target);
		return "nodeType" in target ? [target] : target;
	}
	/** `name` is what the caller calls this argument. */
	function toElements(target, name = "target") {
		try {
			const candidates = [...candidatesOf(target)];
			if (candidates.every(({ nodeType, style }) => nodeType && style)) return candidates;
		} catch {}
		throw badArgument(name, target, "an element, elements or a selector");
	}
	// src/runtime/dom/undo.ts
	/** Runs each undo once, and leaves the list empty. */
	function undoAll(undos) {
		for (const undo of undos.splice(0)) undo();
	}
	// src/runtime/dom/values.ts
	/** Users write null as well as undefined to leave something out. */
	var isGiven = (value) => value !== void 0 && value !== null;
	var isObject = (value) => typeof value === "object" && value !== null;
	/** `Map.groupBy`, which the Node 20 of users' unit tests lacks. */
	function groupBy(items, keyOf) {
		const groups = /* @__PURE__ */ new Map();
		for (const item of items) {
			const key = keyOf(item);
			if (!groups.has(key)) groups.set(key, []);
			groups.get(key).push(item);
		}
		return groups;
	}
	// src/runtime/dev/warn.ts
	var warned = /* @__PURE__ */ new Set();
	function warnOnce(message, element, level = "warn") {
		if (warned.has(message)) return;
		warned.add(message);
		console[level](`xyz: ${message}`, element ?? "");
	}
	// src/runtime/dev/check-parts.ts
	/** Inline elements that do take a transform. */
	var REPLACED = "img,video,canvas,iframe,embed,object,audio,input,select,textarea,button,svg,svg *";
	var TRANSFORM_VARIABLES = "transform translate-x translate-y translate-z rotate-x rotate-y rotate-z scale-x scale-y skew-x skew-y";
	var asksToMove = (style, mode) => TRANSFORM_VARIABLES.split(" ").some((name) => style.getPropertyValue(`--xyz-${name}`) || style.getPropertyValue(`--xyz-${mode}-${name}`));
	function problemOf(part, mode) {
		const style = styleOf(part);
		const isActive = part.matches(`.xyz-${mode}`);
		const attribute = style.getPropertyValue("--_xyz-attribute");
		if (!attribute || isActive && !style.getPropertyValue("--_xyz-transform")) return "the stylesheet does not reach this element, so it cannot animate. Add import 'xyz-motion/xyz.css', or link dist/xyz.css. A shadow root needs its own copy.";
		if (!part.hasAttribute(attribute) && part.matches("[xyz],[data-xyz]")) return `the stylesheet reads the attribute "${attribute}", which this element lacks. Use xyz.css with xyz="...", and xyz-data.css with data-xyz="...".`;
		if (style.display === "inline" && !part.matches(REPLACED) && asksToMove(style, mode)) return "an inline element can fade but not move, as transforms skip it. Give it display: inline-block.";
		if (style.display === "none" && mode !== "out" && isActive) return "a CSS rule keeps this element at display: none. Hide it with the hidden attribute instead.";
	}
	/** `parts` are the elements that play `mode`, nested ones included. */
	function checkParts(parts, mode) {
		for (const part of parts) {
			const problem = part.isConnected && problemOf(part, mode);
			if (problem) warnOnce(problem, part);
		}
	}
	/** The same for the elements that have their class from the markup, which no call plays. */
	function checkMarkup() {
		for (const mode of [
			"in",
			"out",
			"appear"
		]) checkParts([...document.querySelectorAll(`.xyz-${mode}, .xyz-${mode} .xyz-nested`)].filter((part) => part.checkVisibility()), mode);
	}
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
	var formatNumber = (value) => String(Number(value.toFixed(6)));
	function times(amount, factor) {
		if (typeof amount !== "string") return;
		const [, number, unit] = MEASURE.exec(amount) ?? [];
		return number && formatNumber(Number(number) * factor) + unit;
	}
	/** A number continues the steps of the scale's level `1`, and a percentage is a share of its level `100%`. */
	function scaledAmount({ levels }, level) {
		const [, number, percent] = /^(\d{1,6}(?:\.\d{1,6})?)(%?)$/.exec(level) ?? [];
		const reference = new Map(levels).get(percent ? "100%" : "1");
		return number && times(reference, Number(number) / (percent ? 100 : 1));
	}
	function isBalanced(value) {
		let depth = 0;
		for (const character of value) {
			if (character === "(") depth += 1;
			if (character === ")") depth -= 1;
			if (depth < 0) return false;
		}
		return depth === 0;
	}
	/** Takes Tailwind's spellings too: `calc(50%+1px)` and a bare `--gap`. */
	var toCss = (value) => value.replace(/^--[\w-]+$/, "var($&)").replace(/--[\w-]+|[a-z]+(?:-[a-z]+)+|_|(?<=[\d%)]|\d[a-z]+)([+-])(?=[\w.(])/gi, (match, sign) => {
		if (sign) return ` ${sign} `;
		return match === "_" ? " " : match;
	}).trim();
	/** The value with the insides of its parentheses left out. */
	function outline(value) {
		const shorter = value.replace(/\([^()]*\)/g, "<>");
		return shorter === value ? value : outline(shorter);
	}
	/** A value of the wrong kind would not only fail itself: it would void the whole transform or timing. */
	function kindProblem(value, samples) {
		const units = samples.flatMap((sample) => MEASURE.exec(sample)?.[2] ?? []);
		const kind = KINDS.find((kind) => units.some((unit) => kind.units.test(unit)));
		const keywords = samples.flatMap((sample) => /^[a-z -]+$/.test(sample) ? sample.split(" ") : []);
		const isPosition = samples.some((sample) => /^[a-z]+ [a-z]+$/.test(sample));
		const fits = (part) => {
			const [, number, unit] = MEASURE.exec(part) ?? [];
			if (unit === void 0) return /^[\w-]*<>$/.test(part) || keywords.includes(part) || !kind && /^step-(start|end)$/.test(part);
			if (!kind) return isPosition || samples.length === 0;
			if (!unit && Number(number) === 0 && kind.name === "a length") return true;
			return kind.units.test(unit) && (unit !== "%" || units.includes("%"));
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
	function allTokens() {
		listed ??= [void 0, ...MODES].flatMap((mode) => Object.keys(UTILITIES).flatMap((utility) => tokensOf(utility).map((token) => inMode(token, mode))));
		return listed;
	}
	function createTokenPattern() {
		const names = Object.keys(UTILITIES).sort((a, b) => b.length - a.length);
		return new RegExp(`^(?:(?<mode>${MODES.join("|")})-)?(?<utility>${names.join("|")})(?:-(?<level>.+))?$`);
	}
	var TOKEN = /* @__PURE__ */ createTokenPattern();
	var split = (word) => TOKEN.exec(word)?.groups ?? {};
	function listedAmount(utility, level) {
		const { value, scale } = UTILITIES[utility];
		if (level) return new Map(scaleOf(utility)?.levels).get(level);
		return value ?? `var(--xyz-${scale}-default, ${scaleOf(utility).default})`;
	}
	function otherAmount(utility, level) {
		const scale = scaleOf(utility);
		if (!level.startsWith("[")) return scale && scaledAmount(scale, level);
		const { value } = UTILITIES[utility];
		if (!scale && !/^\d+$/.test(value)) return { problem: `"${utility}" takes no value` };
		if (/^(duration|iterate|blur|perspective)$/.test(utility) && /^\[-[\d.]/.test(level)) return { problem: "it cannot be negative" };
		return bracketedAmount(level, (scale?.levels ?? []).flatMap(([, amount]) => typeof amount === "string" ? amount : []));
	}
	function parseToken(text) {
		const { mode, utility, level } = split(text);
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
		if (typeof other === "string") return {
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
		return inFullSheet ? levels.findIndex(([name]) => name === level) : levels.length;
	}
	/** By code unit, so that a sheet is the same in every locale. */
	function compare(a = "", b = "") {
		if (a === b) return 0;
		return a < b ? -1 : 1;
	}
	/** Sorts tokens in rising precedence, which is their order in a sheet. */
	function byPrecedence(a, b) {
		const utilities = Object.keys(UTILITIES);
		return utilities.indexOf(a.utility) - utilities.indexOf(b.utility) || compare(a.mode, b.mode) || levelRank(a) - levelRank(b) || compare(a.text, b.text);
	}
	/** The tokens of a phrase that lose to another which sets the very same thing. */
	function cancelledTokens(tokens) {
		const subject = ({ mode, utility }) => `${mode} ${UTILITIES[utility].variables.join()}`;
		if (new Set(tokens.map(subject)).size === tokens.length) return [];
		const winners = new Map([...tokens].sort(byPrecedence).map((token) => [subject(token), token]));
		return tokens.flatMap((token) => {
			const winner = winners.get(subject(token));
			return winner.text === token.text ? [] : {
				loser: token,
				winner
			};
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
				const isSwap = row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
				current[column] = Math.min(previous[column] + 1, current[column - 1] + 1, previous[column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1), isSwap ? before[column - 2] + 1 : 1e400);
			}
			before = previous;
			previous = current;
		}
		return previous[b.length];
	}
	/** No choice is this long, so more letters would only cost time. */
	var LONGEST = 60;
	/** The first of the choices that are most like `word`, and whether it is so alike that `word` is surely a typo. */
	function nearest(word, choices) {
		const typed = word.slice(0, LONGEST).toLowerCase();
		let best = {
			choice: "",
			edits: 1e400
		};
		for (const choice of choices) {
			if (Math.abs(choice.length - typed.length) >= best.edits) continue;
			const edits = distance(typed, choice.toLowerCase());
			if (edits < best.edits) best = {
				choice,
				edits
			};
		}
		return {
			choice: best.choice,
			isClose: best.edits <= Math.max(1, typed.length / 4)
		};
	}
	// src/vocabulary/explain.ts
	var shorten = (word) => word.length > 60 ? `${word.slice(0, 60)}…` : word;
	function suggest(word, choices) {
		const { choice: suggestion, isClose } = nearest(word, [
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
	var explainCancelled = ({ loser, winner }) => `"${loser.text}" and "${winner.text}" cancel each other, and "${winner.text}" wins. Remove one, or give each a mode, as in "in-" and "out-".`;
	// src/runtime/dev/check-phrases.ts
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
	function checkPhrase(phrase, element) {
		const words = wordsOf(phrase);
		const unlisted = words.filter((word) => word !== "inherit" && !parseToken(word)?.inFullSheet);
		const defined = unlisted.length > 0 ? definedTokens() : [];
		for (const word of unlisted) if (!defined.includes(word)) warnOnce(explainUnlisted(word, defined), element);
		const listed = words.filter((word) => !unlisted.includes(word)).flatMap((word) => parseToken(word) ?? []);
		for (const clash of cancelledTokens(listed)) warnOnce(explainCancelled(clash), element);
	}
	function watchPhrases() {
		const seen = /* @__PURE__ */ new Set();
		const checkElement = (element) => {
			for (const phrase of ATTRIBUTES.flatMap((name) => element.getAttribute(name) ?? [])) {
				if (!seen.has(phrase)) checkPhrase(phrase, element);
				seen.add(phrase);
			}
		};
		const checkTree = (node) => {
			if (!(node instanceof Element)) return;
			checkElement(node);
			node.querySelectorAll(ATTRIBUTES.map((name) => `[${name}]`).join()).forEach(checkElement);
		};
		checkMarkup();
		checkTree(document.documentElement);
		new MutationObserver((records) => {
			for (const { target, attributeName, addedNodes } of records) {
				if (attributeName) checkElement(target);
				addedNodes.forEach(checkTree);
			}
		}).observe(document, {
			subtree: true,
			childList: true,
			attributeFilter: ATTRIBUTES
		});
	}
	/** Checks every phrase in the document, once its sheets have loaded, and each one that is written later. */
	function checkPhrases() {
		if (document.readyState === "complete") watchPhrases();
		else addEventListener("load", watchPhrases, { once: true });
	}
	// src/runtime/play/animations.ts
	var timingOf = (animation) => animation.effect.getComputedTiming();
	/** In ms, delays included. An animation that loops counts for one round. */
	var longestOf = (animations) => animations.map(timingOf).map(({ delay, duration, iterations }) => delay + duration * (iterations === 1e400 ? 1 : iterations)).reduce((longest, length) => Math.max(longest, length), 0);
	/**
	* The CSS animations of the elements whose name starts with `prefix`.
	* It asks once per root: Chromium sorts every animation on the page for each query, even one about a single element.
	*/
	function animationsOf(elements, prefix = "") {
		return [...new Set([...elements.keys()].map((element) => element.getRootNode()))].flatMap((root) => root.getAnimations?.() ?? []).filter(({ animationName, effect }) => animationName?.startsWith(prefix) && elements.has(effect.target));
	}
	// src/runtime/play/options.ts
	var EXPECTED = "{ xyz: string, remove: boolean, duration: ms | \"auto\" | { in, out, appear } }";
	var TYPE_OF = {
		xyz: "string",
		remove: "boolean"
	};
	var isDuration = (value) => !isGiven(value) || value === "auto" || Number.isFinite(value) && value >= 0;
	var isDurationPerMode = (value) => isObject(value) && Object.entries(value).every(([mode, time]) => [
		"in",
		"out",
		"appear"
	].includes(mode) && isDuration(time));
	function isValid(name, value) {
		if (name === "duration") return isDuration(value) || isDurationPerMode(value);
		return !isGiven(value) || typeof value === TYPE_OF[name];
	}
	/**
	* Returns the error instead of throwing it, so that the caller can first put the content where it was asked.
	* `others` are the names of options that the caller checks itself.
	*/
	function optionsError(options, others = []) {
		if (!isObject(options)) return badArgument("options", options, EXPECTED);
		for (const [name, value] of Object.entries(options)) if (!others.includes(name) && !isValid(name, value)) return badArgument(name, value, EXPECTED);
	}
	var durationFor = ({ duration }, mode) => isObject(duration) ? duration[mode] : duration;
	// src/runtime/play/state.ts
	var lives = /* @__PURE__ */ new WeakMap();
	function lifeOf(element) {
		if (!lives.has(element)) lives.set(element, {});
		return lives.get(element);
	}
	/** What an element is doing now. Of overlapping holds, that is the one that plays. */
	function stateOf(element) {
		const { playing, queued, waiting } = lifeOf(element);
		if (playing) return playing.mode === "out" ? "leaving" : "entering";
		if (queued) return "queued";
		return waiting ? "waiting" : "resting";
	}
	var isPlaying = (element) => lifeOf(element).playing !== void 0;
	/** The mode that the latest call asked of an element, whether it plays yet or not. */
	function headingOf(element) {
		const { playing, queued } = lifeOf(element);
		return (queued ?? playing)?.mode;
	}
	// src/runtime/play/top-layer.ts
	var isDialogOrPopover = (element) => element.matches("dialog,[popover]");
	var isOpen = (element) => element.matches("[open],:popover-open");
	function isTopmost(element) {
		return element === [...element.getRootNode().querySelectorAll(":modal,:popover-open:not([popover=manual])")].at(-1);
	}
	/** Until the element closes, a request to close it calls `dismiss` instead. */
	function interceptEscape(element, dismiss) {
		const source = element.popover ? document : element;
		const type = element.popover ? "keydown" : "cancel";
		const isMeant = (event) => element.popover ? event.key === "Escape" && isTopmost(element) : event.target === element;
		const onRequest = (event) => {
			if (!element.isConnected) stop();
			else if (isMeant(event) && !event.defaultPrevented) {
				event.preventDefault();
				dismiss();
			}
		};
		const stop = listen(source, type, () => listen(source, type, onRequest, { once: true }), { capture: true });
		listen(element, "beforetoggle", stop, { once: true });
	}
	/** Opens a closed dialog or popover. Escape then calls `dismiss`, instead of closing it at once. */
	function open(element, dismiss) {
		if (!element.isConnected || !isDialogOrPopover(element) || isOpen(element)) return;
		if (element.popover) element.showPopover();
		else element.showModal();
		interceptEscape(element, dismiss);
	}
	/** Does nothing to an element that is neither a dialog nor a popover. */
	function close(element) {
		if (element.matches("[popover]:popover-open")) element.hidePopover();
		if (element.matches("dialog")) element.close();
	}
	// src/runtime/play/batch.ts
	var NESTED = ".xyz-nested,.xyz-in-nested,.xyz-out-nested,.xyz-appear-nested";
	function createBatch(elements, mode, options, resolve) {
		const owned = new Map(elements.map((element) => [element, []]));
		const parts = /* @__PURE__ */ new Map();
		for (const [element, undos] of owned) for (const part of [element, ...element.querySelectorAll(NESTED)]) parts.set(part, undos);
		return {
			mode,
			options,
			owned,
			parts,
			isComplete: true,
			resolve
		};
	}
	/** Takes each element from the transition that it is in, if any, and notes that it is now in this one. */
	function takeOver(batch) {
		for (const element of batch.owned.keys()) {
			const life = lifeOf(element);
			life.playing?.interrupt();
			life.playing = {
				mode: batch.mode,
				startTime: performance.now(),
				interrupt() {
					batch.isComplete = false;
					release(batch, element);
					if (batch.owned.size === 0) settle(batch);
				}
			};
		}
	}
	function release({ owned }, element) {
		undoAll(owned.get(element));
		owned.delete(element);
		lifeOf(element).playing = void 0;
	}
	/** Resolves the promise. The elements stay in the transition, as those of an entrance that loops must. */
	function settle(batch) {
		clearTimeout(batch.timer);
		batch.resolve(batch.isComplete);
	}
	function announce(type, elements, mode) {
		for (const element of elements) element.dispatchEvent(new CustomEvent(type, {
			bubbles: true,
			composed: true,
			detail: { mode }
		}));
	}
	/** Brings the elements to rest. A second call finds none left. */
	function finish(batch) {
		const { mode, options } = batch;
		const finished = [...batch.owned.keys()];
		settle(batch);
		for (const element of finished) release(batch, element);
		options.onFinish?.(finished);
		if (mode !== "out") finished[0]?.checkVisibility?.();
		announce("xyz:end", finished, mode);
		if (mode === "out" && options.remove) {
			for (const element of finished) if (!isPlaying(element)) element.remove();
		}
	}
	// src/runtime/play/natural-size.ts
	function unmeasuredExpansion({ animationName, effect }) {
		const axis = /^xyz-\w+-(height|width)$/.exec(animationName)?.[1];
		if (!axis || CSS.supports("interpolate-size:allow-keywords")) return;
		const frames = effect.getKeyframes();
		if (!String(frames.at(-1)[axis]).includes("px")) return {
			effect,
			frames,
			axis
		};
	}
	/** Gives `expand-height` and `expand-width` a measured end, in engines that cannot animate to `auto`. */
	function measureNaturalSizes(animations) {
		const expansions = animations.flatMap((animation) => unmeasuredExpansion(animation) ?? []);
		for (const { effect } of expansions) effect.setKeyframes({ overflow: ["hidden", "hidden"] });
		for (const { effect, frames, axis } of expansions) frames.at(-1)[axis] = styleOf(effect.target)[axis];
		for (const { effect, frames } of expansions) effect.setKeyframes(frames);
	}
	// src/runtime/play/phrase.ts
	/** The attribute that the stylesheet reads phrases from: `xyz` or `data-xyz`. Empty if no sheet reaches the element. */
	var phraseAttributeOf = (element) => styleOf(element).getPropertyValue("--_xyz-attribute");
	// src/runtime/play/sibling-index.ts
	var parentsOf = (parts) => new Set([...parts.keys()].flatMap((part) => part.parentNode ?? []));
	var childrenOf = (parent) => [...parent.children];
	/** Gives each of the siblings that is among `parts` its position in that list. */
	function pinIndexes(siblings, parts) {
		siblings.forEach((sibling, index) => {
			parts.get(sibling)?.push(setStyle(sibling, "--_xyz-index", index), setStyle(sibling, "--_xyz-index-rev", siblings.length - 1 - index));
		});
	}
	/** CSS runs out without `sibling-index()`, and in shadow roots, which ignore `@property`. */
	function countSiblings({ parts }) {
		const hasSiblingIndex = globalThis.CSS?.supports("order:sibling-index()");
		for (const parent of parentsOf(parts)) if (!hasSiblingIndex || parent.getRootNode() !== document) pinIndexes(childrenOf(parent), parts);
	}
	/** Makes a transition's stagger count only its own elements, not their other siblings. */
	function staggerTogether({ owned }) {
		for (const parent of parentsOf(owned)) pinIndexes(childrenOf(parent).filter((child) => owned.has(child)), owned);
	}
	// src/runtime/play/turn-around.ts
	/** In ms. */
	var BLEND_TIME = 200;
	function poseOf(element) {
		const { opacity, transform } = styleOf(element);
		return {
			opacity,
			transform
		};
	}
	function noteProgress({ owned, parts }) {
		const isAnyInMotion = [...owned.keys()].some((element) => element.matches(".xyz-in,.xyz-out,.xyz-appear"));
		const progress = /* @__PURE__ */ new Map();
		for (const animation of isAnyInMotion ? animationsOf(parts, "xyz-") : []) {
			const part = animation.effect.target;
			progress.set(part, {
				pose: poseOf(part),
				share: timingOf(animation).progress ?? 0
			});
		}
		return progress;
	}
	/** One keyframe serves both ways, so one phrase has the same pose at the same progress. */
	function windOn({ mode }, animations, progress) {
		for (const animation of animations) {
			const old = progress.get(animation.effect.target);
			const isOfPhrase = !animation.effect.pseudoElement || animation.animationName.startsWith("xyz-");
			if (!old || !isOfPhrase) continue;
			const { delay, duration } = timingOf(animation);
			const done = mode === "out" ? 1 - old.share : old.share;
			if (done !== 0) animation.currentTime = delay + duration * done;
		}
	}
	/** Where the two modes have different phrases, the poses differ all the same. */
	function blend({ mode, parts }, progress) {
		const changes = [...progress].map(([part, { pose }]) => ({
			part,
			from: pose,
			to: poseOf(part)
		}));
		for (const { part, from, to } of changes) {
			if (from.opacity === to.opacity && from.transform === to.transform) continue;
			const wouldBrighten = mode === "out" && Number(to.opacity) - Number(from.opacity) > .01;
			const animation = part.animate([from, wouldBrighten ? { opacity: 0 } : {}], {
				duration: BLEND_TIME,
				fill: "both"
			});
			parts.get(part).push(() => animation.cancel());
		}
	}
	function turnAround(batch, animations, progress) {
		windOn(batch, animations, progress);
		blend(batch, progress);
	}
	// src/runtime/play/watch.ts
	/** Like those in a background tab, these would never finish: paused by CSS, in skipped content, or tied to scrolling. */
	var isStalled = ({ effect: { target }, timeline }) => styleOf(target).animationPlayState.includes("paused") || !target.checkVisibility?.({ contentVisibilityAuto: true }) || timeline !== document.timeline;
	/** Finishes a batch when its shared keyframes have played, or after its fixed duration. */
	function finishWhenDone(batch, allAnimations) {
		const { mode } = batch;
		const animations = allAnimations.filter(({ animationName }) => animationName === `xyz-${mode}-keyframes`);
		const endless = animations.filter((animation) => timingOf(animation).iterations === 1e400);
		const length = longestOf(animations);
		if (mode === "out") for (const { effect } of endless) effect.updateTiming({ iterations: 1 });
		const loops = mode !== "out" && endless.some((animation) => timingOf(animation).duration > 0);
		const duration = durationFor(batch.options, mode);
		const isMotionOff = animations.length > 0 && length === 0;
		if (typeof duration === "number" && !isMotionOff) {
			batch.timer = setTimeout(() => finish(batch), duration);
			return;
		}
		Promise.allSettled(animations.flatMap(({ ready, finished }) => [ready, finished])).then(() => finish(batch));
		batch.timer = setTimeout(() => {
			if (loops) settle(batch);
			else if (document.hidden || animations.some(isStalled)) finish(batch);
		}, length);
	}
	// src/runtime/play/transition.ts
	/**
	* Plays a mode on elements. Resolves to true when finished, or to false when a later call took any of them over.
	*
	* An element that is already playing turns around: its progress is noted, it is taken from its old transition, which
	* therefore never hides it, and its new animations are wound on to the same pose.
	*/
	var transition = (elements, mode, options) => new Promise((resolve) => {
		const batch = createBatch(elements, mode, options, resolve);
		const progress = noteProgress(batch);
		const attribute = attributeToOverride(batch);
		takeOver(batch);
		applyMode(batch, attribute);
		countSiblings(batch);
		options.prepare?.(batch);
		const animations = animationsOf(batch.parts);
		measureNaturalSizes(animations);
		turnAround(batch, animations, progress);
		finishWhenDone(batch, animations);
		warnInDevelopment(batch);
		announce("xyz:start", batch.owned.keys(), mode);
	});
	/** Where the phrase of the `xyz` option goes, if there is one. */
	function attributeToOverride({ owned, options }) {
		const [first] = owned.keys();
		return first && isGiven(options.xyz) ? phraseAttributeOf(first) : "";
	}
	function clearMode(element) {
		element.classList.remove("xyz-in", "xyz-out", "xyz-appear");
		dropIfEmpty(element, "class");
	}
	function applyMode({ owned, mode, options }, attribute) {
		for (const [element, undos] of owned) {
			clearMode(element);
			element.classList.add(`xyz-${mode}`);
			undos.push(() => clearMode(element));
			if (attribute) undos.push(overrideAttribute(element, attribute, options.xyz));
		}
	}
	function warnInDevelopment(batch) {
		try {
			checkParts(batch.parts.keys(), batch.mode);
		} catch {
			checkParts(batch.parts.keys(), batch.mode);
		}
	}
	// src/runtime/play/visibility.ts
	/** The inline `display` that `hide` had to overwrite. */
	var ownDisplay = /* @__PURE__ */ new WeakMap();
	var isHidden = (element) => element.hasAttribute("hidden") || isDialogOrPopover(element) && !isOpen(element) || styleOf(element).display === "none";
	function show(element) {
		element.removeAttribute("hidden");
		if (element.style.display === "none") {
			element.style.display = ownDisplay.get(element) ?? "";
			dropIfEmpty(element, "style");
		}
	}
	function hide(elements) {
		for (const element of elements) element.setAttribute("hidden", "");
		const stillShown = elements.filter((element) => element.isConnected && styleOf(element).display !== "none");
		for (const element of stillShown) {
			ownDisplay.set(element, element.style.display);
			setStyle(element, "display", "none");
		}
	}
	// src/runtime/play/calls.ts
	function putAway(elements, { remove }) {
		elements.forEach(close);
		if (!remove) hide(elements.filter((element) => !isDialogOrPopover(element)));
	}
	async function call(target, mode, given = {}) {
		const elements = toElements(target);
		const error = optionsError(given);
		const options = error ? {} : given;
		for (const element of elements) {
			lifeOf(element).queued = void 0;
			if (mode !== "out") {
				show(element);
				open(element, () => leave(element, options));
			}
		}
		const onFinish = (finished) => {
			if (mode === "out") putAway(finished, options);
		};
		const isComplete = await transition(elements, mode, {
			...options,
			onFinish
		});
		if (error) throw error;
		return isComplete;
	}
	/** Shows the target and plays `xyz-in`. Resolves to true when finished, or to false when a later call took over. */
	var enter = (target, options) => call(target, "in", options);
	/** Like `enter`, with `xyz-appear`. */
	var appear = (target, options) => call(target, "appear", options);
	/** Plays `xyz-out`, then hides the target, or detaches it with `remove`. Resolves like `enter`. */
	var leave = (target, options) => call(target, "out", options);
	/** Whether an element is hidden or on its way out. */
	function isAway(element) {
		const heading = headingOf(element);
		return heading ? heading === "out" : isHidden(element);
	}
	/** Enters each element that is hidden or leaving, and leaves the others. `force` decides for all: true enters. */
	async function toggle(target, force, options) {
		const elements = toElements(target);
		if (isGiven(force) && typeof force !== "boolean") throw badArgument("force", force, "a boolean");
		const shouldEnter = (element) => force ?? isAway(element);
		const entering = elements.filter(shouldEnter);
		const leaving = elements.filter((element) => !shouldEnter(element));
		return (await Promise.all([enter(entering, options), leave(leaving, options)])).every(Boolean);
	}
	// src/runtime/play/swap.ts
	var playHalf = ({ mode, elements }, options) => mode === "in" ? enter(elements, options) : leave(elements, options);
	async function playTogether(halves, options) {
		return (await Promise.all(halves.map((half) => playHalf(half, options)))).every(Boolean);
	}
	async function playInTurn(first, second, options) {
		const earlierTurns = first.elements.flatMap((element) => lifeOf(element).queued?.turn ?? []);
		const firstResult = playHalf(first, options);
		const queued = {
			mode: second.mode,
			turn: Promise.all([firstResult, ...earlierTurns])
		};
		for (const element of second.elements) lifeOf(element).queued = queued;
		await queued.turn;
		const due = second.elements.filter((element) => lifeOf(element).queued === queued);
		return (await Promise.all([firstResult, playHalf({
			...second,
			elements: due
		}, options)])).every(Boolean) && due.length === second.elements.length;
	}
	function swapError(options) {
		const mode = options?.mode;
		return mode === void 0 || [
			"together",
			"out-in",
			"in-out"
		].includes(mode) ? optionsError(options, ["mode"]) : badArgument("mode", mode, "\"together\", \"out-in\" or \"in-out\"");
	}
	/** Leaves `from` and enters `to`. Resolves to true when both finished, or to false when a later call took over. */
	async function swap(from, to, options = {}) {
		const arriving = new Set(toElements(to, "to"));
		const entrance = {
			mode: "in",
			elements: [...arriving]
		};
		const exit = {
			mode: "out",
			elements: toElements(from, "from").filter((element) => !arriving.has(element))
		};
		const error = swapError(options);
		if (error) {
			await playTogether([exit, entrance], {});
			throw error;
		}
		const { mode, ...rest } = options;
		if (mode === "out-in") return playInTurn(exit, entrance, rest);
		if (mode === "in-out") return playInTurn(entrance, exit, rest);
		return playTogether([exit, entrance], rest);
	}
	// src/runtime/lists/layout.ts
	function boxOf(element) {
		const { offsetLeft: x, offsetTop: y, offsetWidth: width, offsetHeight: height } = element;
		return {
			x,
			y,
			width,
			height
		};
	}
	function measure(container, children) {
		const outer = boxOf(container);
		const inContainer = (child) => {
			const box = boxOf(child);
			if (child.offsetParent === container) return box;
			return {
				...box,
				x: box.x - outer.x - container.clientLeft,
				y: box.y - outer.y - container.clientTop
			};
		};
		return {
			container: outer,
			children: new Map(children.map((child) => [child, inContainer(child)]))
		};
	}
	var SIZE_ALONG = {
		x: "width",
		y: "height"
	};
	/**
	* Restates an old layout from the container's new corner. A container that is centred, or anchored at its far end,
	* moves by half or all of its growth; any other move had another cause, and is no reason to glide.
	*/
	function rebase(before, after) {
		for (const axis of ["x", "y"]) {
			const moved = before.container[axis] - after.container[axis];
			const grown = after.container[SIZE_ALONG[axis]] - before.container[SIZE_ALONG[axis]];
			if (grown !== 0 && (Math.abs(moved - grown) < 2 || Math.abs(moved - grown / 2) < 2)) for (const box of before.children.values()) box[axis] += moved;
		}
	}
	// src/runtime/lists/glide.ts
	var glides = /* @__PURE__ */ new WeakMap();
	/** Ends an element's glide, and returns how far from its place it was shown. */
	function stopGlide(element) {
		const glide = glides.get(element);
		if (!glide) return {
			x: 0,
			y: 0
		};
		const remaining = 1 - (timingOf(glide.animation).progress ?? 1);
		glide.animation.cancel();
		return {
			x: glide.from.x * remaining,
			y: glide.from.y * remaining
		};
	}
	/** The duration and easing of the phrase that an element is in. */
	function timingFor(element) {
		const style = styleOf(element);
		const read = (...names) => names.map((name) => style.getPropertyValue(name)).find(Boolean);
		const time = read("--xyz-duration", "--xyz-ease-duration", "--xyz-duration-default") ?? "";
		return {
			duration: parseFloat(time) * (time.includes("ms") ? 1 : 1e3) * Number(read("--xyz-motion", "--_xyz-motion") ?? 1) || 0,
			easing: read("--xyz-ease", "--xyz-ease-default"),
			composite: style.translate === "none" ? "replace" : "add"
		};
	}
	/**
	* Moves children from where they were shown to their new places. `translate` leaves `transform` to the phrase.
	* It restates `before` from the container's new corner.
	*/
	function glide(container, before, after) {
		rebase(before, after);
		const top = container.getBoundingClientRect().top - container.scrollTop;
		const isNear = ({ y, height }) => top + y + height > -innerHeight && top + y < 2 * innerHeight;
		const moves = [...after.children].flatMap(([child, box]) => {
			const old = before.children.get(child);
			if (!old?.width || !box.width || old.x === box.x && old.y === box.y) return [];
			const shown = stopGlide(child);
			const from = {
				x: old.x + shown.x - box.x,
				y: old.y + shown.y - box.y
			};
			return isNear(box) || isNear(old) ? {
				child,
				from
			} : [];
		});
		const timings = moves.map(({ child }) => timingFor(child));
		moves.forEach(({ child, from }, index) => {
			const animation = child.animate({ translate: [`${from.x}px ${from.y}px`, "0 0"] }, timings[index]);
			glides.set(child, {
				animation,
				from
			});
		});
	}
	// src/runtime/lists/catch-up.ts
	/** Inserting an element restarts its CSS animations. This winds them on to where its transition had got. */
	function catchUp(elements) {
		for (const animation of animationsOf(new Set(elements.filter(isPlaying)))) animation.currentTime = performance.now() - lifeOf(animation.effect.target).playing.startTime;
	}
	// src/runtime/lists/ghost.ts
	/** Makes a container the frame of its ghosts. WebKit does not position a `tbody`, but does transform one. */
	var position = (container) => overrideStyle(container, container.matches("tbody") ? "translate:0" : "position:relative");
	/** Without these, a field is not submitted or validated and unchecks no other, and nothing is revealed again. */
	var MUTED = [
		"name",
		"required",
		"data-xyz-reveal"
	];
	function mute(element) {
		return [...MUTED.flatMap((name) => [element, ...element.querySelectorAll(`[${name}]`)].map((part) => overrideAttribute(part, name, null))), overrideAttribute(element, "inert", "")];
	}
	var sized = (width, height) => `box-sizing:border-box;width:${width}px;height:${height}px;`;
	/** Out of the flow a table row loses its columns, so they are measured first. */
	function measureColumns(row) {
		const cells = [...row.cells ?? []].map(boxOf);
		return {
			widths: cells.map(({ width }) => width),
			spacing: cells[0] ? cells[0].x - boxOf(row).x : 0
		};
	}
	/** Puts removed children back where they were last seen, inert and out of the flow. */
	function createGhosts(container, removed, boxes) {
		const ghosts = removed.map((element) => ({
			element,
			undos: mute(element)
		}));
		for (const element of removed) container.append(element);
		const columns = removed.map(measureColumns);
		ghosts.forEach(({ element, undos }, index) => {
			const { x, y, width, height } = boxes.get(element);
			const { widths, spacing } = columns[index];
			const shown = stopGlide(element);
			const place = `position:absolute;grid-area:auto;margin:0;inset:${y + shown.y}px auto auto ${x + shown.x}px;`;
			const asRow = widths.length > 0 ? `display:flex;justify-content:space-between;padding:0 ${spacing}px` : "";
			undos.push(...widths.map((cell, at) => overrideStyle(element.children[at], `${sized(cell, height)}align-content:center`)), overrideStyle(element, place + sized(width, height) + asRow));
		});
		return ghosts;
	}
	// src/runtime/lists/keep-focus.ts
	/** Moving a node drops its focus. This remembers where in a container the focus was, to give it back. */
	function keepFocus(container) {
		let focused;
		const note = () => {
			const active = container.getRootNode().activeElement;
			focused = container.contains(active) ? active : void 0;
		};
		const noteAfterObservers = () => queueMicrotask(() => queueMicrotask(note));
		note();
		const stops = [listen(container, "focusin", note), listen(container, "focusout", noteAfterObservers)];
		return {
			restore() {
				if (document.activeElement === document.body) focused?.focus({ preventScroll: true });
			},
			stop: () => undoAll(stops)
		};
	}
	// src/runtime/lists/group.ts
	function animateChildren(container, given) {
		const options = {
			...given,
			prepare: staggerTogether
		};
		const ghosts = /* @__PURE__ */ new Map();
		const positioning = [];
		const focus = keepFocus(container);
		const liveChildren = () => [...container.children].filter((child) => !ghosts.has(child));
		let layout = measure(container, liveChildren());
		function remeasure() {
			layout = measure(container, liveChildren());
		}
		function release(element) {
			undoAll(ghosts.get(element)?.undos ?? []);
			ghosts.delete(element);
			if (ghosts.size === 0) undoAll(positioning);
		}
		function bury(gone) {
			for (const { element } of gone) element.remove();
			for (const { element } of gone) release(element);
		}
		function playEntrances(added, moved) {
			catchUp(moved);
			const entering = [...added.filter((child) => stateOf(child) !== "entering"), ...moved.filter((child) => stateOf(child) === "entering")];
			if (entering.length > 0) transition(entering, "in", options);
		}
		async function playExits(removed, before) {
			if (styleOf(container).position === "static" && positioning.length === 0) positioning.push(position(container));
			const created = createGhosts(container, removed, before.children);
			for (const ghost of created) ghosts.set(ghost.element, ghost);
			mutations.takeRecords();
			const elements = created.map(({ element }) => element);
			catchUp(elements);
			await transition(elements, "out", options);
			bury(created.filter((ghost) => ghosts.get(ghost.element) === ghost));
		}
		function update(records) {
			const before = layout;
			const taken = records.flatMap(({ removedNodes }) => [...removedNodes]);
			taken.forEach(release);
			focus.restore();
			const added = liveChildren().filter((child) => !before.children.has(child));
			playEntrances(added, taken.filter((child) => child.parentNode === container));
			remeasure();
			const removed = [...before.children.keys()].filter((child) => !layout.children.has(child));
			for (const child of removed) resizes.unobserve(child);
			for (const child of added) resizes.observe(child);
			glide(container, before, layout);
			const leaving = removed.filter((child) => !child.parentNode && before.children.get(child).width > 0);
			if (leaving.length > 0) playExits(leaving, before);
		}
		const mutations = new MutationObserver(update);
		const resizes = new ResizeObserver(remeasure);
		mutations.observe(container, { childList: true });
		for (const element of [container, ...container.children]) resizes.observe(element);
		const stopListening = listen(container, "xyz:end", ({ target, detail }) => {
			const box = layout.children.get(target);
			if (box && detail.mode === "out") box.width = 0;
		});
		return () => {
			mutations.disconnect();
			resizes.disconnect();
			stopListening();
			focus.stop();
			bury([...ghosts.values()]);
		};
	}
	var animateOnce = /* @__PURE__ */ shared(animateChildren);
	/** Animates a container's children as any code adds, removes or reorders them. Returns a function that undoes it. */
	function group(container, options = {}) {
		const containers = toElements(container, "container");
		const error = optionsError(options);
		if (error) throw error;
		const undos = containers.map((element) => animateOnce(element, options));
		return () => undoAll(undos);
	}
	// src/runtime/reveals/once-per-options.ts
	/** Wraps `make` so that all who pass equal options get one and the same thing, such as an observer. */
	function oncePerOptions(make) {
		const byRoot = /* @__PURE__ */ new WeakMap();
		return (options) => {
			const root = options.root ?? document;
			const things = byRoot.get(root) ?? {};
			const key = JSON.stringify({
				...options,
				root: void 0
			});
			byRoot.set(root, things);
			things[key] ??= make(options);
			return things[key];
		};
	}
	// src/runtime/reveals/in-view.ts
	/** The stylesheet makes an element with this attribute transparent. */
	var WAITING = "data-xyz-waiting";
	/** An observer may report a share that is a rounding error below the threshold that it has just crossed. */
	var NEARLY = .99;
	var isLandedIn = (element) => element.matches(":focus-within,:target,:has(:target)");
	var stopWaiting = (element) => lifeOf(element).waiting?.stop();
	/** Elements that share a callback are handed to it together. */
	function arrive(elements) {
		const batches = groupBy(new Set(elements), (element) => lifeOf(element).waiting?.show);
		elements.forEach(stopWaiting);
		for (const [show, batch] of batches) show?.(batch);
	}
	var followHash = /* @__PURE__ */ shared(() => listen(window, "hashchange", () => arrive([...document.querySelectorAll(`[${WAITING}]`)].filter(isLandedIn))));
	function isInView(entry, share) {
		const { boundingClientRect: box, rootBounds: view } = entry;
		const isTooLarge = !view || view.height < box.height * share || view.width < box.width * share;
		return entry.isIntersecting && (isTooLarge || entry.intersectionRatio >= share * NEARLY);
	}
	var observerFor = /* @__PURE__ */ oncePerOptions(({ threshold = 0, ...options }) => {
		const share = Math.min(...[threshold].flat());
		const onChange = (entries) => {
			arrive(entries.filter((entry) => isInView(entry, share) || isLandedIn(entry.target)).map(({ target }) => target));
		};
		return new IntersectionObserver(onChange, {
			...options,
			threshold: [0, share]
		});
	});
	/** Hides an element until it is in view, or focus or a hash lands in it. `stopWaiting` shows it without `show`. */
	function waitForView(element, options, show) {
		const observer = observerFor(options);
		const life = lifeOf(element);
		stopWaiting(element);
		const undos = [listen(element, "focusin", () => arrive([element])), followHash(window)];
		element.setAttribute(WAITING, "");
		observer.observe(element);
		life.waiting = {
			show,
			stop() {
				life.waiting = void 0;
				observer.unobserve(element);
				element.removeAttribute(WAITING);
				undoAll(undos);
			}
		};
	}
	// src/runtime/reveals/reveal.ts
	var withoutNegatives = (margin) => margin.replace(/-[\d.]+/g, "0");
	/** Reveals any number of elements with one set of options, so that those arriving together stagger together. */
	function createRevealer(options) {
		const { repeat, root, rootMargin = "0px" } = options;
		const watched = /* @__PURE__ */ new WeakSet();
		function wait(element) {
			exits.unobserve(element);
			waitForView(element, options, show);
		}
		async function show(elements) {
			await transition(elements.filter((element) => !isPlaying(element)), "appear", {
				...options,
				prepare: staggerTogether
			});
			for (const element of elements) if (repeat && watched.has(element)) exits.observe(element);
		}
		function onExit(entries) {
			for (const { target, isIntersecting } of entries) if (!isIntersecting && watched.has(target) && !isLandedIn(target)) wait(target);
		}
		const exits = new IntersectionObserver(onExit, {
			root,
			rootMargin: withoutNegatives(rootMargin)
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
	var revealerFor = /* @__PURE__ */ oncePerOptions(createRevealer);
	var watch = /* @__PURE__ */ shared((element, options) => revealerFor(options)(element));
	/** `reveal` without the checks of its arguments. */
	function revealElements(elements, options) {
		const undos = elements.map((element) => watch(element, options));
		return () => undoAll(undos);
	}
	/** Hides the target until it is scrolled into view, then plays `xyz-appear`. Returns a function that undoes it. */
	function reveal(target, options = {}) {
		const elements = toElements(target);
		const error = optionsError(options, [
			"repeat",
			"root",
			"rootMargin",
			"threshold"
		]);
		if (error) throw error;
		try {
			return revealElements(elements, options);
		} catch {
			throw badArgument("root, rootMargin or threshold", options, "values for an IntersectionObserver");
		}
	}
	// src/runtime/attributes/toggle-button.ts
	var TOGGLE_ATTRIBUTE = "data-xyz-toggle";
	/** Each wired button, with the element that its `aria-expanded` follows. */
	var buttons = /* @__PURE__ */ new Map();
	function targetsOf(button) {
		try {
			return button.getRootNode().querySelectorAll(button.getAttribute(TOGGLE_ATTRIBUTE));
		} catch {}
	}
	function syncButton(button) {
		const target = targetsOf(button)?.[0];
		buttons.set(button, target);
		if (!target) return;
		button.setAttribute("aria-expanded", String(!isAway(target)));
		if (target.matches("[popover]")) button.popoverTargetElement = target;
	}
	/** Updates the buttons that follow `changed`, and those whose target is new or gone. */
	function syncButtons(changed) {
		for (const [button, target] of buttons) if (target === changed || !target?.isConnected) syncButton(button);
	}
	var wireButton = /* @__PURE__ */ shared((button) => {
		buttons.set(button, void 0);
		const stop = listen(button, "click", (event) => {
			const targets = targetsOf(button);
			if (!targets) throw badArgument(TOGGLE_ATTRIBUTE, button.getAttribute(TOGGLE_ATTRIBUTE), "a selector, such as \"#menu\"");
			if (button.matches("a,button,[type=button]")) event.preventDefault();
			toggle(targets);
		});
		return () => {
			stop();
			buttons.delete(button);
		};
	});
	// src/runtime/attributes/tracker.ts
	var isElement = (node) => node.nodeType === Node.ELEMENT_NODE;
	/** Keeps `wire` applied to exactly the elements in `root` that have the attribute. */
	function createTracker(root, attribute, wire) {
		const wired = /* @__PURE__ */ new Map();
		function unwire(element) {
			wired.get(element)?.undo();
			wired.delete(element);
		}
		function update(element) {
			const value = root.contains(element) ? element.getAttribute(attribute) : null;
			if (value === wired.get(element)?.value) return;
			unwire(element);
			if (value !== null) wired.set(element, {
				value,
				undo: wire(element, value)
			});
		}
		return {
			scan(node) {
				if (isElement(node)) update(node);
				if (isElement(node) || node === root) node.querySelectorAll(`[${attribute}]`).forEach(update);
			},
			stop: () => [...wired.keys()].forEach(unwire)
		};
	}
	// src/runtime/attributes/init.ts
	var wireReveal = (element, value) => revealElements([element], { repeat: value === "repeat" });
	/** Children that the parser adds are no change, so this waits for it. */
	function wireGroup(container) {
		if (document.readyState !== "loading") return group(container);
		const undos = [listen(document, "readystatechange", () => undos.push(group(container)), { once: true })];
		return () => undoAll(undos);
	}
	/** Wires the `data-xyz-*` attributes in `root`, also on elements added later. Returns a function that undoes it. */
	function init(root = document) {
		if (!root?.querySelectorAll) throw badArgument("root", root, "a document, a shadow root or an element");
		const wires = {
			[TOGGLE_ATTRIBUTE]: wireButton,
			"data-xyz-reveal": wireReveal,
			"data-xyz-group": wireGroup
		};
		const trackers = Object.entries(wires).map(([attribute, wire]) => createTracker(root, attribute, wire));
		const scan = (node) => trackers.forEach((tracker) => tracker.scan(node));
		const observer = new MutationObserver((records) => {
			for (const { target, attributeName, addedNodes, removedNodes } of records) if (attributeName === "hidden") syncButtons(target);
			else if (attributeName) scan(target);
			else [...removedNodes, ...addedNodes].forEach(scan);
			syncButtons();
		});
		observer.observe(root, {
			subtree: true,
			childList: true,
			attributeFilter: ["hidden", ...Object.keys(wires)]
		});
		const stops = [
			"xyz:start",
			"xyz:end",
			"toggle"
		].map((type) => listen(root, type, (event) => syncButtons(event.target), { capture: true }));
		scan(root);
		syncButtons();
		return () => {
			observer.disconnect();
			undoAll(stops);
			for (const tracker of trackers) tracker.stop();
		};
	}
	// src/runtime/values/springs.generated.ts
	var SPRINGS = {
		default: {
			tension: 170,
			friction: 26
		},
		gentle: {
			tension: 120,
			friction: 14
		},
		wobbly: {
			tension: 180,
			friction: 12
		},
		stiff: {
			tension: 210,
			friction: 20
		},
		slow: {
			tension: 280,
			friction: 60
		},
		molasses: {
			tension: 280,
			friction: 120
		}
	};
	// src/runtime/values/spring.ts
	/** How near its target a spring must be to count as resting. */
	var REST = .005;
	/** The easing has a stop every 5 ms, simulated in 20 steps. */
	var STOP_TIME = 5;
	var STEPS_PER_STOP = 20;
	var STEP_SECONDS = 25e-5;
	/** 30 seconds. */
	var MOST_STOPS = 6e3;
	/** The spring's position at each stop, from 0 towards 1. Undefined if it never rests. */
	function simulate({ tension = 170, friction = 26, mass = 1, clamp }) {
		const isPhysical = tension > 0 && mass > 0 && friction >= 0;
		const stops = [];
		let offset = -1;
		let speed = 0;
		while (isPhysical && offset < 2 && stops.length <= MOST_STOPS) {
			if (offset ** 2 + speed ** 2 * mass / tension <= REST ** 2 || clamp && offset >= 0) return stops;
			stops.push(Number((1 + offset).toFixed(3)));
			for (let step = 0; step < STEPS_PER_STOP; step++) {
				speed -= (tension * offset + friction * speed) / mass * STEP_SECONDS;
				offset += speed * STEP_SECONDS;
			}
		}
	}
	/** The easing and duration of a spring, for `--xyz-ease` and `--xyz-duration` or any other animation. */
	function spring(config = {}) {
		const isName = typeof config !== "object";
		if (isName && !Object.hasOwn(SPRINGS, config)) throw badArgument("spring", config, Object.keys(SPRINGS).join(", "));
		const stops = simulate(isName ? SPRINGS[config] : config ?? {});
		if (!stops) throw badArgument("spring", config, "a positive tension, friction and mass that rest within 30 s");
		return {
			easing: `linear(${stops.join()},1)`,
			duration: stops.length * STOP_TIME
		};
	}
	// src/runtime/values/xyz.ts
	function phrasesIn(value) {
		if (Array.isArray(value)) return value.flatMap(phrasesIn);
		if (isObject(value)) return Object.entries(value).flatMap(([token, condition]) => condition ? token : []);
		return typeof value === "string" ? [value] : [];
	}
	/** Joins its arguments into a phrase: `xyz('fade', { up: isOpen })`. */
	var xyz = (...values) => phrasesIn(values).filter(Boolean).join(" ");
	// src/runtime/global.ts
	Object.assign(globalThis, { XYZ: { .../* @__PURE__ */ __exportAll({
		appear: () => appear,
		enter: () => enter,
		group: () => group,
		init: () => init,
		leave: () => leave,
		reveal: () => reveal,
		spring: () => spring,
		swap: () => swap,
		toggle: () => toggle,
		xyz: () => xyz
	}, 1) } });
	if (typeof document !== "undefined") {
		init();
		checkPhrases();
	}
})();
