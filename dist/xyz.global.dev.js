"use strict";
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
	// src/runtime/dom/after-layout.ts
	var waiting = [];
	/**
	* Calls back in the next frame, once the browser has computed style and layout and before it paints. Reading is free
	* then. The first report of a ResizeObserver is the only hook at that moment.
	*/
	function afterLayout(reading) {
		waiting.push(reading);
		if (waiting.length > 1) return;
		const observer = new ResizeObserver(() => {
			observer.disconnect();
			for (const write of waiting.splice(0).map((read) => read())) write?.();
		});
		observer.observe(document.documentElement);
	}
	// src/runtime/dom/ancestors.ts
	/** The elements around an element as they are drawn, nearest first. It goes through slots and out of shadow roots. */
	function ancestorsOf(element) {
		const parent = element.assignedSlot ?? element.parentElement ?? element.parentNode?.host;
		return parent ? [parent, ...ancestorsOf(parent)] : [];
	}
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
	// src/runtime/dom/style.ts
	var styleOf = (element) => getComputedStyle(element);
	/** A computed length, in px. What is no length, such as `normal`, counts as 0. */
	var lengthIn = (element, property) => parseFloat(styleOf(element).getPropertyValue(property)) || 0;
	/** A list of declarations that belongs to nothing on the page. */
	function parse(css) {
		const { style } = document.createElement("div");
		style.cssText = css;
		return style;
	}
	/**
	* Adds declarations to an element's inline style. The undo brings back what they replaced. It does that as text, since
	* the parts of a shorthand with a variable in it, such as `margin: var(--gap)`, cannot be read one by one.
	*/
	function overrideStyle(element, css) {
		const { style } = element;
		const own = parse(style.cssText);
		style.cssText += css;
		const written = new Map(Array.from(parse(css), (name) => [name, style.getPropertyValue(name)]));
		return () => {
			const present = Array.from(style);
			for (const name of Array.from(own)) if (!present.includes(name)) own.removeProperty(name);
			for (const [name, value] of written) if (style.getPropertyValue(name) === value) style.removeProperty(name);
			style.cssText = own.cssText + style.cssText;
			dropIfEmpty(element, "style");
		};
	}
	/** Forces one inline property, which must not be a shorthand. The undo brings back the value that it had. */
	function setStyle(element, name, value) {
		const own = element.style.getPropertyValue(name);
		element.style.setProperty(name, String(value), "important");
		return () => {
			element.style.setProperty(name, own);
			dropIfEmpty(element, "style");
		};
	}
	// src/runtime/dom/boxes.ts
	var isTable = (element) => element.localName === "table";
	/** How an element is scaled, turned and skewed by itself and all around it, as in a dialog that is still opening. */
	function distortionOf(element) {
		const matrix = new DOMMatrix().scale(element.currentCSSZoom ?? 1);
		for (const each of [element, ...ancestorsOf(element)]) {
			const { transform, rotate, scale } = styleOf(each);
			const [x = 1, y = x] = scale === "none" ? [] : scale.split(" ").map(Number);
			const { a, b, c, d } = new DOMMatrix().rotate(parseFloat(rotate) || 0).scale(x, y).multiply(new DOMMatrix(transform));
			matrix.preMultiplySelf({
				a,
				b,
				c,
				d
			});
		}
		return matrix.a * matrix.d === matrix.b * matrix.c ? new DOMMatrix() : matrix;
	}
	var sumOf = (element, ...properties) => properties.reduce((sum, property) => sum + lengthIn(element, property), 0);
	/** In px. A size that is worked out may fall short by a rounding error, and text that just fits would then wrap. */
	var ROUNDING = .004;
	/** The size that layout gave an element. `drawn` is not that if the element is scaled or rotated, or is not a number. */
	function laidOut(element, axis, drawn, rounded = drawn) {
		if (Math.abs(drawn - rounded) < 1) return drawn + ROUNDING;
		const edges = (axis === "width" ? ["left", "right"] : ["top", "bottom"]).flatMap((side) => [`padding-${side}`, `border-${side}-width`]);
		const computed = sumOf(element, axis, ...styleOf(element).boxSizing === "border-box" ? [] : edges);
		const scrollBar = rounded - computed;
		return computed + (Math.abs(scrollBar) < 1 ? 0 : Math.round(scrollBar)) + ROUNDING;
	}
	/** The matrix takes the pixels of the screen to those that the result is in. */
	function boxOf$1(element, { a, b, c, d }) {
		const drawn = element.getBoundingClientRect();
		if (!drawn.width && !drawn.height && element.getClientRects().length === 0) return;
		const isTurned = (b !== 0 || c !== 0) && "offsetWidth" in element;
		const width = laidOut(element, "width", isTurned ? NaN : drawn.width * a, element.offsetWidth);
		const height = laidOut(element, "height", isTurned ? NaN : drawn.height * d, element.offsetHeight);
		const [x, y] = [drawn.x + drawn.width / 2, drawn.y + drawn.height / 2];
		return {
			x: a * x + c * y - width / 2,
			y: b * x + d * y - height / 2,
			width,
			height
		};
	}
	var differs = (a, b) => Math.abs(a - b) > .1;
	var differsInSize = (a, b) => differs(a.width, b.width) || differs(a.height, b.height);
	// src/runtime/dom/platform.ts
	/**
	* False in jsdom and happy-dom, where users' unit tests run. They draw nothing, and lack much of what goes with that, or
	* only pretend to have it. This is the one test for them: where it fails, all ends at once in its right state.
	*/
	var canAnimate = () => "CSSAnimation" in globalThis;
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
	/** Hands an error to the page's handlers and the console, without stopping anything. */
	function report(error) {
		if (canAnimate()) {
			reportError(error);
			return;
		}
		setTimeout(() => {
			throw error;
		});
	}
	/** Runs a user's callback, whose error must not strand anything. False if it threw. */
	function guard(callback) {
		try {
			callback();
			return true;
		} catch (error) {
			report(error);
			return false;
		}
	}
	// src/runtime/dom/listen.ts
	function listen(target, type, listener, options) {
		target.addEventListener(type, listener, options);
		return () => target.removeEventListener(type, listener, options);
	}
	// src/runtime/dom/margins.ts
	var isInFlow = (element) => element.getClientRects().length > 0 && !/absolute|fixed/.test(styleOf(element).position);
	/** Whether an element's margins can collapse with those beside it. */
	var isInBlockFlow = (element) => element.parentElement !== null && isInFlow(element) && !/flex|grid/.test(styleOf(element.parentElement).display);
	/** Whether the margins of an element's children can collapse with its own. */
	function letsMarginsOut(element, side) {
		const { display, overflowY } = styleOf(element);
		const barrier = lengthIn(element, `padding-${side}`) + lengthIn(element, `border-${side}-width`);
		return /^(block|list-item)$/.test(display) && /visible|clip/.test(overflowY) && !barrier && isInBlockFlow(element);
	}
	/** Whether a child's margin collapses with its parent's. It goes by offsets, which ignore transforms. */
	function escapes(child, side) {
		const parent = child.parentElement;
		const above = child.offsetTop - (child.offsetParent === parent ? 0 : parent.offsetTop);
		const distance = side === "top" ? above : parent.offsetHeight - above - child.offsetHeight;
		return Math.abs(distance) <= 1 && letsMarginsOut(parent, side);
	}
	/** The descendants whose margins lie outside an element, outermost first. */
	function escapingFrom(element, side) {
		const children = [...element.children];
		const child = side === "top" ? children.find(isInFlow) : children.findLast(isInFlow);
		return child && escapes(child, side) ? [child, ...escapingFrom(child, side)] : [];
	}
	/** What the margins of some elements collapse to, in px. */
	var collapsed = (elements, side) => Math.max(0, ...elements.map((element) => lengthIn(element, `margin-${side}`)));
	/** An element's margin, with those that escape from it. */
	var marginOf = (element, side) => collapsed([element, ...escapingFrom(element, side)], side) + Math.min(0, lengthIn(element, `margin-${side}`));
	/** The nearest sibling in the flow on one side. */
	function neighbourOf(element, side) {
		const sibling = side === "top" ? element.previousElementSibling : element.nextElementSibling;
		return !sibling || isInFlow(sibling) ? sibling : neighbourOf(sibling, side);
	}
	/** The margin of other elements that an element's own collapses with. */
	function marginBeside(element, side) {
		if (!isInBlockFlow(element)) return 0;
		const neighbour = neighbourOf(element, side);
		if (neighbour) return Math.max(0, marginOf(neighbour, side === "top" ? "bottom" : "top"));
		const parent = element.parentElement;
		return escapes(element, side) ? Math.max(collapsed([parent], side), marginBeside(parent, side)) : 0;
	}
	// src/runtime/dom/scrolling.ts
	var scrollOf$1 = ({ scrollLeft, scrollTop }) => ({
		left: scrollLeft,
		top: scrollTop
	});
	function scrollTo(element, scroll) {
		const { left, top } = scrollOf$1(element);
		if (left !== scroll.left || top !== scroll.top) element.scrollTo({
			...scroll,
			behavior: "instant"
		});
	}
	var restoreScrolls = (scrolls) => scrolls.forEach((scroll, element) => scrollTo(element, scroll));
	/** The positions of an element and of all around it. */
	function scrollsAround(element) {
		const scrolls = /* @__PURE__ */ new Map();
		let around = element;
		while (around) {
			scrolls.set(around, scrollOf$1(around));
			around = around.parentElement ?? around.getRootNode().host;
		}
		return scrolls;
	}
	/** Taking an element out of the document resets the positions in it. The result sets them again. */
	function noteScrollsIn(elements) {
		const all = elements.flatMap((element) => [element, ...element.querySelectorAll("*")]);
		const scrolls = new Map(all.map((element) => [element, scrollOf$1(element)]));
		return () => restoreScrolls(scrolls);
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
	/** Runs each undo once, the latest first, and leaves the list empty. */
	function undoAll(undos) {
		for (const undo of undos.splice(0).reverse()) undo();
	}
	// src/runtime/dom/upright.ts
	/** Unlike `none`, this leaves an element the frame of what is positioned in it. */
	var UPRIGHT$1 = {
		transform: "scale(1)",
		rotate: "none",
		scale: "none"
	};
	function isTurnedOrScaled(element) {
		const { transform, rotate, scale } = styleOf(element);
		return !/^(none|matrix\(1, 0, 0, 1,.*)$/.test(transform) || rotate !== "none" || scale !== "none";
	}
	/**
	* Calls `read` while nothing turns or scales the elements, so that their rectangles are those of the layout.
	* An animation overrides the transforms, as a change of style would start the page's own transitions.
	*/
	function whileUpright(elements, read) {
		const turned = [...new Set(elements.flatMap((element) => [element, ...ancestorsOf(element)]))].filter(isTurnedOrScaled);
		const scrolls = turned.flatMap(ancestorsOf).map((each) => ({
			each,
			left: each.scrollLeft,
			top: each.scrollTop
		}));
		const holds = turned.map((element) => element.animate([UPRIGHT$1, UPRIGHT$1], 1e9));
		try {
			return read();
		} finally {
			for (const hold of holds) hold.cancel();
			for (const { each, left, top } of scrolls) if (each.scrollLeft !== left || each.scrollTop !== top) each.scrollTo({
				left,
				top,
				behavior: "instant"
			});
		}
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
	/** The message comes from a function, so that a production build can drop it. */
	function warnInDevelopment(message) {
		try {
			warnOnce(message());
		} catch {
			warnOnce(message());
		}
	}
	// src/runtime/dev/check-movers.ts
	/** Inline elements that do take a transform. */
	var REPLACED = "img,video,canvas,iframe,embed,object,audio,input,select,textarea,button,svg,svg *";
	var SPLIT_TEXT = "[data-xyz-pieces],xyz-piece";
	var TRANSFORM_VARIABLES = "transform translate-x translate-y translate-z rotate-x rotate-y rotate-z scale-x scale-y skew-x skew-y";
	var asksToMove = (style, mode) => TRANSFORM_VARIABLES.split(" ").some((name) => style.getPropertyValue(`--xyz-${name}`) || style.getPropertyValue(`--xyz-${mode}-${name}`));
	function problemOf(mover, mode) {
		const style = styleOf(mover);
		const isActive = mover.matches(`.xyz-${mode}`);
		const attribute = style.getPropertyValue("--_xyz-attribute");
		if (!attribute || isActive && !style.getPropertyValue("--_xyz-transform")) return "the stylesheet does not reach this element, so it cannot animate. Add import 'xyz-motion/xyz.css', or link dist/xyz.css. A shadow root needs its own copy.";
		if (!mover.hasAttribute(attribute) && mover.matches("[xyz],[data-xyz]")) return `the stylesheet reads the attribute "${attribute}", which this element lacks. Use xyz.css with xyz="...", and xyz-data.css with data-xyz="...".`;
		if (style.display === "inline" && !mover.matches(`${REPLACED},${SPLIT_TEXT}`) && asksToMove(style, mode)) return "an inline element can fade but not move, as transforms skip it. Give it display: inline-block.";
		if (style.display === "none" && mode !== "out" && isActive) return "a CSS rule keeps this element at display: none. Hide it with the hidden attribute instead.";
	}
	/** `movers` are the elements that play `mode`, nested ones included. */
	function checkMovers(movers, mode) {
		for (const mover of movers) {
			const problem = mover.isConnected && problemOf(mover, mode);
			if (problem) warnOnce(problem, mover);
		}
	}
	/** The same for the elements that have their class from the markup, which no call plays. */
	function checkMarkup() {
		for (const mode of [
			"in",
			"out",
			"appear"
		]) checkMovers([...document.querySelectorAll(`.xyz-${mode}, .xyz-${mode} .xyz-nested`)].filter((mover) => mover.checkVisibility()), mode);
	}
	/** For an element with `hover-` or `press-` words. A `transition` of its own takes the place of ours. */
	function checkHoverTransition(element) {
		const style = styleOf(element);
		if (!style.getPropertyValue("--xyz-hover-transition") || /all|translate|scale/.test(style.transitionProperty)) return;
		warnOnce("this element has its own transition, so its hover- and press- words jump. Add var(--xyz-hover-transition) to that list.", element);
	}
	// src/vocabulary/tables.generated.ts
	var MODES = [
		"in",
		"out",
		"appear"
	];
	/** These stand where a mode does, in front of a pose word. */
	var POINTER_STATES = ["hover", "press"];
	/** The utilities that can follow one of them, each with what it changes. */
	var POINTER_KINDS = {
		anchor: "translate",
		end: "translate",
		start: "translate",
		duration: "timing",
		ease: "timing",
		origin: "origin",
		fade: "opacity",
		right: "translate",
		left: "translate",
		down: "translate",
		up: "translate",
		front: "translate",
		back: "translate",
		"flip-up": "flip",
		"flip-down": "flip",
		"flip-right": "flip",
		"flip-left": "flip",
		"rotate-right": "rotate",
		"rotate-left": "rotate",
		"skew-left": "skew",
		"skew-right": "skew",
		"skew-up": "skew",
		"skew-down": "skew",
		small: "scale",
		big: "scale",
		narrow: "scale",
		wide: "scale",
		short: "scale",
		tall: "scale",
		thin: "scale",
		thick: "scale",
		blur: "filter",
		grayscale: "filter"
	};
	/** Those of their tokens that the full sheet has. */
	var POINTER_TOKENS = [
		"hover-duration-1",
		"hover-duration-2",
		"hover-duration-3",
		"hover-duration-4",
		"hover-duration-5",
		"hover-duration-10",
		"hover-ease-linear",
		"hover-ease-out",
		"hover-ease-in-out",
		"hover-ease-out-back",
		"hover-ease-spring",
		"hover-ease-spring-gentle",
		"hover-ease-spring-wobbly",
		"hover-ease-spring-stiff",
		"hover-fade-25%",
		"hover-fade-50%",
		"hover-right-1",
		"hover-right-2",
		"hover-left-1",
		"hover-left-2",
		"hover-down-1",
		"hover-down-2",
		"hover-up-1",
		"hover-up-2",
		"hover-rotate-right-1",
		"hover-rotate-left-1",
		"hover-small-1",
		"hover-small-2",
		"hover-big-1",
		"hover-big-2",
		"hover-big-3",
		"hover-big-4",
		"press-down-1",
		"press-up-1",
		"press-small-1",
		"press-small-2",
		"press-small-3",
		"press-small-4",
		"press-big-1",
		"press-big-2"
	];
	var BREAKPOINTS = {
		sm: "40rem",
		md: "48rem",
		lg: "64rem",
		xl: "80rem"
	};
	var SCALES = {
		ease: {
			levels: [
				["shake", [["ease", "linear(1, 0.95, 0.8, 0.59, 0.36, 0.17, 0.04, 0.01, 0.08, 0.25, 0.48, 0.73, 1, 1.26, 1.49, 1.68, 1.82, 1.89, 1.91, 1.86, 1.76, 1.61, 1.42, 1.21, 1, 0.8, 0.61, 0.47, 0.36, 0.3, 0.29, 0.33, 0.42, 0.54, 0.68, 0.84, 1, 1.15, 1.29, 1.39, 1.47, 1.5, 1.5, 1.47, 1.41, 1.32, 1.22, 1.11, 1, 0.9, 0.82, 0.75, 0.71, 0.69, 0.7, 0.72, 0.77, 0.82, 0.88, 0.94, 1, 1.05, 1.08, 1.11, 1.12, 1.11, 1.1, 1.08, 1.06, 1.04, 1.02, 1, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)"], ["ease-duration", "calc(0.8s / var(--xyz-rhythm-share, 1))"]]],
				["pulse", [["ease", "linear(1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)"], ["ease-duration", "calc(1s / var(--xyz-rhythm-share, 1))"]]],
				["hop", [["ease", "linear(1, 0.85, 0.71, 0.58, 0.46, 0.36, 0.27, 0.19, 0.13, 0.08, 0.04, 0.01, 0, 0, 0.01, 0.04, 0.08, 0.13, 0.19, 0.27, 0.36, 0.46, 0.58, 0.71, 0.85, 1, 0.91, 0.83, 0.77, 0.72, 0.68, 0.65, 0.64, 0.64, 0.65, 0.68, 0.72, 0.77, 0.83, 0.91, 1, 0.94, 0.9, 0.87, 0.85, 0.84, 0.85, 0.87, 0.9, 0.94, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)"], ["ease-duration", "calc(1s / var(--xyz-rhythm-share, 1))"]]],
				["heartbeat", [["ease", "linear(1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1 calc(60% * var(--xyz-rhythm-share, 1)), 1)"], ["ease-duration", "calc(1.3s / var(--xyz-rhythm-share, 1))"]]],
				["ease", "ease"],
				["linear", "linear"],
				["in", "ease-in"],
				["in-back", "cubic-bezier(0.6, -0.28, 0.735, 0.045)"],
				["out", "ease-out"],
				["out-back", "cubic-bezier(0.175, 0.885, 0.32, 1.275)"],
				["in-out", "ease-in-out"],
				["in-out-back", "cubic-bezier(0.68, -0.55, 0.265, 1.55)"],
				["spring", [["ease", "linear(0, 0.011 2%, 0.04 4%, 0.104 7%, 0.269 13%, 0.461 20%, 0.579 25%, 0.677 30%, 0.756 35%, 0.828 41%, 0.887 48%, 0.932 56%, 0.966 67%, 0.988 83%, 0.996 99%, 1)"], ["ease-duration", "0.595s"]]],
				["spring-default", [["ease", "linear(0, 0.011 2%, 0.04 4%, 0.104 7%, 0.269 13%, 0.461 20%, 0.579 25%, 0.677 30%, 0.756 35%, 0.828 41%, 0.887 48%, 0.932 56%, 0.966 67%, 0.988 83%, 0.996 99%, 1)"], ["ease-duration", "0.595s"]]],
				["spring-gentle", [["ease", "linear(0, 0.004 1%, 0.015 2%, 0.055 4%, 0.113 6%, 0.223 9%, 0.598 18%, 0.709 21%, 0.805 24%, 0.885 27%, 0.949 30%, 0.998 33%, 1.041 37%, 1.065 41%, 1.073 46%, 1.06 54%, 1.01 72%, 0.996 86%, 0.995 99%, 1)"], ["ease-duration", "0.81s"]]],
				["spring-wobbly", [["ease", "linear(0, 0.008 1%, 0.029 2%, 0.062 3%, 0.105 4%, 0.156 5%, 0.278 7%, 0.694 13%, 0.821 15%, 0.932 17%, 1.026 19%, 1.099 21%, 1.152 23%, 1.187 25%, 1.204 27%, 1.207 29%, 1.19 32%, 1.142 36%, 1.03 44%, 0.99 48%, 0.966 52%, 0.957 57%, 0.972 65%, 1.003 77%, 1.008 89%, 1)"], ["ease-duration", "0.92s"]]],
				["spring-stiff", [["ease", "linear(0, 0.011 2%, 0.042 4%, 0.113 7%, 0.205 10%, 0.552 20%, 0.676 24%, 0.781 28%, 0.867 32%, 0.934 36%, 0.982 40%, 1.021 45%, 1.044 51%, 1.049 59%, 1.004 91%, 1)"], ["ease-duration", "0.53s"]]],
				["spring-slow", [["ease", "linear(0, 0.014 1%, 0.044 2%, 0.289 8%, 0.396 11%, 0.487 14%, 0.588 18%, 0.668 22%, 0.747 27%, 0.818 33%, 0.876 40%, 0.924 49%, 0.96 61%, 0.985 79%, 0.995 99%, 1)"], ["ease-duration", "1.07s"]]],
				["spring-molasses", [["ease", "linear(0, 0.034 1%, 0.176 4%, 0.298 7%, 0.401 10%, 0.49 13%, 0.588 17%, 0.667 21%, 0.745 26%, 0.815 32%, 0.872 39%, 0.921 48%, 0.958 60%, 0.983 77%, 0.995 99%, 1)"], ["ease-duration", "2.24s"]]]
			],
			default: "ease"
		},
		duration: {
			levels: [
				["0", "0s"],
				["0.5", "0.05s"],
				["1", "0.1s"],
				["1.5", "0.15s"],
				["2", "0.2s"],
				["2.5", "0.25s"],
				["3", "0.3s"],
				["4", "0.4s"],
				["5", "0.5s"],
				["6", "0.6s"],
				["7", "0.7s"],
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
				["1.5", "0.15s"],
				["2", "0.2s"],
				["2.5", "0.25s"],
				["3", "0.3s"],
				["4", "0.4s"],
				["5", "0.5s"],
				["6", "0.6s"],
				["7", "0.7s"],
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
				["1.5", "0.15s"],
				["2", "0.2s"],
				["2.5", "0.25s"],
				["3", "0.3s"],
				["4", "0.4s"],
				["5", "0.5s"],
				["6", "0.6s"],
				["7", "0.7s"],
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
				["bottom-right", "bottom right"],
				["anchor", "var(--_xyz-anchor-origin, top)"]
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
				["3", "0.075"],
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
		},
		"rhythm-rest": {
			levels: [
				["25%", "0.25"],
				["50%", "0.5"],
				["75%", "0.75"]
			],
			default: "0.5"
		}
	};
	/** In rising precedence. */
	var UTILITIES = {
		shake: {
			variables: ["ease-duration"],
			sign: 1,
			value: [
				["translate-x", "-10px"],
				["ease", "linear(1, 0.95, 0.8, 0.59, 0.36, 0.17, 0.04, 0.01, 0.08, 0.25, 0.48, 0.73, 1, 1.26, 1.49, 1.68, 1.82, 1.89, 1.91, 1.86, 1.76, 1.61, 1.42, 1.21, 1, 0.8, 0.61, 0.47, 0.36, 0.3, 0.29, 0.33, 0.42, 0.54, 0.68, 0.84, 1, 1.15, 1.29, 1.39, 1.47, 1.5, 1.5, 1.47, 1.41, 1.32, 1.22, 1.11, 1, 0.9, 0.82, 0.75, 0.71, 0.69, 0.7, 0.72, 0.77, 0.82, 0.88, 0.94, 1, 1.05, 1.08, 1.11, 1.12, 1.11, 1.1, 1.08, 1.06, 1.04, 1.02, 1, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)"],
				["ease-duration", "calc(0.8s / var(--xyz-rhythm-share, 1))"]
			]
		},
		swing: {
			variables: ["ease-duration"],
			sign: 1,
			value: [
				["rotate-z", "15deg"],
				["origin", "top"],
				["ease", "linear(1, 0.85, 0.5, 0.15, 0, 0.24, 0.83, 1.43, 1.67, 1.52, 1.17, 0.82, 0.67, 0.77, 1, 1.23, 1.33, 1.28, 1.17, 1.05, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)"],
				["ease-duration", "calc(1s / var(--xyz-rhythm-share, 1))"]
			]
		},
		wobble: {
			variables: ["ease-duration"],
			sign: 1,
			value: [
				["translate-x", "-25%"],
				["rotate-z", "-5deg"],
				["ease", "linear(1, 0.75, 0.25, 0, 0.45, 1.35, 1.8, 1.45, 0.75, 0.4, 0.65, 1.15, 1.4, 1.25, 0.95, 0.8, 0.82, 0.87, 0.93, 0.98, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)"],
				["ease-duration", "calc(1s / var(--xyz-rhythm-share, 1))"]
			]
		},
		jello: {
			variables: ["ease-duration"],
			sign: 1,
			value: [
				["skew-x", "-12deg"],
				["skew-y", "-12deg"],
				["ease", "linear(1, 1, 1, 1, 0.98, 0.76, 0.41, 0.11, 0, 0.26, 0.81, 1.32, 1.5, 1.36, 1.08, 0.83, 0.75, 0.82, 0.96, 1.08, 1.12, 1.08, 1.01, 0.96, 0.94, 0.95, 0.98, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)"],
				["ease-duration", "calc(1s / var(--xyz-rhythm-share, 1))"]
			]
		},
		rubber: {
			variables: ["ease-duration"],
			sign: 1,
			value: [
				["scale-x", "1.25"],
				["scale-y", "0.75"],
				["ease", "linear(1, 0.93, 0.75, 0.5, 0.25, 0.07, 0, 1, 2, 1.2, 0.4, 0.6, 1, 1.2, 1, 0.8, 0.82, 0.87, 0.93, 0.98, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)"],
				["ease-duration", "calc(1s / var(--xyz-rhythm-share, 1))"]
			]
		},
		tada: {
			variables: ["ease-duration"],
			sign: 1,
			value: [
				["scale-x", "1.1"],
				["scale-y", "1.1"],
				["keyframes", "xyz-tada"],
				["ease", "linear(1, 1.5, 2, 2, 2, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.5, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1), linear(1, 1.5, 2, 2, 2, 1, 0, 1, 2, 1, 0, 1, 2, 1, 0, 1, 2, 1, 0, 0.5, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)"],
				["ease-duration", "calc(1s / var(--xyz-rhythm-share, 1))"]
			]
		},
		heartbeat: {
			variables: ["ease-duration"],
			sign: 1,
			value: [
				["scale-x", "1.25"],
				["scale-y", "1.25"],
				["ease", "linear(1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1 calc(60% * var(--xyz-rhythm-share, 1)), 1)"],
				["ease-duration", "calc(1.3s / var(--xyz-rhythm-share, 1))"]
			]
		},
		pulse: {
			variables: ["ease-duration"],
			sign: 1,
			value: [
				["scale-x", "1.05"],
				["scale-y", "1.05"],
				["ease", "linear(1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)"],
				["ease-duration", "calc(1s / var(--xyz-rhythm-share, 1))"]
			]
		},
		float: {
			variables: ["ease-duration"],
			sign: 1,
			value: [
				["translate-y", "-10px"],
				["ease", "linear(1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)"],
				["ease-duration", "calc(3s / var(--xyz-rhythm-share, 1))"]
			]
		},
		flash: {
			variables: ["ease-duration"],
			sign: 1,
			value: [
				["opacity", "0"],
				["ease", "linear(1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)"],
				["ease-duration", "calc(1s / var(--xyz-rhythm-share, 1))"]
			]
		},
		bounce: {
			variables: ["ease-duration"],
			sign: 1,
			value: [
				["translate-y", "-30px"],
				["scale-y", "1.1"],
				["ease", "linear(1, 1, 1, 1, 1, 0.58, 0.15, 0.09, 0.01, 0.05, 0.27, 1, 0.6, 0.55, 0.5, 0.55, 1, 0.94, 0.87, 0.94, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)"],
				["ease-duration", "calc(1s / var(--xyz-rhythm-share, 1))"]
			]
		},
		spin: {
			variables: ["ease-duration"],
			sign: 1,
			value: [
				["rotate-z", "-1turn"],
				["ease", "linear(0, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)"],
				["ease-duration", "calc(1s / var(--xyz-rhythm-share, 1))"]
			]
		},
		ping: {
			variables: ["ease-duration"],
			sign: 1,
			value: [
				["opacity", "0"],
				["scale-x", "2"],
				["scale-y", "2"],
				["ease", "linear(1, 0.9, 0.81, 0.72, 0.64, 0.56, 0.49, 0.42, 0.36, 0.3, 0.25, 0.2, 0.16, 0.12, 0.09, 0.06, 0.04, 0.02, 0.01, 0, 0 calc(90% * var(--xyz-rhythm-share, 1)), 1 0%, 1)"],
				["ease-duration", "calc(1s / var(--xyz-rhythm-share, 1))"]
			]
		},
		still: {
			variables: ["motion"],
			sign: 1,
			value: "0",
			spreads: true
		},
		masked: {
			variables: ["clip-end"],
			sign: 1,
			value: "inset(-0.25em)",
			effect: "clip"
		},
		"wipe-up": {
			variables: ["clip"],
			sign: 1,
			value: [["clip", "inset(0 0 100%)"], ["clip-end", "inset(0)"]],
			effect: "clip"
		},
		"wipe-down": {
			variables: ["clip"],
			sign: 1,
			value: [["clip", "inset(100% 0 0)"], ["clip-end", "inset(0)"]],
			effect: "clip"
		},
		"wipe-left": {
			variables: ["clip"],
			sign: 1,
			value: [["clip", "inset(0 100% 0 0)"], ["clip-end", "inset(0)"]],
			effect: "clip"
		},
		"wipe-right": {
			variables: ["clip"],
			sign: 1,
			value: [["clip", "inset(0 0 0 100%)"], ["clip-end", "inset(0)"]],
			effect: "clip"
		},
		"wipe-circle": {
			variables: ["clip"],
			sign: 1,
			value: [["clip", "circle(0)"], ["clip-end", "circle(71%)"]],
			effect: "clip"
		},
		rest: {
			scale: "rhythm-rest",
			variables: ["rhythm-share"],
			base: 1,
			sign: -1
		},
		anchor: {
			scale: "translate",
			variables: ["translate-x", "translate-y"],
			sign: 1,
			factors: ["var(--_xyz-anchor-x, 0)", "var(--_xyz-anchor-y, -1)"]
		},
		end: {
			scale: "translate",
			variables: ["translate-x"],
			sign: 1,
			factors: ["var(--_xyz-inline, 1)"]
		},
		start: {
			scale: "translate",
			variables: ["translate-x"],
			sign: -1,
			factors: ["var(--_xyz-inline, 1)"]
		},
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
	/** The utilities and tokens that give way to a user's own word of the same name. */
	var YIELDING = [
		"still",
		"masked",
		"wipe-up",
		"wipe-down",
		"wipe-left",
		"wipe-right",
		"wipe-circle",
		"rest",
		"anchor",
		"end",
		"start",
		"origin-anchor",
		"ease-shake",
		"ease-pulse",
		"ease-hop",
		"ease-heartbeat",
		"shake",
		"swing",
		"wobble",
		"jello",
		"rubber",
		"tada",
		"heartbeat",
		"pulse",
		"float",
		"flash",
		"bounce",
		"spin",
		"ping"
	];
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
	// src/vocabulary/breakpoints.ts
	var PREFIXES = Object.keys(BREAKPOINTS).flatMap((name) => [name, `max-${name}`]);
	/** The source of a pattern for any of them, without the colon. */
	var PREFIX = `(?:max-)?(?:${Object.keys(BREAKPOINTS).join("|")})`;
	var atBreakpoint = (word, breakpoint) => breakpoint ? `${breakpoint}:${word}` : word;
	function splitBreakpoint(word) {
		const breakpoint = word.includes(":") ? PREFIXES.find((prefix) => word.startsWith(`${prefix}:`)) : void 0;
		return {
			breakpoint,
			rest: breakpoint ? word.slice(breakpoint.length + 1) : word
		};
	}
	// src/vocabulary/token.ts
	/** The one word that is no utility: it keeps the outer context. */
	var INHERIT = "inherit";
	var inMode = (name, mode) => mode ? `${mode}-${name}` : name;
	function splitMode(word, modes = MODES) {
		const mode = modes.find((mode) => word.startsWith(`${mode}-`));
		return {
			mode,
			rest: mode ? word.slice(mode.length + 1) : word
		};
	}
	var wordsOf = (phrase) => phrase.match(/\S+/g) ?? [];
	var scaleOf = (utility) => SCALES[UTILITIES[utility].scale ?? ""];
	/** A utility's tokens in the full sheet, without a mode. */
	var tokensOf = (utility) => [utility, ...(scaleOf(utility)?.levels ?? []).map(([level]) => `${utility}-${level}`)];
	/** Whether a token is a `hover-` or `press-` word. */
	var followsPointer = ({ mode }) => POINTER_STATES.includes(mode);
	/** Whether a utility exists in a mode, or after `hover-` or `press-`. */
	var hasForm = (utility, mode) => followsPointer({ mode }) ? utility in POINTER_KINDS : !(mode && UTILITIES[utility].spreads);
	var tokensInModes = (modes) => modes.flatMap((mode) => Object.keys(UTILITIES).filter((utility) => hasForm(utility, mode)).flatMap((utility) => tokensOf(utility).map((token) => inMode(token, mode))));
	var listed;
	/** Every token of the full sheet, the plain forms first. */
	function allTokens() {
		const spreading = Object.keys(UTILITIES).filter((utility) => UTILITIES[utility].spreads);
		listed ??= [
			...tokensInModes([void 0, ...MODES]),
			...POINTER_TOKENS,
			...spreading.flatMap((utility) => PREFIXES.map((prefix) => atBreakpoint(utility, prefix)))
		];
		return listed;
	}
	/** The `hover-` and `press-` form of every listed level, of which the full sheet has only some. */
	var allPointerTokens = () => tokensInModes(POINTER_STATES);
	function createTokenPattern() {
		const names = Object.keys(UTILITIES).sort((a, b) => b.length - a.length);
		const modes = [...MODES, ...POINTER_STATES].join("|");
		return new RegExp(`^(?:(?<breakpoint>${PREFIX}):)?(?:(?<mode>${modes})-)?(?<utility>${names.join("|")})(?:-(?<level>.+))?$`);
	}
	var TOKEN = /* @__PURE__ */ createTokenPattern();
	/** The parts of a word that is spelled like a token, whether or not they go together. */
	var partsOf = (word) => TOKEN.exec(word)?.groups ?? {};
	function listedAmount(utility, level) {
		const { value, scale } = UTILITIES[utility];
		if (level) return new Map(scaleOf(utility)?.levels).get(level);
		return value ?? `var(--xyz-${scale}-default, ${scaleOf(utility).default})`;
	}
	function otherAmount(utility, level) {
		const scale = scaleOf(utility);
		if (!level.startsWith("[")) return scale && scaledAmount(scale, level);
		const { value } = UTILITIES[utility];
		if (!scale && (UTILITIES[utility].spreads || !/^\d+$/.test(value))) return { problem: `"${utility}" takes no value` };
		if (/^(duration|iterate|blur|perspective)$/.test(utility) && /^\[-[\d.]/.test(level)) return { problem: "it cannot be negative" };
		return bracketedAmount(level, (scale?.levels ?? []).flatMap(([, amount]) => typeof amount === "string" ? amount : []));
	}
	function parseToken(text) {
		const { breakpoint, mode, utility, level } = partsOf(text);
		if (!utility || !hasForm(utility, mode)) return;
		const listed = listedAmount(utility, level);
		const amount = listed ?? otherAmount(utility, level);
		if (typeof amount !== "string" && !Array.isArray(amount)) return;
		const isListedForm = !followsPointer({ mode }) || POINTER_TOKENS.includes(splitBreakpoint(text).rest);
		return {
			text,
			breakpoint,
			mode,
			utility,
			level,
			amount,
			inFullSheet: Boolean(listed && isListedForm && (!breakpoint || UTILITIES[utility].spreads))
		};
	}
	/** Whether a token gives way to a user's own word with its spelling. */
	var yields = ({ mode, utility, level }) => followsPointer({ mode }) || YIELDING.includes(utility) || YIELDING.includes(`${utility}-${level}`);
	// src/vocabulary/cascade.ts
	var SHARE = "var(--xyz-rhythm-share, 1)";
	function valueOf({ base, sign }, amount) {
		if (base) return `calc(${base} ${sign < 0 ? "-" : "+"} ${amount})`;
		return sign < 0 ? `calc(${amount} * -1)` : amount;
	}
	/** The `--xyz-*` variables that a token sets. */
	function variablesOf({ utility, mode, amount }) {
		const { variables, factors } = UTILITIES[utility];
		const variable = (name) => `--xyz-${inMode(name, mode)}`;
		const share = mode ? `var(${variable("rhythm-share")}, ${SHARE})` : SHARE;
		if (typeof amount !== "string") return amount.map(([name, value]) => [variable(name), value.replaceAll(SHARE, share)]);
		const value = valueOf(UTILITIES[utility], amount);
		return variables.map((name, index) => [variable(name), factors ? `calc(${value} * ${factors[index]})` : value]);
	}
	/** The bare token, the listed levels, and then all other levels. */
	function levelRank({ utility, level }) {
		const levels = scaleOf(utility)?.levels ?? [];
		const rank = levels.findIndex(([name]) => name === level);
		return level && rank < 0 ? levels.length : rank;
	}
	/** By code unit, so that a sheet is the same in every locale. */
	function compare(a = "", b = "") {
		if (a === b) return 0;
		return a < b ? -1 : 1;
	}
	/** Sorts the tokens of one breakpoint in rising precedence, which is their order in a sheet. */
	function byPrecedence(a, b) {
		const utilities = Object.keys(UTILITIES);
		return utilities.indexOf(a.utility) - utilities.indexOf(b.utility) || compare(a.mode, b.mode) || levelRank(a) - levelRank(b) || compare(a.text, b.text);
	}
	/** The tokens of a phrase that lose to another which sets the very same thing. */
	function cancelledTokens(tokens) {
		const subject = ({ breakpoint, mode, utility }) => `${breakpoint} ${mode} ${UTILITIES[utility].variables.join()}`;
		if (new Set(tokens.map(subject)).size === tokens.length) return [];
		const winners = new Map([...tokens].sort(byPrecedence).map((token) => [subject(token), token]));
		return tokens.flatMap((token) => {
			const winner = winners.get(subject(token));
			return winner.text === token.text ? [] : {
				loser: token,
				winner,
				kind: "cancels"
			};
		});
	}
	/** The attention words that do not fade by themselves. */
	var movesAndReturns = ({ utility, amount }) => UTILITIES[utility].variables.join() === "ease-duration" && !new Map(amount).has("opacity");
	/** An attention word also plays the other words there and back. Where that pose is invisible, the element blinks. */
	function blinkingTokens(tokens) {
		return tokens.filter(({ utility, level = "100%" }) => utility === "fade" && level === "100%").flatMap((loser) => {
			const isBeside = ({ breakpoint, mode }) => breakpoint === loser.breakpoint && mode === loser.mode;
			const winner = tokens.find((token) => isBeside(token) && movesAndReturns(token));
			return winner ? {
				loser,
				winner,
				kind: "blinks"
			} : [];
		});
	}
	/** The tokens of a phrase that do not do what their author will have meant. */
	var clashesIn = (tokens) => [...cancelledTokens(tokens), ...blinkingTokens(tokens)];
	// src/vocabulary/meanings.ts
	var DIRECTIONS = [
		"up",
		"down",
		"left",
		"right"
	];
	var SYNONYMS = {
		top: ["up"],
		bottom: ["down"],
		slide: DIRECTIONS,
		move: DIRECTIONS,
		translate: DIRECTIONS,
		scale: ["small", "big"],
		zoom: ["small", "big"],
		shrink: ["small"],
		grow: ["big"],
		large: ["big"],
		opacity: ["fade"],
		turn: ["rotate-left", "rotate-right"],
		collapse: ["expand-height", "expand-width"],
		loop: ["iterate-infinite"],
		repeat: ["iterate"],
		speed: ["duration"],
		wait: ["delay"],
		lift: ["up"],
		mask: ["masked"],
		none: ["still"]
	};
	/** The utilities that start with a word, as the four flips do with `flip`, or else those that have it as a level. */
	function relativesOf(word) {
		const names = Object.keys(UTILITIES);
		const family = names.filter((name) => name.startsWith(`${word}-`));
		const hasLevel = (name) => /^[a-z]/.test(word) && SCALES[name]?.levels.some(([level]) => level === word) === true;
		return family.length > 0 ? family : names.filter(hasLevel).map((name) => `${name}-${word}`);
	}
	/** The tokens that mean what an unknown word seems to. They keep its mode and its level where they can. */
	function tokensMeaning(word) {
		const { mode, rest } = splitMode(word.toLowerCase(), [...MODES, ...POINTER_STATES]);
		const [, name = "", level = ""] = /^(.*?)(-[\d.]+%?)?$/.exec(rest) ?? [];
		const meant = Object.hasOwn(SYNONYMS, name) ? SYNONYMS[name] : relativesOf(name);
		if (meant.length > 0) return meant.map((token) => inMode(parseToken(token + level) ? token + level : token, mode));
		const words = rest.split("-");
		return words.length > 1 && words.every((each) => parseToken(each)) ? [words.map((each) => inMode(each, mode)).join(" ")] : [];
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
	var either = (choices) => choices.map((choice) => `"${choice}"`).join(", ").replace(/, (?=[^,]*$)/, " or ");
	/** What is wrong with the start of a word, if that keeps it from being a token. */
	function prefixProblem(word) {
		const { rest } = splitBreakpoint(word);
		const [, prefix, after = ""] = /^([\w-]{1,20}):(.{0,60})/.exec(rest) ?? [];
		if (prefix) {
			const dashed = word.slice(0, -rest.length) + inMode(after, prefix);
			return parseToken(dashed) ? `Did you mean "${dashed}"?` : `A word takes one breakpoint: ${either(PREFIXES)}.`;
		}
		if (rest === "inherit") return `"${INHERIT}" takes no breakpoint.`;
		const { mode, utility } = partsOf(word);
		if (!utility || hasForm(utility, mode)) return;
		return followsPointer({ mode }) ? `"${mode}-" goes before a word that moves, turns, scales or fades, or a duration or an easing, as in "${mode}-up-1".` : `"${utility}" takes no mode. To skip one mode, write "${mode}-duration-0".`;
	}
	/** It offers only what is close in meaning or in spelling, as a far-fetched guess would send the user astray. */
	function suggest(word, choices) {
		const problem = prefixProblem(word);
		if (problem) return {
			message: `unknown word "${shorten(word)}". ${problem}`,
			isClose: false
		};
		const { breakpoint, rest } = splitBreakpoint(word);
		const { choice, isClose } = nearest(rest, [
			...allTokens(),
			...allPointerTokens(),
			INHERIT,
			...choices
		]);
		const meant = tokensMeaning(rest.slice(0, 60));
		const offered = (meant.length === 0 && isClose ? [choice] : meant).map((phrase) => phrase.replace(/\S+/g, (each) => atBreakpoint(each, breakpoint)));
		const token = parseToken(choice);
		const advice = offered.length > 0 ? `Did you mean ${either(offered)}?` : "The reference lists every word.";
		return {
			message: `unknown word "${shorten(word)}". ${advice}`,
			suggestion: offered[0],
			isClose: isClose && !(token && yields(token))
		};
	}
	/** For the full sheet, which has the listed levels only. */
	var explainUnlisted = (word, ownWords) => parseToken(word) ? `"${shorten(word)}" needs the on-demand stylesheet.` : suggest(word, ownWords).message;
	/** For a word of the full sheet that the page's sheet does not have. */
	var explainLacking = ({ text, mode }) => `the stylesheet on this page has no rule for "${text}". ` + (mode ? "xyz.lite.min.css has no in-, out-, appear-, hover- or press- words. " : "") + "Link xyz.min.css, or run the xyz-motion command again.";
	var explainClash = ({ loser, winner, kind }) => kind === "blinks" ? `"${loser.text}" beside "${winner.text}" makes the element blink, because "${winner.text}" also plays the other words there and back. Put "${winner.text}" on an element inside it, or use "flash" to blink on purpose.` : `"${loser.text}" and "${winner.text}" cancel each other, and "${winner.text}" wins. Remove one, or give each a mode, as in "in-" and "out-".`;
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
	/** A stylesheet from another origin cannot be read, so the word is tried out. With no stylesheet, another check speaks. */
	function isLacking(token) {
		const attribute = styleOf(document.documentElement).getPropertyValue("--_xyz-attribute");
		const trial = document.head.appendChild(document.createElement("meta"));
		trial.setAttribute(attribute || "xyz", token.text);
		const setsAny = variablesOf(token).some(([name]) => styleOf(trial).getPropertyValue(name) !== "");
		trial.removeAttribute(attribute || "xyz");
		trial.remove();
		return attribute !== "" && !setsAny && !definedTokens().includes(token.text);
	}
	function checkPhrase(phrase, element) {
		const words = wordsOf(phrase);
		const unlisted = words.filter((word) => word !== "inherit" && !parseToken(word)?.inFullSheet);
		const defined = unlisted.length > 0 ? definedTokens() : [];
		for (const word of unlisted) if (!defined.includes(word)) warnOnce(explainUnlisted(word, defined), element);
		const listed = words.filter((word) => !unlisted.includes(word)).flatMap((word) => parseToken(word) ?? []);
		for (const token of listed.filter((token) => !token.breakpoint && isLacking(token))) warnOnce(explainLacking(token), element);
		for (const clash of clashesIn(listed)) warnOnce(explainClash(clash), element);
		if (words.some((word) => followsPointer(parseToken(word) ?? {}))) checkHoverTransition(element);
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
	// src/runtime/core/animations.ts
	var timingOf = (animation) => animation.effect.getComputedTiming();
	/** In ms, delays included. An animation that loops counts for one round. */
	var longestOf = (animations) => animations.map(timingOf).reduce((longest, { delay, duration, iterations }) => Math.max(longest, delay + duration * (iterations === 1e400 ? 1 : iterations)), 0);
	/** The same from now on, which is less for animations that have been wound on. */
	var remainingOf = (animations) => animations.reduce((most, each) => Math.max(most, longestOf([each]) - Number(each.currentTime)), 0);
	/**
	* The CSS animations of the elements whose name starts with `prefix`.
	* It asks once per root: Chromium sorts every animation on the page for each query, even one about a single element.
	*/
	function animationsOf(elements, prefix = "") {
		return [...new Set([...elements.keys()].map((element) => element.getRootNode()))].flatMap((root) => root.getAnimations?.() ?? []).filter(({ animationName, effect }) => animationName?.startsWith(prefix) && elements.has(effect.target));
	}
	/** The size that an animation expands or collapses, if it is one of `expand-height` or `expand-width`. */
	var axisOf = ({ animationName }) => /^xyz-\w+-(height|width)$/.exec(animationName)?.[1];
	// src/runtime/core/hurry.ts
	/** For each thing that is under way, what ends it now. It takes itself out when it ends by itself. */
	var shortcuts = /* @__PURE__ */ new Set();
	/** While this is set, `leave` waits for it. */
	var exitsHeld;
	/** What one shortcut sets off, such as the second half of a swap, is ended too. */
	function hurry() {
		for (const shortcut of shortcuts) {
			shortcuts.delete(shortcut);
			shortcut();
		}
	}
	function holdExits(until) {
		exitsHeld = until.then(() => {
			exitsHeld = void 0;
		});
	}
	// src/runtime/core/state.ts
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
	/** Matches the elements that have the class of a mode, from a call or from the markup. */
	var ACTIVE = ".xyz-in,.xyz-out,.xyz-appear";
	var isPlaying = (element) => lifeOf(element).playing !== void 0;
	/** The mode that the latest call asked of an element, whether it plays yet or not. */
	function headingOf(element) {
		const { playing, queued } = lifeOf(element);
		return (queued ?? playing)?.mode;
	}
	var stopWaiting = (element) => lifeOf(element).waiting?.stop();
	// src/runtime/core/batch.ts
	var NESTED = ".xyz-nested,.xyz-in-nested,.xyz-out-nested,.xyz-appear-nested,xyz-piece";
	/** The elements and those nested in them now. */
	function moversOf(owned) {
		const movers = /* @__PURE__ */ new Map();
		for (const [element, undos] of owned) for (const mover of [element, ...element.querySelectorAll(NESTED)]) movers.set(mover, undos);
		return movers;
	}
	function createBatch(elements, mode, options, resolve) {
		const owned = new Map(elements.map((element) => [element, []]));
		const batch = {
			mode,
			options,
			owned,
			movers: moversOf(owned),
			isComplete: true,
			resolve,
			shortcut: () => finish(batch)
		};
		shortcuts.add(batch.shortcut);
		return batch;
	}
	/** Takes each element from the transition that it is in, if any, and notes that it is now in this one. */
	function takeOver(batch) {
		for (const [element, undos] of batch.owned) {
			const life = lifeOf(element);
			life.playing?.interrupt();
			const playing = {
				mode: batch.mode,
				startTime: performance.now(),
				isFresh: true,
				undos,
				interrupt() {
					batch.isComplete = false;
					release(batch, element);
					if (batch.owned.size === 0) settle(batch);
				}
			};
			life.playing = playing;
			queueMicrotask(() => {
				playing.isFresh = false;
			});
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
		shortcuts.delete(batch.shortcut);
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
		if (mode !== "out" && !options.pickEnd) finished[0]?.checkVisibility?.();
		announce("xyz:end", finished, mode);
		if (mode === "out" && options.remove) {
			for (const element of finished) if (!isPlaying(element)) element.remove();
		}
	}
	// src/runtime/core/options.ts
	var EXPECTED$1 = "{ xyz: string, remove: boolean, duration: ms | \"auto\" | { in, out, appear } }";
	var TYPE_OF = {
		xyz: "string",
		remove: "boolean"
	};
	var isDuration = (value) => !isGiven(value) || value === "auto" || Number.isFinite(value) && value >= 0;
	function isValid(name, value) {
		if (name !== "duration") return !isGiven(value) || typeof value === TYPE_OF[name];
		if (!isObject(value)) return isDuration(value);
		return Object.entries(value).every(([mode, time]) => /^(in|out|appear)$/.test(mode) && isDuration(time));
	}
	/**
	* Returns the error instead of throwing it, so that the caller can first put the content where it was asked.
	* `others` are the names of options that the caller checks itself.
	*/
	function optionsError(options, others = []) {
		if (!isObject(options)) return badArgument("options", options, EXPECTED$1);
		for (const [name, value] of Object.entries(options)) if (!others.includes(name) && !isValid(name, value)) return badArgument(name, value, EXPECTED$1);
	}
	var durationFor = ({ duration }, mode) => isObject(duration) ? duration[mode] : duration;
	// src/runtime/core/parts.ts
	/** The parts that have been added, by name. */
	var parts = /* @__PURE__ */ new Map();
	/** A second part of the same name is ignored. */
	function addPart(part) {
		if (!parts.has(part.name)) parts.set(part.name, part);
	}
	/** Says that something needs a part now. */
	function needPart(name) {
		parts.forEach((part) => part.onNeed?.(name));
		return parts.get(name);
	}
	/**
	* Makes a function add some parts when it is called. Adding them on import would be a side effect, and would keep
	* them in the bundle of an app that never uses the function.
	*/
	var withParts = (needed, call) => ((...input) => {
		needed.forEach(addPart);
		return call(...input);
	});
	// src/runtime/core/top-layer.ts
	var isDialogOrPopover = (element) => element.matches("dialog,[popover]");
	var isOpen = (element) => element.hasAttribute("open") || canAnimate() && element.matches(":popover-open");
	/** Opens or closes a dialog or popover, and does nothing to any other element. */
	function setOpen(element, shouldBeOpen) {
		if (!isDialogOrPopover(element) || isOpen(element) === shouldBeOpen) return;
		if (!canAnimate()) element.toggleAttribute("open", shouldBeOpen);
		else if (element.popover && !element.hasAttribute("open")) element.togglePopover(shouldBeOpen);
		else if (shouldBeOpen) element.showModal();
		else element.close();
	}
	// src/runtime/core/phrase.ts
	/** The attribute that the stylesheet reads phrases from: `xyz` or `data-xyz`. Empty if no sheet reaches the element. */
	var phraseAttributeOf = (element) => styleOf(element).getPropertyValue("--_xyz-attribute");
	/** Whether the word `still`, on the element or around it, has turned its motion off. */
	var isStill = (element) => styleOf(element).getPropertyValue("--xyz-motion") === "0";
	// src/runtime/core/sibling-index.ts
	var parentsOf = (movers) => new Set([...movers.keys()].flatMap((mover) => mover.parentNode ?? []));
	/** Gives each of the siblings that is among `movers` its position in that list. */
	function pinIndexes(siblings, movers) {
		siblings.forEach((sibling, index) => {
			movers.get(sibling)?.push(overrideAttribute(sibling, "data-xyz-counted", ""), setStyle(sibling, "--_xyz-index", index), setStyle(sibling, "--_xyz-index-rev", siblings.length - 1 - index));
		});
	}
	/** CSS runs out without `sibling-index()`, and in shadow roots, which ignore `@property`. */
	function countSiblings({ movers }) {
		const hasSiblingIndex = canAnimate() && CSS.supports("order:sibling-index()");
		for (const parent of parentsOf(movers)) if (!hasSiblingIndex || parent.getRootNode() !== document) pinIndexes([...parent.children], movers);
	}
	/** Makes a transition's stagger count only its own elements, not their other siblings. */
	function staggerTogether({ owned }) {
		for (const parent of parentsOf(owned)) {
			const together = [];
			for (let child = parent.firstElementChild; child; child = child.nextElementSibling) if (owned.has(child)) together.push(child);
			pinIndexes(together, owned);
		}
	}
	// src/runtime/core/watch.ts
	/** Like those in a background tab, these would never finish: paused by CSS, in skipped content, or tied to scrolling. */
	var isStalled = ({ effect: { target }, timeline }) => styleOf(target).animationPlayState.includes("paused") || !target.checkVisibility?.({ contentVisibilityAuto: true }) || timeline !== document.timeline;
	/** In ms. Asking whether an animation is stalled computes styles, so it gets this long to report its end. */
	var GRACE = 100;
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
		Promise.allSettled(animations.flatMap(({ ready, finished }) => [ready, finished])).then((results) => {
			const wasCancelled = batch.owned.size > 0 && results.some(({ status }) => status === "rejected");
			clearTimeout(batch.timer);
			if (wasCancelled) finishWhenDone(batch, animationsOf(moversOf(batch.owned)));
			else if (batch.options.pickEnd) batch.options.pickEnd(() => finish(batch));
			else finish(batch);
		});
		const onOverdue = () => {
			if (loops) settle(batch);
			else if (document.hidden || animations.some(isStalled)) finish(batch);
		};
		batch.timer = setTimeout(onOverdue, loops ? length : length + GRACE);
	}
	// src/runtime/core/start.ts
	function clearMode(element) {
		element.classList.remove("xyz-in", "xyz-out", "xyz-appear");
		dropIfEmpty(element, "class");
	}
	/** Writes the classes and styles. `attribute` is where the phrase of the `xyz` option goes, if there is one. */
	function applyMode(batch, attribute) {
		const { owned, mode, options } = batch;
		takeOver(batch);
		for (const [element, undos] of owned) {
			clearMode(element);
			element.classList.add(`xyz-${mode}`);
			undos.push(() => clearMode(element));
			if (attribute) undos.push(overrideAttribute(element, attribute, options.xyz));
		}
		countSiblings(batch);
		options.prepare?.(batch);
	}
	/** Takes the animations, which exist only once styles have been computed, and ends the transition with them. */
	function follow$1(batch, animations) {
		parts.forEach((part) => part.onAnimations?.(batch, animations));
		finishWhenDone(batch, animations);
		try {
			checkMovers(batch.movers.keys(), batch.mode);
		} catch {
			checkMovers(batch.movers.keys(), batch.mode);
		}
	}
	// src/runtime/core/turn-around.ts
	/** In ms. */
	var BLEND_TIME = 200;
	function poseOf(element) {
		const { opacity, transform } = styleOf(element);
		return {
			opacity,
			transform
		};
	}
	function noteProgress({ owned, movers }) {
		const isAnyInMotion = [...owned.keys()].some((element) => element.matches(ACTIVE));
		const progress = /* @__PURE__ */ new Map();
		for (const animation of isAnyInMotion ? animationsOf(movers, "xyz-") : []) {
			const mover = animation.effect.target;
			progress.set(mover, {
				pose: poseOf(mover),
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
			if (done === 0) continue;
			animation.currentTime = delay + duration * done;
			const { playing } = lifeOf(animation.effect.target);
			if (!playing) continue;
			playing.startTime = performance.now() - animation.currentTime;
			playing.isFresh = false;
		}
	}
	/** Where the two modes have different phrases, the poses differ all the same. */
	function blend({ mode, movers }, progress) {
		const changes = [...progress].map(([mover, { pose }]) => ({
			mover,
			from: pose,
			to: poseOf(mover)
		}));
		for (const { mover, from, to } of changes) {
			if (from.opacity === to.opacity && from.transform === to.transform) continue;
			const wouldBrighten = mode === "out" && Number(to.opacity) - Number(from.opacity) > .01;
			const animation = mover.animate([from, wouldBrighten ? { opacity: 0 } : {}], {
				duration: BLEND_TIME,
				fill: "both"
			});
			movers.get(mover).push(() => animation.cancel());
		}
	}
	function turnAround(batch, animations, progress) {
		windOn(batch, animations, progress);
		blend(batch, progress);
	}
	// src/runtime/core/transition.ts
	/**
	* Plays a mode on elements. Resolves to true when finished, or to false when a later call took any of them over.
	*
	* An element that is already playing turns around: its progress is noted, it is taken from its old transition, which
	* therefore never hides it, and its new animations are wound on to the same pose.
	*/
	var transition = (elements, mode, options) => new Promise((resolve) => {
		const batch = createBatch(elements, mode, options, resolve);
		if (canAnimate()) start(batch, elements);
		else applyMode(batch);
		announce("xyz:start", batch.owned.keys(), mode);
		if (!canAnimate()) finish(batch);
	});
	/** Reading, writing and reading again are kept apart, so that styles are computed once for all the elements. */
	function start(batch, elements) {
		parts.forEach((part) => part.onMeasure?.(elements));
		const progress = noteProgress(batch);
		const [first] = elements;
		applyMode(batch, first && isGiven(batch.options.xyz) ? phraseAttributeOf(first) : "");
		const animations = animationsOf(batch.movers);
		turnAround(batch, animations, progress);
		follow$1(batch, animations);
	}
	// src/runtime/core/visibility.ts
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
	// src/runtime/core/calls.ts
	function putAway(elements, { remove }) {
		for (const element of elements) {
			parts.forEach((part) => part.onHide?.(element));
			setOpen(element, false);
		}
		if (!remove) hide(elements.filter((element) => !isDialogOrPopover(element)));
	}
	async function call(target, mode, given = {}) {
		const elements = toElements(target);
		const error = optionsError(given);
		const options = error ? {} : given;
		if (mode === "out" && exitsHeld) await exitsHeld;
		for (const element of elements) {
			lifeOf(element).queued = void 0;
			if (mode !== "out") {
				show(element);
				if (element.isConnected) setOpen(element, true);
				parts.forEach((part) => part.onShow?.(element, () => leave$1(element, options)));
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
	var enter$1 = (target, options) => call(target, "in", options);
	/** Like `enter`, with `xyz-appear`. */
	var appear$1 = (target, options) => call(target, "appear", options);
	/** Plays `xyz-out`, then hides the target, or detaches it with `remove`. Resolves like `enter`. */
	var leave$1 = (target, options) => call(target, "out", options);
	/** Whether an element is hidden or on its way out. */
	function isAway(element) {
		const heading = headingOf(element);
		return heading ? heading === "out" : isHidden(element);
	}
	/** Enters each element that is hidden or leaving, and leaves the others. `force` decides for all: true enters. */
	async function toggle$1(target, force, options) {
		const elements = toElements(target);
		if (isGiven(force) && typeof force !== "boolean") throw badArgument("force", force, "a boolean");
		const shouldEnter = (element) => force ?? isAway(element);
		const entering = elements.filter(shouldEnter);
		const leaving = elements.filter((element) => !shouldEnter(element));
		return (await Promise.all([enter$1(entering, options), leave$1(leaving, options)])).every(Boolean);
	}
	var SHARED_KEYFRAME = /^xyz-(in|out|appear)-keyframes$/;
	/** The first of a list, where `linear()` may hold `calc()`. */
	var firstEasingOf = (easings) => /^[\w-]+(\((?:[^()]|\([^()]*\))*\))?/.exec(easings)?.[0];
	/** Replaces the shared keyframe of many animations with its present values. */
	function freezeKeyframes(all) {
		const animations = all.filter(({ animationName, effect }) => SHARED_KEYFRAME.test(animationName) && !effect.pseudoElement);
		if (animations.length < 20) return;
		const poses = animations.map(({ animationName, effect }) => {
			const style = styleOf(effect.target);
			const valueOf = (name) => style.getPropertyValue(name);
			const opacity = valueOf(`--${animationName.replace("keyframes", "opacity")}`) || valueOf("--xyz-opacity") || 1;
			const easing = firstEasingOf(style.animationTimingFunction);
			return [{
				offset: 0,
				easing,
				opacity,
				composite: "replace"
			}, {
				offset: 0,
				easing,
				transform: valueOf("--_xyz-transform")
			}];
		});
		animations.forEach(({ effect }, index) => effect.setKeyframes(poses[index]));
	}
	// src/runtime/core/init.ts
	/** For each call of `init` that is in force, what makes it take up new parts. */
	var partListeners = /* @__PURE__ */ new Set();
	/**
	* Makes the `data-xyz-*` attributes work in `root`, also on elements that are added later.
	* The script-tag files call it for you. It returns a function that stops it.
	*
	* @example
	* const stop = init();
	*/
	function init$1(root = document) {
		if (!root?.querySelectorAll) throw badArgument("root", root, "a document, a shadow root or an element");
		const wiredByPart = /* @__PURE__ */ new Map();
		const stops = [];
		let selector = "";
		function update(element) {
			const isInside = root.contains(element);
			wiredByPart.forEach((wired, part) => {
				const written = isInside && part.attribute ? element.getAttribute(part.attribute) : null;
				const value = written === "false" ? null : written;
				const old = wired.get(element);
				if (value === old?.value) return;
				old?.undo();
				wired.delete(element);
				if (value !== null) wired.set(element, {
					value,
					undo: part.wire(element, value)
				});
			});
		}
		/** Looks at a node that has come or gone, and at all below it. */
		function scan(node) {
			if (node.nodeType === 1) update(node);
			node.querySelectorAll?.(selector).forEach(update);
		}
		const observer = new MutationObserver((records) => {
			for (const { target, attributeName, addedNodes, removedNodes } of records) if (attributeName) update(target);
			else [...removedNodes, ...addedNodes].forEach(scan);
		});
		function followParts() {
			for (const part of parts.values()) {
				if (wiredByPart.has(part)) continue;
				wiredByPart.set(part, /* @__PURE__ */ new Map());
				stops.push(...part.onInit?.(root) ?? []);
			}
			const attributeFilter = [...wiredByPart.keys()].flatMap((part) => part.attribute ?? []);
			selector = `[${attributeFilter.join("],[")}]`;
			observer.observe(root, {
				subtree: true,
				childList: true,
				attributeFilter
			});
			scan(root);
		}
		partListeners.add(followParts);
		followParts();
		return () => {
			observer.disconnect();
			partListeners.delete(followParts);
			undoAll(stops);
			for (const wired of wiredByPart.values()) wired.forEach(({ undo }) => undo());
			wiredByPart.clear();
		};
	}
	// src/runtime/core/pieces.ts
	/** Marks the element whose text is split, and says by what. */
	var PIECES = "data-xyz-pieces";
	/** Marks one whose text is too long to split, or that has none. */
	var WHOLE = "data-xyz-whole";
	/** Keeps the pieces inline although a class would move them. */
	var RESTED = "data-xyz-rested";
	/** Makes them boxes although no class moves them. */
	var BOXED = "data-xyz-boxed";
	/** The element itself, or its pieces. */
	var piecesOrSelf = (element) => element.hasAttribute("data-xyz-pieces") ? [...element.querySelectorAll("xyz-piece")] : [element];
	function boxPieces(element) {
		if (!element.hasAttribute("data-xyz-pieces")) return () => {};
		const undos = [overrideAttribute(element, BOXED, ""), overrideAttribute(element, RESTED, null)];
		return () => undoAll(undos);
	}
	// src/runtime/core/room.ts
	var SPACES = [
		"above",
		"below",
		"beside"
	];
	/** The least padding that every engine lays out, in px. With it, the rows' margins stay inside. */
	var HAIR = .02;
	/** The margin that the frame's own top margin collapses with, from inside or from outside. */
	var rivalAbove = (frame) => Math.max(marginBeside(frame, "top"), collapsed(escapingFrom(frame, "top"), "top"));
	/** Of two margins that meet, the larger counts, unless one is negative: then they add up. */
	var spaceOf = (own, rival) => own < 0 ? rival + own : Math.max(own, rival);
	/** The reverse of `spaceOf`. */
	var marginFor = (space, rival) => `${space < rival ? space - rival : space}px`;
	function roomOf(frame, box) {
		const above = spaceOf(lengthIn(frame, "margin-top"), rivalAbove(frame));
		const below = spaceOf(marginOf(frame, "bottom"), marginBeside(frame, "bottom"));
		const isEmpty = !differs(box.height, 0) && letsMarginsOut(frame, "bottom");
		const beside = lengthIn(frame, "margin-inline-end");
		return {
			box,
			above,
			below: isEmpty ? Math.max(0, below - above) : below,
			beside
		};
	}
	/** Unlike `width` and `height`, these hold whatever a flex or grid layout asks. */
	var fixedAt = ({ width, height }) => ({
		boxSizing: "border-box",
		minWidth: `${width}px`,
		maxWidth: `${width}px`,
		minHeight: `${height}px`,
		maxHeight: `${height}px`
	});
	/** What keeps the inside of a frame as it will be at rest, while it has another size. */
	function steadyInside(frame) {
		const { overflowY, flexDirection, maxHeight } = styleOf(frame);
		const steady = { paddingBottom: `${Math.max(HAIR, lengthIn(frame, "padding-bottom"))}px` };
		const hasScrollBar = frame.scrollHeight > frame.clientHeight || frame.scrollWidth > frame.clientWidth;
		if (overflowY === "auto" && !hasScrollBar) steady.overflow = "hidden";
		if (flexDirection.startsWith("column") && maxHeight === "none") steady.flexWrap = "nowrap";
		return steady;
	}
	/** The keyframes from one room to the other, if they differ. The frame must be at rest, in `box`. */
	function resizing(frame, from, box) {
		if (!box || !("offsetWidth" in frame)) return;
		const to = roomOf(frame, box);
		const isSame = !differsInSize(from.box, to.box) && SPACES.every((space) => !differs(from[space], to[space]));
		const isSwitchedOff = styleOf(frame).getPropertyValue("--xyz-resize") === "0";
		if (isSame || isSwitchedOff) return;
		const above = rivalAbove(frame);
		const below = marginBeside(frame, "bottom");
		const steady = steadyInside(frame);
		return [from, to].map((room) => {
			const marginTop = marginFor(room.above, above);
			if (!isTable(frame)) return {
				marginTop,
				marginBottom: marginFor(room.below, below),
				...steady,
				...fixedAt(room.box)
			};
			const width = Math.max(room.box.width, box.width);
			return {
				marginTop,
				marginBottom: marginFor(room.below + room.box.height - box.height, below),
				width: `${width}px`,
				marginInlineEnd: `${room.beside + room.box.width - width}px`
			};
		});
	}
	// src/runtime/core/saved-pages.ts
	var nextTask = () => new Promise((resolve) => setTimeout(resolve));
	function restWhenSaved(root) {
		function restUntil(copied) {
			hurry();
			for (const part of parts.values()) copied.then(part.onCopy?.(root));
		}
		const beforeHtmxCopies = () => restUntil(Promise.resolve());
		const beforeTurboCopies = () => {
			const copied = nextTask().then(nextTask);
			restUntil(copied);
			holdExits(copied);
		};
		return [
			listen(document, "turbo:before-cache", beforeTurboCopies),
			listen(document, "htmx:beforeHistorySave", beforeHtmxCopies),
			listen(document, "htmx:history:cache:before:save", beforeHtmxCopies)
		];
	}
	/** Keeps anything that waits or plays out of those copies. It plugs in as a part does, as only transitions need it. */
	var savedPages = {
		name: "saved pages",
		onInit: restWhenSaved
	};
	// src/runtime/core/swap.ts
	var playHalf = ({ mode, elements }, options) => mode === "in" ? enter$1(elements, options) : leave$1(elements, options);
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
		async function playSecond() {
			const due = second.elements.filter((element) => lifeOf(element).queued === queued);
			return (await Promise.all([firstResult, playHalf({
				...second,
				elements: due
			}, options)])).every(Boolean) && due.length === second.elements.length;
		}
		let result;
		const shortcut = () => {
			result = playSecond();
		};
		shortcuts.add(shortcut);
		await queued.turn;
		shortcuts.delete(shortcut);
		return result ?? playSecond();
	}
	function swapError(options) {
		const mode = options?.mode;
		return mode === void 0 || [
			"together",
			"out-in",
			"in-out",
			"cross"
		].includes(mode) ? optionsError(options, ["mode"]) : badArgument("mode", mode, "\"together\", \"out-in\", \"in-out\" or \"cross\"");
	}
	/** Leaves `from` and enters `to`. Resolves to true when both finished, or to false when a later call took over. */
	async function swap$1(from, to, options = {}) {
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
		const overlap = (mode === "cross" ? needPart("cross")?.engine : void 0)?.(exit.elements, entrance.elements);
		const result = playTogether([exit, entrance], rest);
		overlap?.();
		return result;
	}
	// src/runtime/core/timing.ts
	/** The duration and easing of the phrase that an element is in. */
	function timingFor(element) {
		const style = styleOf(element);
		const read = (...names) => names.map((name) => style.getPropertyValue(name)).find(Boolean);
		const time = read("--xyz-duration", "--xyz-ease-duration", "--xyz-duration-default") ?? "";
		return {
			duration: parseFloat(time) * (time.includes("ms") ? 1 : 1e3) * Number(read("--xyz-motion", "--_xyz-motion") ?? 1) || 0,
			easing: firstEasingOf(read("--xyz-ease", "--xyz-ease-default") ?? "")
		};
	}
	// src/runtime/core/toggle-button.ts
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
		if (target.matches("[popover]") && !hasOwnPopoverTarget(button)) button.popoverTargetElement = target;
	}
	/** Setting `popoverTargetElement` leaves the attribute empty. */
	var hasOwnPopoverTarget = (button) => Boolean(button.getAttribute("popovertarget"));
	/** Updates the buttons that follow `changed`, and those whose target is new or gone. */
	function syncButtons(changed) {
		for (const [button, target] of buttons) if (!target?.isConnected || changed.includes(target)) syncButton(button);
	}
	/** Hears of whatever shows or hides a target in a document or shadow root. */
	var followTargets = /* @__PURE__ */ shared((root) => {
		const observer = new MutationObserver((records) => syncButtons(records.filter(({ attributeName }) => attributeName).map(({ target }) => target)));
		observer.observe(root, {
			subtree: true,
			childList: true,
			attributeFilter: ["hidden", "open"]
		});
		const stops = [
			"xyz:start",
			"xyz:end",
			"toggle"
		].map((type) => listen(root, type, ({ target }) => syncButtons([target]), { capture: true }));
		stops.push(() => observer.disconnect());
		return () => undoAll(stops);
	});
	/** A popover stays open around another only if the browser knows that a button in it has opened that one. */
	function openFrom(source, popover, isInvoked) {
		if (isInvoked) requestAnimationFrame(() => {
			if (!isAway(popover)) enter$1(popover);
		});
		else {
			popover.showPopover({ source });
			enter$1(popover);
		}
	}
	/** What the browser would open or close by itself. It does neither for a button that submits a form. */
	function invokedBy(button) {
		return button.form && button.type === "submit" || !button.matches("button,input") ? null : button.commandForElement ?? button.popoverTargetElement;
	}
	function onClick(button, event) {
		const found = targetsOf(button);
		if (!found) throw badArgument(TOGGLE_ATTRIBUTE, button.getAttribute(TOGGLE_ATTRIBUTE), "a selector, such as \"#menu\"");
		const targets = [...found];
		const invoked = invokedBy(button);
		const isInPopover = canAnimate() && button.closest("[popover]") !== null;
		const nested = targets.filter((target) => isInPopover && target.matches("[popover]:not(:popover-open)"));
		const isLeftToBrowser = invoked && (nested.includes(invoked) || !targets.includes(invoked));
		if (button.matches("a,button,[type=button]") && !isLeftToBrowser) event.preventDefault();
		for (const popover of nested) openFrom(button, popover, popover === invoked);
		toggle$1(targets.filter((target) => !nested.includes(target)));
	}
	var toggleButtons = {
		name: "buttons",
		attribute: TOGGLE_ATTRIBUTE,
		wire: /* @__PURE__ */ shared((button) => {
			const onPress = (event) => onClick(button, event);
			const stops = [listen(button, "click", onPress), followTargets(button.getRootNode())];
			syncButton(button);
			return () => {
				undoAll(stops);
				buttons.delete(button);
				if (!hasOwnPopoverTarget(button)) button.removeAttribute("popovertarget");
			};
		})
	};
	// src/runtime/parts/dialogs/intercept.ts
	/** The open elements whose closing is intercepted: when that began, and what stops it. */
	var interceptions = /* @__PURE__ */ new WeakMap();
	var stopIntercepting = (element) => undoAll(interceptions.get(element)?.stops ?? []);
	/** The top layer is in the order of opening. Where that is not known, the order of the document is the best guess. */
	function isTopmost(element) {
		const layers = element.getRootNode().querySelectorAll(":modal,:popover-open:not([popover=manual])");
		const isOlder = (layer, other) => (interceptions.get(layer)?.since ?? 1e400) < (interceptions.get(other)?.since ?? -1e400);
		return layers.length > 0 && element === [...layers].reduce((top, layer) => isOlder(layer, top) ? top : layer);
	}
	/** The arguments of the call of `requestClose` that is under way. Its `cancel` event does not carry them. */
	var requested;
	function noteRequests(dialog) {
		if (!("requestClose" in dialog)) return () => {};
		const requestClose = dialog.requestClose.bind(dialog);
		dialog.requestClose = (...input) => {
			requested = input;
			requestClose(...input);
			requested = void 0;
		};
		return () => Reflect.deleteProperty(dialog, "requestClose");
	}
	/** Whether it is the dialog that is cancelled, and not a field in it. After Escape it must not keep its last answer. */
	function takeCancel(dialog, { target }) {
		if (target === dialog) dialog.returnValue = requested ? requested[0] ?? dialog.returnValue : "";
		return target === dialog;
	}
	/** Whether a form asks its dialog to close, in which case the dialog is given its result. */
	function takeResult(dialog, { target, submitter }) {
		const form = target;
		const closes = (submitter?.getAttribute("formmethod") ?? form.getAttribute("method"))?.toLowerCase() === "dialog" && form.closest("dialog") === dialog;
		if (closes) dialog.returnValue = submitter?.getAttribute("value") ?? dialog.returnValue;
		return closes;
	}
	/** Until the element closes, a request to close it calls `dismiss` instead. */
	function interceptClosing(element, dismiss) {
		stopIntercepting(element);
		const stops = [];
		const stop = () => undoAll(stops);
		interceptions.set(element, {
			since: performance.now(),
			stops
		});
		function intercept(source, type, isMeant) {
			const onRequest = (event) => {
				if (!element.isConnected || !isOpen(element)) stop();
				else if (!event.defaultPrevented && isMeant(event)) {
					event.preventDefault();
					dismiss();
				}
			};
			stops.push(listen(source, type, () => listen(source, type, onRequest, { once: true }), { capture: true }));
		}
		if (element.hasAttribute("popover")) intercept(document, "keydown", ({ key }) => key === "Escape" && (!canAnimate() || isTopmost(element)));
		else {
			stops.push(noteRequests(element));
			intercept(element, "cancel", (event) => takeCancel(element, event));
			intercept(element.getRootNode(), "submit", (event) => takeResult(element, event));
		}
		const stopIfClosed = () => {
			if (!isOpen(element)) stop();
		};
		stops.push(listen(element, "beforetoggle", stop), listen(element, "close", stopIfClosed));
	}
	// src/runtime/parts/dialogs/index.ts
	/** In a unit test the core only sets `open`. This does what a browser would do besides. */
	function pretend(element, isShown) {
		if (element.hasAttribute("popover")) element.style.display = isShown ? "block" : "none";
		if (isShown || !element.matches("dialog[open]")) return;
		element.removeAttribute("open");
		element.dispatchEvent(new Event("close"));
	}
	var part$10 = {
		name: "dialogs",
		onShow(element, dismiss) {
			if (!element.isConnected || !isDialogOrPopover(element)) return;
			if (!canAnimate()) pretend(element, true);
			interceptClosing(element, dismiss);
		},
		onHide(element) {
			stopIntercepting(element);
			if (!canAnimate() && isDialogOrPopover(element)) pretend(element, false);
		}
	};
	// src/runtime/parts/expand/fit.ts
	/** The elements that a transition is expanding or collapsing now. */
	var expandingNow = /* @__PURE__ */ new Set();
	/** A `gap` comes and goes with the element, so a negative margin cancels it while the element is closed. */
	function cancelGap(element, axis, expanding) {
		const parent = element.parentElement;
		let previous = neighbourOf(element, "top");
		while (expanding.has(previous)) previous = neighbourOf(previous, "top");
		const gap = lengthIn(parent, axis === "height" ? "row-gap" : "column-gap");
		const margin = `margin${axis === "height" ? "Block" : "Inline"}${previous ? "End" : "Start"}`;
		const isSteady = (sibling) => !expanding.has(sibling) && isInFlow(sibling);
		return {
			target: previous ?? [...parent.children].find(isSteady),
			frames: {
				[margin]: [`${-gap}px`, "0px"],
				composite: "add"
			}
		};
	}
	/** Margins collapse through the place of a hidden element, and out of an open one, but through neither in between. */
	function followMargins(element, expanding) {
		const inner = collapsed(escapingFrom(element, "top"), "top");
		let closed = -inner;
		if (!expanding.has(neighbourOf(element, "top"))) {
			let last = element;
			while (expanding.has(neighbourOf(last, "bottom"))) last = neighbourOf(last, "bottom");
			const above = marginBeside(element, "top");
			const below = marginBeside(last, "bottom");
			closed = Math.max(above, below) - Math.max(above, inner) - below;
		}
		const overflow = inner > 0 ? "clip" : "hidden";
		return {
			target: element,
			frames: {
				marginBottom: [`${closed}px`, `${marginOf(element, "bottom")}px`],
				overflow: [overflow, overflow]
			}
		};
	}
	/** Reads an element at rest. */
	function measure$2(element, axis, expanding) {
		const size = !CSS.supports("interpolate-size:allow-keywords") || escapingFrom(element, "bottom").length > 0 ? styleOf(element)[axis] : void 0;
		if (!element.parentElement || !isInFlow(element)) return { size };
		if (/flex|grid/.test(styleOf(element.parentElement).display)) return {
			size,
			...cancelGap(element, axis, expanding)
		};
		return {
			size,
			...axis === "height" && followMargins(element, expanding)
		};
	}
	/** Gives each expansion among the animations a measured end where it needs one, and a companion that keeps its time. */
	function fitExpansions({ movers }, animations) {
		const expansions = animations.filter(axisOf).map((animation) => ({
			animation,
			element: animation.effect.target,
			timing: animation.effect.getTiming()
		}));
		const expanding = new Set(expansions.map(({ element }) => element));
		for (const { animation } of expansions) animation.effect.updateTiming({
			delay: 1e9,
			fill: "none"
		});
		const fits = expansions.map(({ animation, element }) => ({
			...measure$2(element, axisOf(animation), expanding),
			easing: styleOf(element).animationTimingFunction
		}));
		expansions.forEach(({ animation, element, timing }, index) => {
			const { size, target, frames, easing } = fits[index];
			const undos = movers.get(element);
			animation.effect.updateTiming({
				delay: timing.delay,
				fill: timing.fill
			});
			expandingNow.add(element);
			undos.push(() => expandingNow.delete(element));
			if (size) undos.push(overrideStyle(element, `${axisOf(animation)}:${size}`));
			if (!target) return;
			const companion = target.animate({
				...frames,
				easing
			}, timing);
			companion.currentTime = animation.currentTime;
			undos.push(() => companion.cancel());
		});
	}
	var part$9 = {
		name: "expand",
		onAnimations: fitExpansions,
		engine: { expandingNow }
	};
	// src/runtime/parts/sideways/index.ts
	/** In px. A body with the browser's own margins still counts as being as wide as the page. */
	var BODY_MARGINS = 16;
	/** For each scroller that had nothing to scroll sideways when it was last measured, the elements to clip. */
	var clippable = /* @__PURE__ */ new WeakMap();
	var clip$1 = /* @__PURE__ */ shared((element) => setStyle(element, "overflow-x", element.matches("html,body") ? "clip" : "hidden"));
	var isScroller = (element) => element !== document.body && (clippable.has(element) || /auto|scroll/.test(styleOf(element).overflowX));
	/** Elements often share a parent, which is then looked at once. */
	function scrollersOf(elements) {
		const byParent = new Map(Array.from(elements, (element) => [element.parentNode, element]));
		return new Set(Array.from(byParent.values(), (element) => ancestorsOf(element).find(isScroller) ?? document.documentElement));
	}
	function toClip(scroller) {
		const { documentElement: root, body } = document;
		if (scroller.scrollWidth > scroller.clientWidth) return [];
		if (scroller !== root) return [scroller];
		if (styleOf(body).overflowY !== "visible") return [body];
		return body.offsetWidth < root.clientWidth - BODY_MARGINS ? [root] : [root, body];
	}
	/** The functions of a transform that do nothing, or only move up and down. A DOMMatrix would crash Chromium here. */
	var UPRIGHT = /none|perspective\(.*?\)|translate3d\(0px,[^,]*, 0px\)|\w+\((0deg|0deg, 0deg|1, 1, 1)\)|\s/g;
	var movesSideways = ({ effect }) => effect.getKeyframes().some(({ transform = "", translate, scale, rotate }) => translate ?? scale ?? rotate ?? String(transform).replace(UPRIGHT, ""));
	var likenessOf = ({ animationName, effect }) => animationName ? animationName + styleOf(effect.target).getPropertyValue("--_xyz-transform") : effect;
	var part$8 = {
		name: "sideways",
		onMeasure(elements) {
			for (const scroller of scrollersOf(elements)) if (!/clip|hidden/.test(scroller.style.overflowX)) clippable.set(scroller, toClip(scroller));
		},
		onAnimations({ movers }, animations) {
			if (![...new Map(animations.map((animation) => [likenessOf(animation), animation])).values()].some(movesSideways)) return;
			const clipped = [...scrollersOf(movers.keys())].flatMap((scroller) => clippable.get(scroller) ?? []);
			for (const undos of new Set(movers.values())) undos.push(...clipped.map((element) => clip$1(element)));
		}
	};
	// src/runtime/parts/cross/cross.ts
	/** The changes of size that are under way. */
	var glides$1 = /* @__PURE__ */ new WeakMap();
	/** In the pixels of the element's parent. */
	var measure$1 = (element) => boxOf$1(element, distortionOf(element.parentElement ?? element).inverse());
	/** Makes a parent the containing block of what leaves it, so that it is still scrolled and clipped by that parent. */
	var host$1 = /* @__PURE__ */ shared((parent) => overrideStyle(parent, styleOf(parent).position === "static" ? "position:relative" : ""));
	var placeOf$1 = (element) => ({
		element,
		box: measure$1(element),
		escaping: escapingFrom(element, "top"),
		overflowY: styleOf(element).overflowY
	});
	function takeOutOfFlow({ element, box, escaping, overflowY }) {
		glides$1.get(element)?.cancel();
		const hold = `position:absolute;inset:0 auto auto 0;grid-area:auto;margin:0;box-sizing:border-box;overflow-y:${overflowY};width:${box.width}px;height:${box.height}px;min-width:0;min-height:0;max-width:none;max-height:none;pointer-events:none`;
		lifeOf(element).playing.undos.push(host$1(element.parentElement), overrideStyle(element, hold), ...escaping.map((part) => overrideStyle(part, "margin-top:0")));
	}
	function putWhereItWas({ element, box }) {
		const corner = measure$1(element);
		lifeOf(element).playing.undos.push(overrideStyle(element, `margin:${box.y - corner.y}px 0 0 ${box.x - corner.x}px`));
	}
	/** Content that does not fit would cover what follows, and keep the page as long as it was. */
	var cutOff = (element) => ({ overflowY: styleOf(element).overflowY.replace("visible", "clip") });
	/** Gives a frame the old room, and lets it go to its own. `old` is the one element whose room that was, if not its own. */
	function glideFrom(room, frame, old) {
		glides$1.get(frame)?.cancel();
		const rest = roomOf(frame, measure$1(frame));
		const higher = old && neighbourOf(frame, "top") ? room.above - rest.above : 0;
		const frames = resizing(frame, {
			...room,
			above: room.above - higher,
			box: {
				...room.box,
				height: Math.max(0, room.box.height + higher)
			}
		}, rest.box)?.map((each) => ({
			...cutOff(frame),
			...each
		}));
		const pace = timingFor(frame);
		if (!frames || pace.duration === 0) return;
		glides$1.set(frame, frame.animate(frames, pace));
		if (!old) return;
		const heights = [old.box, rest.box].map(({ height }) => ({
			...cutOff(old.element),
			maxHeight: `${height}px`
		}));
		const shrinking = old.element.animate(heights, {
			...pace,
			fill: "forwards"
		});
		lifeOf(old.element).playing.undos.push(() => shrinking.cancel());
	}
	var cross = (leaving, arriving) => {
		const parent = leaving[0]?.parentElement;
		if (!parent || !canAnimate()) return;
		const steppedOut = arriving.map((element) => setStyle(element, "position", "fixed"));
		const places = leaving.filter(isInFlow).map(placeOf$1);
		const scrolls = scrollsAround(parent);
		const isPair = places.length === 1 && arriving.length === 1 && arriving[0].parentNode === parent;
		const oldFrame = isPair ? places[0].element : parent;
		const room = places.length > 0 && isInFlow(oldFrame) && roomOf(oldFrame, measure$1(oldFrame));
		undoAll(steppedOut);
		return () => {
			const going = places.filter(({ element }) => stateOf(element) === "leaving");
			going.forEach(takeOutOfFlow);
			const frame = isPair ? arriving[0] : parent;
			if (room && isInFlow(frame)) glideFrom(room, frame, isPair ? going[0] : void 0);
			restoreScrolls(scrolls);
			going.forEach(putWhereItWas);
		};
	};
	var part$7 = {
		name: "cross",
		engine: cross
	};
	// src/runtime/parts/text/spans.ts
	/** The result gives the spans of an inline element in `paragraph`, one for each fragment of it. */
	function spansIn(paragraph) {
		const { writingMode, direction } = styleOf(paragraph);
		const toSpan = ({ x, y, width, height }) => {
			const [along, length, across, thickness] = writingMode === "horizontal-tb" ? [
				x,
				width,
				y,
				height
			] : [
				y,
				height,
				x,
				width
			];
			const start = direction === "rtl" ? -along - length : along;
			return {
				start,
				end: start + length,
				midline: across + thickness / 2,
				thickness
			};
		};
		return (element) => Array.from(element.getClientRects(), toSpan);
	}
	var isLevelWith = (one, other) => Math.abs(one.midline - other.midline) < 1;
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
	// src/runtime/parts/text/kerning.ts
	var canvas;
	var isKernedByBrowser;
	function kernsAcrossElements() {
		if (isKernedByBrowser !== void 0) return isKernedByBrowser;
		const [whole, apart] = [["AVAVAV"], [..."AVAVAV"]].map((texts) => {
			const line = document.documentElement.appendChild(document.createElement("div"));
			line.style.cssText = "all:initial;position:fixed;font:100px serif";
			for (const text of texts) line.appendChild(document.createElement("xyz-text")).append(text);
			const width = line.offsetWidth;
			line.remove();
			return width;
		});
		isKernedByBrowser = Math.abs(whole - apart) < 5;
		return isKernedByBrowser;
	}
	function asDrawn(text, textTransform) {
		if (textTransform === "uppercase") return text.toUpperCase();
		return textTransform === "lowercase" ? text.toLowerCase() : text;
	}
	/** Reads the font of a run of text. The result writes the margins. A canvas needs no layout, and ignores transforms. */
	function measureKerning(run) {
		const { fontStyle, fontWeight, fontFamily, fontKerning, textTransform } = styleOf(run);
		const font = `${fontStyle} ${fontWeight} 100px ${fontFamily}`;
		const widths = /* @__PURE__ */ new Map();
		function widthInEm(text) {
			const drawn = asDrawn(text, textTransform);
			if (!widths.has(drawn)) widths.set(drawn, canvas.measureText(drawn).width / 100);
			return widths.get(drawn);
		}
		return () => {
			canvas ??= document.createElement("canvas").getContext("2d");
			canvas.font = font;
			for (const word of run.querySelectorAll("xyz-word")) {
				const letters = [...word.children];
				letters.forEach(({ style, textContent: letter }, index) => {
					const before = index === 0 && word.previousSibling?.nodeValue ? " " : "";
					const after = letters[index + 1]?.textContent ?? (word.nextSibling?.nodeValue ? " " : "");
					const margin = (first, second) => {
						const kerning = widthInEm(first + second) - widthInEm(first) - widthInEm(second);
						return fontKerning !== "none" && Math.abs(kerning) > .001 ? `${kerning}em` : "";
					};
					style.marginInlineStart = margin(before, letter);
					style.marginInlineEnd = margin(letter, after);
				});
			}
		};
	}
	// src/runtime/parts/text/lines.ts
	/** In px, as neighbours may overlap by a rounding error. */
	var SLACK$1 = 1;
	/**
	* A word may be raised or lowered on its line, as in a `<sup>`, so its height alone does not tell. It starts a new line
	* if it lies over or under a word of this one, or if it is neither level with the word before nor right after it.
	*/
	function startsLine(span, line) {
		const last = line.at(-1);
		if (!last || isLevelWith(span, last)) return !last;
		if (line.some(({ start, end }) => span.start < end - SLACK$1 && span.end > start + SLACK$1)) return true;
		const gap = span.start - last.end;
		return !(gap > -1 && gap < 2 * Math.max(span.thickness, last.thickness)) && line.every(({ midline, thickness }) => Math.abs(span.midline - midline) > Math.max(span.thickness, thickness) / 2);
	}
	/** A word that is broken over two lines counts for the first. */
	function lineNumbers(words) {
		let count = 0;
		let line = [];
		function lineOf(span) {
			if (startsLine(span, line)) {
				count += 1;
				line = [];
			}
			line.push(span);
			return count - 1;
		}
		return words.map((spans) => spans.filter(({ start, end }) => end > start).map(lineOf)[0] ?? Math.max(0, count - 1));
	}
	/** `::first-letter` does not reach into a box. */
	function hasDropCap(element) {
		const { float, fontSize } = getComputedStyle(element, "::first-letter");
		return float !== "none" || fontSize !== styleOf(element).fontSize;
	}
	/** Reads an element whose pieces are inline. The result writes what was found. */
	function measureLines(element) {
		const words = [...element.querySelectorAll("xyz-word")];
		const spans = words.map(spansIn(element));
		const broken = spans.map((all, index) => all.some((span) => !isLevelWith(span, all[0])) || index === 0 && hasDropCap(element));
		const lines = element.getAttribute("data-xyz-pieces") === "lines" ? lineNumbers(spans) : [];
		return () => {
			words.forEach((word, index) => word.toggleAttribute("data-broken", broken[index]));
			lines.forEach((line, index) => {
				const style = words[index].querySelector("xyz-piece")?.style;
				style?.setProperty("--xyz-index", String(line));
				style?.setProperty("--xyz-index-rev", String(lines.at(-1) - line));
			});
		};
	}
	// src/runtime/parts/text/looks.ts
	var closestWith = (run, has) => ancestorsOf(run).find((each) => has(styleOf(each)));
	function keepDecoration(run) {
		const { textDecorationLine, textDecorationStyle, textDecorationColor } = styleOf(closestWith(run, ({ textDecorationLine }) => textDecorationLine !== "none") ?? run);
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
		const walker = document.createTreeWalker(element, 5);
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
	// src/runtime/parts/text/voice.ts
	var SAID = "data-said";
	function voiceWords(run) {
		for (const word of run.querySelectorAll("xyz-word")) {
			word.style.setProperty("--_xyz-said", `"${CSS.escape(word.textContent)}"`);
			if (word.hasAttribute(SAID)) continue;
			word.setAttribute(SAID, "");
			for (const letter of word.children) letter.setAttribute("aria-hidden", "true");
		}
	}
	// src/runtime/parts/text/fit.ts
	var runsIn = (element) => [...element.querySelectorAll("xyz-text")];
	/** Done as soon as text is split, it lets the first layout serve the fitting too. */
	var probe = (element) => runsIn(element).forEach((run) => run.toggleAttribute(PROBED, true));
	function hasBoxes(element) {
		const piece = element.querySelector("xyz-word:not([data-broken]) xyz-piece");
		return piece !== null && styleOf(piece).display !== "inline";
	}
	/** A block with one run of left-to-right text needs no marks to keep its words in order. */
	function isPlain(element) {
		const { direction, display } = styleOf(element);
		return direction === "ltr" && display !== "inline" && runsIn(element).length === 1 && !element.querySelector("[data-dir=rtl]");
	}
	/** It reads all before it writes anything, as each change of the pieces makes the browser compute all their styles. */
	function fit(elements) {
		const runs = elements.flatMap(runsIn);
		const lettered = elements.filter((element) => element.getAttribute(PIECES) === "letters").flatMap(runsIn);
		if (lettered.length > 0 && !kernsAcrossElements()) for (const write of lettered.map(measureKerning)) write();
		elements.forEach(probe);
		for (const write of elements.flatMap(keepCase)) write();
		const moving = elements.filter(hasBoxes);
		for (const element of moving) element.setAttribute(RESTED, "");
		const writes = whileUpright(runs, () => [
			...elements.map(measureLines),
			...runs.map(measureAdvances),
			...elements.flatMap(measureLooks)
		]);
		const voiced = lettered.filter((run) => getComputedStyle(run, "::after").content !== "none");
		const plain = elements.map(isPlain);
		for (const write of writes) write();
		voiced.forEach(voiceWords);
		elements.forEach((element, index) => runsIn(element)[0]?.toggleAttribute("data-plain", plain[index]));
		for (const run of runs) run.removeAttribute(PROBED);
		for (const element of moving) element.removeAttribute(RESTED);
	}
	// src/runtime/parts/text/timeline.ts
	/** In ms. The pieces of a stagger end one by one, and are looked at this often. */
	var CHECK_TIME = 100;
	/** A class in the markup stays on for good, and Chromium cannot find text across boxes. */
	function restAfterEntrance(element) {
		let stopWaiting;
		function waitFor(type, next) {
			stopWaiting?.();
			stopWaiting = listen(element, type, next, { once: true });
		}
		function wake() {
			element.removeAttribute(RESTED);
			waitFor("animationend", checkSoon);
		}
		function checkSoon() {
			const timer = setTimeout(restIfDone, CHECK_TIME);
			stopWaiting?.();
			stopWaiting = () => clearTimeout(timer);
		}
		function restIfDone() {
			const animations = isPlaying(element) ? [] : element.getAnimations({ subtree: true });
			const isDone = ({ playState, animationName }) => playState === "finished" && !animationName?.startsWith("xyz-out");
			if (element.toggleAttribute("data-xyz-rested", animations.length > 0 && animations.every(isDone))) waitFor("animationstart", wake);
			else wake();
		}
		wake();
		if (element.closest(".xyz-in,.xyz-appear")) checkSoon();
		const stopListening = listen(element, "xyz:start", wake);
		return () => {
			wake();
			stopWaiting();
			stopListening();
		};
	}
	/** By `performance.now()`. For a class in the markup, that is about when it began to play. */
	var firstSplit = /* @__PURE__ */ new WeakMap();
	function forgetSplit(element) {
		firstSplit.delete(element);
	}
	function timedAnimationsOf(element) {
		return animationsOf(new Set(piecesOrSelf(element)), "xyz-").filter(({ timeline }) => timeline === document.timeline);
	}
	/** New pieces would start from the beginning. This winds them on to where those before them had got. */
	function resume(element) {
		const owner = element.closest(ACTIVE);
		const animations = owner ? timedAnimationsOf(element) : [];
		const since = firstSplit.get(element);
		if (since === void 0 || document.readyState === "loading") {
			firstSplit.set(element, Number(animations[0]?.startTime ?? performance.now()));
			return;
		}
		if (!owner) return;
		const elapsed = performance.now() - (lifeOf(owner).playing?.startTime ?? since);
		for (const animation of animations) animation.currentTime = Math.max(Number(animation.currentTime), elapsed);
	}
	// src/runtime/parts/text/keep-fitted.ts
	var boxes = /* @__PURE__ */ new WeakMap();
	var observer;
	/** The contents of a box if its size has changed since they were fitted. It notes the new size. */
	function takeOutdated(target) {
		const box = boxes.get(target);
		const size = `${target.clientWidth} ${target.clientHeight}`;
		if (!box || box.fittedAt === size) return [];
		box.fittedAt = size;
		return [...box.splitTexts];
	}
	function onResize(entries) {
		fit(entries.flatMap(({ target }) => {
			const contents = takeOutdated(target);
			if (contents.length === 0) return [];
			observer.unobserve(target);
			requestAnimationFrame(() => boxes.get(target).splitTexts.size > 0 && observer.observe(target));
			return contents;
		}));
	}
	/** An inline element has no size to observe. */
	var boxOf = (element) => element.parentElement && /^(inline|contents)$/.test(styleOf(element).display) ? boxOf(element.parentElement) : element;
	/** Fits the split text in some elements now, if it needs it. That costs far less before its pieces move than after. */
	function fitNow(elements) {
		fit(elements.flatMap((element) => element.hasAttribute("data-xyz-pieces") ? element : [...element.querySelectorAll(`[${PIECES}]`)]).map(boxOf).flatMap(takeOutdated));
	}
	function askForFit(target) {
		if (!target) return;
		boxes.get(target).fittedAt = void 0;
		observer.unobserve(target);
		observer.observe(target);
	}
	/** The reference is weak, as the listener would keep an element in memory that was removed without being undone. */
	function refitWithFonts(target) {
		const stop = listen(document.fonts, "loadingdone", () => target.deref() ? askForFit(target.deref()) : stop());
		return stop;
	}
	/** For text that was changed in place. */
	function refit(element) {
		if (canAnimate() && boxes.has(boxOf(element))) askForFit(boxOf(element));
	}
	function keepFitted(element) {
		if (!canAnimate()) return () => {};
		probe(element);
		const target = boxOf(element);
		const box = boxes.get(target) ?? { splitTexts: /* @__PURE__ */ new Set() };
		boxes.set(target, box);
		box.splitTexts.add(element);
		observer ??= new ResizeObserver(onResize);
		const stop = () => {
			box.splitTexts.delete(element);
			if (box.splitTexts.size === 0) observer.unobserve(target);
		};
		askForFit(target);
		resume(element);
		const undos = [
			stop,
			restAfterEntrance(element),
			refitWithFonts(new WeakRef(target))
		];
		return () => undoAll(undos);
	}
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
	// src/runtime/parts/text/selection.ts
	function textNodesOf(pieces) {
		const walker = document.createTreeWalker(pieces, 4);
		const nodes = [];
		while (walker.nextNode()) nodes.push(walker.currentNode);
		return nodes;
	}
	/** From a place among the pieces to the same place in the whole text. */
	function toWhole(point, drawn) {
		for (const [node, pieces] of drawn) {
			if (!pieces.contains(point.node)) continue;
			const before = new Range();
			before.setStart(pieces, 0);
			before.setEnd(point.node, point.offset);
			return {
				node,
				offset: before.toString().length
			};
		}
		return point;
	}
	/** The reverse of `toWhole`. */
	function toPieces(point, drawn) {
		const pieces = drawn.get(point.node);
		let { offset } = point;
		for (const node of pieces ? textNodesOf(pieces) : []) {
			if (offset <= node.length) return {
				node,
				offset
			};
			offset -= node.length;
		}
		return point;
	}
	/** Notes a selection that has an end in the element. The result sets it again. Each `move` maps the ends. */
	function noteSelection(element, move = (point) => point) {
		const selection = getSelection();
		const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = selection ?? {};
		if (!anchorNode || !focusNode || !(element.contains(anchorNode) || element.contains(focusNode))) return () => {};
		const ends = [move({
			node: anchorNode,
			offset: anchorOffset
		}), move({
			node: focusNode,
			offset: focusOffset
		})];
		const isText = ({ node }) => node.nodeType === 3 && node.isConnected;
		return (moveAgain = (point) => point) => {
			const live = [{
				node: selection.anchorNode,
				offset: selection.anchorOffset
			}, {
				node: selection.focusNode,
				offset: selection.focusOffset
			}];
			const [anchor, focus] = ends.map(moveAgain).map((end, index) => isText(end) ? {
				...end,
				offset: Math.min(end.offset, end.node.length)
			} : live[index]);
			if (anchor.node && focus.node) selection.setBaseAndExtent(anchor.node, anchor.offset, focus.node, focus.offset);
		};
	}
	// src/runtime/parts/text/cut.ts
	/** These hold no text of the element's, or could not draw pieces. */
	var LEFT_ALONE = `script,style,template,noscript,textarea,select,svg,math,rt,[contenteditable],[data-xyz-split],[${PIECES}]`;
	/** Text on either side of these is not one word. */
	var APART = "br,hr,p,div,li,dt,dd,td,th,h1,h2,h3,h4,h5,h6,blockquote,figcaption";
	var draw = (tag, { style = {}, ...attributes }, ...children) => {
		const element = document.createElement(tag);
		for (const [name, value] of Object.entries(style)) element.style.setProperty(name, String(value));
		for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
		element.append(...children);
		return element;
	};
	/** A line break comes as null, as it parts two words. */
	function textNodesIn(parent) {
		return [...parent.childNodes].flatMap((node) => {
			if (node.nodeType === 3) return node;
			if (node.nodeType !== 1 || node.matches(LEFT_ALONE)) return [];
			if (node.nodeName === "XYZ-TEXT") {
				const text = new Text(node.textContent);
				node.replaceWith(text);
				return text;
			}
			const inner = textNodesIn(node);
			return node.matches(APART) ? [
				null,
				...inner,
				null
			] : inner;
		});
	}
	/** Pieces would garble what is typed. jsdom has only the attribute. */
	var isEditable = (element) => element.isContentEditable ?? element.closest("[contenteditable]:not([contenteditable=false])") !== null;
	/** The methods of a text node that build on the text that it has. */
	var EDITS = [
		"appendData",
		"insertData",
		"deleteData",
		"replaceData",
		"splitText"
	];
	/** An emptied node gets its text back just before one of these methods edits it. */
	function restoreOnEdit(node, restore) {
		const own = node;
		const stop = () => EDITS.forEach((name) => delete own[name]);
		for (const name of EDITS) own[name] = (...input) => {
			stop();
			restore();
			return own[name](...input);
		};
		return stop;
	}
	/**
	* Firefox would leave an empty node, and with it the padding of its parent, at the end of the line before. So the pieces
	* go first, and pass on what is written to the parent's `firstChild`.
	*/
	function standInFor$1(node, pieces) {
		pieces.after(node);
		for (const name of ["data", "nodeValue"]) Object.defineProperty(pieces, name, { set(value) {
			node.data = value;
		} });
	}
	/** Each text node stays in its place, empty, so that a framework that holds it can still change or remove it. */
	function cut(element, by) {
		const nodes = isEditable(element) ? [] : textNodesIn(element);
		const texts = nodes.map((node) => node?.data ?? " ");
		const runs = layOutText(texts, by);
		const reselect = noteSelection(element);
		const drawn = /* @__PURE__ */ new Map();
		runs?.forEach((run, index) => {
			const node = nodes[index];
			if (!node || run.words.length === 0) return;
			const pieces = drawText(run, draw);
			drawn.set(node, pieces);
			node.replaceWith(pieces);
			node.data = "";
			pieces.toggleAttribute("data-gap", /^\s/.test(texts[index]));
			const startsInline = !pieces.previousSibling && /\s$/.test(texts[index - 1] ?? "");
			if (pieces.toggleAttribute("data-first", startsInline)) standInFor$1(node, pieces);
			else pieces.before(node);
		});
		if (drawn.size === 0) return overrideAttribute(element, WHOLE, "");
		reselect((point) => toPieces(point, drawn));
		const witness = new Text();
		[...drawn.values()].at(-1).append(witness);
		const undos = [overrideAttribute(element, PIECES, by), keepFitted(element)];
		for (const [node, pieces] of drawn) undos.push(restoreOnEdit(node, () => {
			node.data ||= pieces.textContent;
		}));
		return (rewritten) => {
			const reselectWhole = noteSelection(element, (point) => toWhole(point, drawn));
			undoAll(undos);
			for (const [node, pieces] of drawn) {
				if (!rewritten?.has(node)) node.data = pieces.textContent;
				if (!witness.parentNode && !node.parentNode) pieces.replaceWith(node);
				else pieces.remove();
			}
			reselectWhole();
		};
	}
	// src/runtime/parts/text/split.ts
	var elementOf = (node) => node.nodeType === 1 ? node : node.parentElement;
	/** Split text inside split text has an observer of its own. */
	var isOwn = (node, element) => (elementOf(node)?.closest(`[data-xyz-pieces],[data-xyz-whole]`) ?? element) === element;
	/** A translator or a highlighter changes the text inside the pieces, and would do so again if they were cut anew. */
	var isInsidePieces = (node) => Boolean(elementOf(node)?.closest("xyz-text")?.querySelector("xyz-piece"));
	var keepSplit = /* @__PURE__ */ shared((element, by) => {
		for (const name of [
			PIECES,
			RESTED,
			WHOLE
		]) element.removeAttribute(name);
		let join = cut(element, by);
		const rewrittenIn = (records) => new Set(records.map(({ target }) => target));
		function cutAnew(records) {
			join(rewrittenIn(records));
			join = cut(element, by);
			observer.takeRecords();
		}
		const observer = new MutationObserver((records) => {
			const own = records.filter(({ target }) => element.contains(target) && isOwn(target, element));
			if (own.length === 0) return;
			if (isEditable(element) || !own.every(({ target }) => isInsidePieces(target))) cutAnew(records);
			else refit(element);
		});
		observer.observe(element, {
			subtree: true,
			childList: true,
			characterData: true,
			attributeFilter: ["contenteditable"]
		});
		return () => {
			const rewritten = rewrittenIn(observer.takeRecords());
			observer.disconnect();
			join(rewritten);
			forgetSplit(element);
		};
	});
	function checked(by) {
		if (!SPLIT_BY.includes(by)) throw badArgument("by", by, "\"words\", \"letters\" or \"lines\"");
		return by;
	}
	/**
	* Splits text into words, letters or lines that animate one by one. Returns a function that restores the markup.
	*
	* @example
	* const undo = split('h1', { by: 'letters' });
	*/
	function split(target, options = {}) {
		const elements = toElements(target);
		if (!isObject(options)) throw badArgument("options", options, "{ by: 'words' }");
		const by = checked(options.by ?? "words");
		const undos = elements.map((element) => keepSplit(element, by));
		return () => undoAll(undos);
	}
	// src/runtime/parts/text/index.ts
	/** JSX writes a bare attribute as "true". A wrong value is reported, and the text then plays whole. */
	function wire$1(element, by) {
		const undos = [];
		guard(() => undos.push(keepSplit(element, /^(true)?$/.test(by) ? "words" : checked(by))));
		return () => undoAll(undos);
	}
	var part$6 = {
		name: "text",
		attribute: "data-xyz-split",
		wire: wire$1,
		onMeasure: fitNow,
		onAnimations: (_batch, animations) => freezeKeyframes(animations.filter(({ effect }) => effect.target.localName === "xyz-piece"))
	};
	// src/runtime/parts/reveal/landing.ts
	var isLandedIn = (element) => element.matches(":focus-within,:target,:has(:target)");
	function isRevisit() {
		const [load] = performance.getEntriesByType("navigation");
		return load?.type !== "navigate";
	}
	/** The parts of an element that the page may be placed by: at a hash, or after a reload or Back. */
	function anchorsIn(element) {
		const isRestoring = document.readyState !== "complete" && scrollY > 0 && isRevisit();
		if (!isRestoring && !element.matches(":target,:has(:target)")) return [];
		return [element, ...element.querySelectorAll(isRestoring ? "[class*=nested]" : ":target,:has(:target)")];
	}
	/** Call it before elements play, and its result after: those that the page is placed by then fade, but do not move. */
	function noteAnchors(elements) {
		const anchors = elements.flatMap((owner) => anchorsIn(owner).map((anchor) => ({
			owner,
			anchor,
			transform: styleOf(anchor).transform
		})));
		return () => {
			for (const { owner, anchor, transform } of anchors) lifeOf(owner).playing?.undos.push(setStyle(anchor, "transform", transform));
		};
	}
	// src/runtime/parts/reveal/once-per-options.ts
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
	// src/runtime/parts/reveal/pace.ts
	/** Arrivals count as a stream once this many have each come within `STREAM_GAP` ms of the one before. */
	var STREAM_LENGTH = 8;
	var STREAM_GAP = 70;
	/** In ms. */
	var ROUND = 100;
	var due = [];
	var streak = 0;
	var latest = 0;
	var runInNextFrame = () => requestAnimationFrame(() => due.splice(0).forEach((step) => step()));
	/** Takes a step at the start of the next frame, or of the next round. */
	function soon(step) {
		const now = performance.now();
		streak = now - latest < STREAM_GAP ? streak + 1 : 0;
		latest = now;
		if (due.push(step) > 1) return;
		if (streak < STREAM_LENGTH) runInNextFrame();
		else setTimeout(runInNextFrame, ROUND);
	}
	// src/runtime/parts/reveal/reach.ts
	/** Multiplies each negative length of a margin. */
	var scaleInsets = (margin, factor) => margin.replace(/-[\d.]+/g, (inset) => String(Number(inset) * factor));
	/** The least share of an element that must be in view. */
	var shareOf = ({ threshold = 0 }) => Math.min(...[threshold].flat());
	/** The box of an element at both ends of all scrolling: `left` and `top` are the least, `right` and `bottom` the most. */
	function rangeOf(element) {
		let { top, right, bottom, left } = element.getBoundingClientRect();
		let inner = element;
		for (const scroller of ancestorsOf(element)) {
			if (styleOf(inner).position === "fixed") break;
			inner = scroller;
			const { overflow, direction } = styleOf(scroller);
			if (scroller !== document.scrollingElement && !/auto|scroll/.test(overflow)) continue;
			const { scrollTop, scrollLeft } = scroller;
			const across = scroller.scrollWidth - scroller.clientWidth;
			const down = scroller.scrollHeight - scroller.clientHeight;
			const toLeft = scrollLeft < 0 || direction === "rtl" ? across + scrollLeft : scrollLeft;
			const toTop = scrollTop < 0 ? down + scrollTop : scrollTop;
			left -= across - toLeft;
			right += toLeft;
			top -= down - toTop;
			bottom += toTop;
		}
		return {
			top,
			right,
			bottom,
			left
		};
	}
	/** Whether scrolling could ever bring enough of an element inside the margin. */
	function canReach(element, options) {
		const { root, rootMargin = "" } = options;
		const { clientWidth, clientHeight } = document.scrollingElement;
		const view = root instanceof Element ? root.getBoundingClientRect() : new DOMRect(0, 0, clientWidth, clientHeight);
		const box = element.getBoundingClientRect();
		const range = rangeOf(element);
		const [top = "", right = top, bottom = top, left = right] = rootMargin.trim().split(/\s+/);
		/** `depth` is how far the element can get in from one edge of the view. */
		function clears(depth, margin, size) {
			const inset = -parseFloat(margin) * (margin.endsWith("%") ? view[size] / 100 : 1);
			return inset <= 0 || depth >= inset + box[size] * shareOf(options) + 1;
		}
		return clears(range.bottom - view.top, top, "height") && clears(view.right - range.left, right, "width") && clears(view.bottom - range.top, bottom, "height") && clears(range.right - view.left, left, "width");
	}
	// src/runtime/parts/reveal/veils.ts
	/** In ms from the start of the navigation. */
	var LONGEST_LOAD = 5e3;
	var timeLeftToLoad = () => document.readyState === "complete" ? 0 : LONGEST_LOAD - performance.now();
	function isHeld(element) {
		const hold = timeLeftToLoad() > 0 ? "[data-xyz-hold]" : "[data-xyz-hold]:not([data-xyz-hold=load])";
		return [element, ...ancestorsOf(element)].some((each) => each.matches(hold));
	}
	/** The clip paths that leave nothing, as in `inset(0 0 100%)`. Firefox's observers do not go by them. */
	var CLIPS_ALL = /^(inset\(([\d.]+(px|%) )*100%|circle\(0(px|%))/;
	var hidesAll = ({ opacity, clipPath }) => opacity === "0" || CLIPS_ALL.test(clipPath);
	/** An observer knows what clips an element, but not what makes it invisible, as in a closed menu or a slide show. */
	var isVeiled = (element) => styleOf(element).visibility !== "visible" || ancestorsOf(element).map(styleOf).some(hidesAll);
	/** Besides a change in the document, these can change what CSS shows, or how far the page can be scrolled. */
	var EVENTS = [
		"load",
		"resize",
		"pointerover",
		"input",
		"focusin",
		"transitionend"
	];
	/** Calls `onChange` when any of the elements may have been unveiled. An idle page does no work for this. */
	function watchVeils(elements, onChange) {
		const observer = new MutationObserver(onChange);
		const around = new Set(elements.flatMap(ancestorsOf));
		for (const each of around) observer.observe(each.getRootNode(), {
			subtree: true,
			childList: true,
			attributes: true
		});
		const wait = elements.some(isVeiled) && document.getAnimations().some(({ effect, playState }) => playState === "running" && around.has(effect.target)) ? 1 : timeLeftToLoad();
		const timer = wait > 0 ? setTimeout(onChange, wait) : void 0;
		const stops = EVENTS.map((type) => listen(window, type, onChange, { capture: true }));
		return () => {
			observer.disconnect();
			clearTimeout(timer);
			undoAll(stops);
		};
	}
	// src/runtime/parts/reveal/in-view.ts
	/** The stylesheet makes an element with this attribute transparent. */
	var WAITING = "data-xyz-waiting";
	/** An observer may report a share that is a rounding error below the threshold that it has just crossed. */
	var NEARLY = .99;
	/** Takes the attribute off all that waits, which goes on waiting. */
	function unmarkWaiting(root) {
		const marked = [...root.querySelectorAll(`[${WAITING}]`)];
		for (const element of marked) element.removeAttribute(WAITING);
		return () => {
			for (const element of marked) if (lifeOf(element).waiting) element.setAttribute(WAITING, "");
		};
	}
	/** An observer counts touching the edge as being in view. This share is one pixel of any element. */
	var ONE_PIXEL = 1e-9;
	var watches = /* @__PURE__ */ new WeakMap();
	/** The waiting elements that are in sight, or that focus or a hash has landed in. */
	var candidates = /* @__PURE__ */ new Set();
	var isCheckAsked = false;
	/** The page has just loaded, and the observers have not yet told what its last images have moved. */
	var isSettling = false;
	var stopWatchingVeils;
	function isDue(element) {
		const { goal, isInsideMargin } = watches.get(element);
		if (isHeld(element)) return false;
		return isLandedIn(element) || !isVeiled(element) && (isInsideMargin || !canReach(element, goal));
	}
	/** Reads now, where that is free, and writes at the start of a frame. Elements that share a callback get it together. */
	function arrive(elements) {
		const attribute = phraseAttributeOf(elements[0]);
		const holdAnchors = noteAnchors(elements);
		parts.forEach((part) => part.onMeasure?.(elements));
		soon(() => {
			const batches = groupBy(elements, (element) => lifeOf(element).waiting?.show);
			elements.forEach(stopWaiting);
			batches.forEach((batch, show) => show?.(batch, attribute));
			holdAnchors();
		});
	}
	function check() {
		isCheckAsked = false;
		if (isSettling) return;
		const due = [...candidates].filter(isDue);
		for (const element of due) candidates.delete(element);
		stopWatchingVeils?.();
		stopWatchingVeils = candidates.size > 0 ? watchVeils([...candidates], askForLaterCheck) : void 0;
		if (due.length > 0) arrive(due);
	}
	function askForCheck() {
		if (!isCheckAsked) afterLayout(check);
		isCheckAsked = true;
	}
	/** What unveils an element may also have moved it, which the observers tell only after the next frame. */
	function askForLaterCheck(cause) {
		const isLoad = cause?.type === "load";
		isSettling ||= isLoad;
		requestAnimationFrame(() => requestAnimationFrame(() => {
			if (isLoad) isSettling = false;
			askForCheck();
		}));
	}
	function update(element, news) {
		const watch = watches.get(element);
		if (!watch) return;
		const { isInSight, isInsideMargin } = Object.assign(watch, news);
		if (isInSight || isInsideMargin || isLandedIn(element)) candidates.add(element);
		else if (!candidates.delete(element)) return;
		askForCheck();
	}
	var followLandings = /* @__PURE__ */ shared(() => {
		const stops = [listen(window, "focusin", (event) => event.composedPath().forEach((element) => update(element))), listen(window, "hashchange", () => document.querySelectorAll(`[${WAITING}]`).forEach((element) => update(element)))];
		return () => undoAll(stops);
	});
	function isInView(entry, share) {
		const { boundingClientRect: box, rootBounds: view, intersectionRatio } = entry;
		return intersectionRatio > (!view || view.height < box.height * share || view.width < box.width * share ? 0 : share * NEARLY);
	}
	/** With a negative margin, a second observer finds what is in sight but may never get inside the margin. */
	var observersFor = /* @__PURE__ */ oncePerOptions((options) => {
		const { root, rootMargin = "0px" } = options;
		const observe = (key, margin, share) => new IntersectionObserver((entries) => entries.forEach((entry) => update(entry.target, { [key]: isInView(entry, share) })), {
			root,
			rootMargin: margin,
			threshold: [ONE_PIXEL, share]
		});
		const inside = observe("isInsideMargin", rootMargin, shareOf(options));
		return rootMargin.includes("-") ? [inside, observe("isInSight", scaleInsets(rootMargin, 0), 0)] : [inside];
	});
	/** Hides an element until it can be seen, or focus or a hash lands in it. `stopWaiting` shows it without `show`. */
	function waitForView(element, options, show, goal = options) {
		if (!canAnimate()) {
			show([element]);
			return;
		}
		const observers = observersFor(options);
		const life = lifeOf(element);
		stopWaiting(element);
		const stopFollowing = followLandings(window);
		element.setAttribute(WAITING, "");
		watches.set(element, { goal });
		for (const observer of observers) observer.observe(element);
		life.waiting = {
			show,
			stop() {
				life.waiting = void 0;
				for (const observer of observers) observer.unobserve(element);
				element.removeAttribute(WAITING);
				watches.delete(element);
				if (candidates.delete(element)) askForCheck();
				stopFollowing();
			}
		};
	}
	// src/runtime/parts/reveal/play.ts
	var started = [];
	/** Each query for animations sorts all those on the page, so one serves many batches. */
	function followAll() {
		const batches = started.splice(0);
		const animations = animationsOf(new Set(batches.flatMap(({ movers }) => [...movers.keys()])));
		for (const batch of batches) {
			for (const [mover, undos] of batch.movers) if (undos.length === 0) batch.movers.delete(mover);
			follow$1(batch, animations.filter(({ effect }) => batch.movers.has(effect.target)));
		}
	}
	/** Like `transition`, for elements at rest that the parts have measured. `attribute` is for the `xyz` option. */
	var playInView = (elements, mode, options, attribute) => new Promise((resolve) => {
		const batch = createBatch(elements, mode, {
			...options,
			pickEnd: soon
		}, resolve);
		applyMode(batch, attribute);
		announce("xyz:start", elements, mode);
		if (!canAnimate()) finish(batch);
		else if (started.push(batch) === 1) afterLayout(followAll);
	});
	// src/runtime/parts/reveal/reveal.ts
	/** With no margin, an exit would play out of sight. */
	var MIRROR_MARGIN = "-15% 0px";
	/**
	* An element that cannot be scrolled past the middle is near the start or the end of the page. The reader often rests
	* there, so `mirror` shows it whenever it is in sight.
	*/
	var PAST_THE_MIDDLE = {
		rootMargin: "-50% 0px",
		threshold: 1
	};
	/** The line for leaving lies this share of the way in, so an element that rests on one line does not cross the other. */
	var EXIT_SHARE = .75;
	/** Reveals any number of elements with one set of options, so that those arriving together stagger together. */
	function createRevealer(given) {
		const { repeat, mirror, root, rootMargin = mirror ? MIRROR_MARGIN : "0px" } = given;
		const options = {
			...given,
			rootMargin
		};
		const goal = mirror && !given.rootMargin ? {
			root,
			...PAST_THE_MIDDLE
		} : options;
		const watched = /* @__PURE__ */ new WeakSet();
		const exits = [];
		/** `inset` is the share of the margin and of the threshold that counts. */
		function observeExits(inset, mayLeave) {
			const share = shareOf(options) * inset;
			const onChange = (entries) => depart(entries.flatMap((entry) => isInView(entry, share) ? [] : entry.target).filter(mayLeave));
			exits.push(new IntersectionObserver(onChange, {
				root,
				rootMargin: scaleInsets(rootMargin, inset),
				threshold: [ONE_PIXEL, share]
			}));
		}
		if (canAnimate() && mirror) observeExits(EXIT_SHARE, (element) => canReach(element, goal));
		if (canAnimate() && (mirror || repeat)) observeExits(0, () => true);
		function stopWatchingExit(element) {
			for (const observer of exits) observer.unobserve(element);
		}
		function wait(element) {
			stopWatchingExit(element);
			if (watched.has(element)) waitForView(element, options, show, goal);
		}
		const play = (elements, mode, attribute) => playInView(elements, mode, {
			...given,
			prepare: staggerTogether,
			onFinish: mode === "out" ? (finished) => finished.forEach(wait) : void 0
		}, isGiven(given.xyz) ? attribute : "");
		async function show(elements, attribute) {
			await play(elements.filter((element) => !isPlaying(element)), "appear", attribute);
			const stillWatched = elements.filter((element) => watched.has(element));
			for (const observer of exits) for (const element of stillWatched) observer.observe(element);
		}
		function depart(elements) {
			const gone = elements.filter((element) => watched.has(element) && !isLandedIn(element));
			if (!mirror) {
				gone.forEach(wait);
				return;
			}
			const resting = gone.filter((element) => stateOf(element) === "resting" && !isStill(element));
			if (resting.length === 0) return;
			resting.forEach(stopWatchingExit);
			parts.forEach((part) => part.onMeasure?.(resting));
			play(resting, "out", phraseAttributeOf(resting[0]));
		}
		return (element) => {
			watched.add(element);
			wait(element);
			return () => {
				watched.delete(element);
				stopWaiting(element);
				stopWatchingExit(element);
			};
		};
	}
	var revealerFor = /* @__PURE__ */ oncePerOptions(createRevealer);
	/** `reveal` for one element, without the checks of its arguments. */
	var revealElement = /* @__PURE__ */ shared((element, options) => revealerFor(options)(element));
	/**
	* Hides elements until they are scrolled into view, and then plays their entrance. Returns a function that stops it.
	*
	* @example
	* const stop = reveal('.card', { xyz: 'fade down', repeat: true });
	*/
	function reveal$1(target, options = {}) {
		const elements = toElements(target);
		const error = optionsError(options, [
			"repeat",
			"mirror",
			"root",
			"rootMargin",
			"threshold"
		]);
		if (error) throw error;
		try {
			const undos = elements.map((element) => revealElement(element, options));
			return () => undoAll(undos);
		} catch {
			throw badArgument("root, rootMargin or threshold", options, "values for an IntersectionObserver");
		}
	}
	// src/runtime/parts/reveal/attribute.ts
	var MARGIN = "data-xyz-reveal-margin";
	var THRESHOLD = "data-xyz-reveal-threshold";
	/** An observer takes no length without a unit, not even 0. */
	var withUnits = (margin) => margin.replace(/[\d.]+(?=\s|$)/g, "$&px");
	/** A setting from the element or an ancestor. A wrong one is reported and left out, so the element still arrives. */
	function settingOf(element, name, valid, expected) {
		const value = element.closest(`[${name}]`)?.getAttribute(name)?.trim();
		if (value === void 0 || valid.test(value)) return value;
		report(badArgument(name, value, expected));
	}
	function wireReveal(element, value) {
		const margin = settingOf(element, MARGIN, /^(-?(\d*\.)?\d+(px|%)?(\s+|$)){1,4}$/, "one to four lengths in px or %");
		const threshold = settingOf(element, THRESHOLD, /^(0|1(\.0+)?|0?\.\d+)$/, "a number from 0 to 1");
		return revealElement(element, {
			repeat: value.includes("repeat"),
			mirror: value.includes("mirror"),
			rootMargin: margin && withUnits(margin),
			threshold: Number(threshold ?? 0)
		});
	}
	// src/runtime/parts/reveal/index.ts
	var part$5 = {
		name: "reveal",
		attribute: "data-xyz-reveal",
		wire: wireReveal,
		onCopy: unmarkWaiting
	};
	// src/runtime/parts/lists/catch-up.ts
	/** The animations of the transitions in a list. The query is slow on a busy page, so its callers first see if they need it. */
	function animationsIn(container) {
		return container.getAnimations({ subtree: true }).filter(({ animationName }) => animationName?.startsWith("xyz-"));
	}
	function expansionsIn(container) {
		return [...(parts.get("expand")?.engine)?.expandingNow ?? []].some((element) => container.contains(element)) ? animationsIn(container).filter(axisOf) : [];
	}
	var hasProgress = (element) => lifeOf(element).playing?.isFresh === false;
	/** Inserting an element restarts its CSS animations. This winds those in `moved` rows on to where they had got. */
	function catchUp(container, moved) {
		if (![...container.children].some((row) => moved.has(row) && hasProgress(row))) return;
		for (const animation of animationsIn(container)) {
			const owner = animation.effect.target.closest(ACTIVE);
			const playing = owner && moved.has(owner) && hasProgress(owner) && lifeOf(owner).playing;
			if (playing && !animation.currentTime) animation.currentTime = performance.now() - playing.startTime;
		}
	}
	// src/runtime/parts/lists/look.ts
	/** What `:first-child`, `:last-child` and their kin are used to set. */
	var LOOK = "margin padding border-width border-style border-color border-radius background-color box-shadow";
	/** Each of a row's parts, with its look as declarations. */
	function lookOf(row) {
		const declarationsOf = (part) => {
			const style = styleOf(part);
			return LOOK.split(" ").map((name) => `${name}:${style.getPropertyValue(name)};`);
		};
		return new Map([row, ...row.querySelectorAll("*")].map((part) => [part, declarationsOf(part)]));
	}
	function hold(then, now) {
		const undos = [...then].flatMap(([part, declarations]) => {
			const lost = declarations.filter((declaration) => !now.get(part)?.includes(declaration));
			return lost.length > 0 ? overrideStyle(part, lost.join("")) : [];
		});
		return () => undoAll(undos);
	}
	/** Notes how rows and all in them look. Call the result later: it holds what has changed since, with an undo per row. */
	function noteLook(rows) {
		const looks = rows.map(lookOf);
		return () => rows.map(lookOf).map((now, index) => hold(looks[index], now));
	}
	// src/runtime/parts/lists/edges.ts
	var heldLooks = /* @__PURE__ */ new WeakMap();
	var releaseEdges = (container) => undoAll(heldLooks.get(container) ?? []);
	/** Runs `read` with some children taken out. They then go on as they were, which the browser would not see to. */
	function without(container, rows, read) {
		const animationsInRows = () => container.getAnimations({ subtree: true }).filter((each) => "animationName" in each && rows.some((row) => row.contains(each.effect.target)));
		const times = animationsInRows().map(({ currentTime }) => currentTime);
		const scrollBack = noteScrollsIn(rows);
		const places = rows.map((row) => ({
			row,
			next: row.nextSibling
		}));
		for (const row of rows) row.remove();
		const result = read();
		for (const { row, next } of places.reverse()) container.insertBefore(row, next);
		scrollBack();
		animationsInRows().forEach((animation, index) => {
			animation.currentTime = times[index] ?? 0;
		});
		return result;
	}
	/** Makes them look as they will once the ghosts have gone. */
	function holdEdges(container, ghosts) {
		releaseEdges(container);
		const children = [...container.children];
		const live = children.filter((child) => !ghosts.has(child));
		const first = children.indexOf(live.at(0));
		const lastButOne = children.indexOf(live.at(-2));
		const disturbing = children.filter((child, index) => ghosts.has(child) && (index < first || index > lastButOne));
		if (live.length === 0 || disturbing.length === 0) return;
		const edges = [.../* @__PURE__ */ new Set([live.at(0), live.at(-1)])];
		const hold = without(container, disturbing, () => noteLook(edges));
		heldLooks.set(container, hold());
	}
	// src/runtime/parts/lists/out-of-sight.ts
	/** How far down a frame's end can matter, in screens. A flex, grid or table layout may centre something beside it. */
	var reachOf = (frame) => ancestorsOf(frame).some((each) => /flex|grid|table/.test(styleOf(each).display)) ? 3 : 1.25;
	/**
	* Each frame of a change of size lays the page out. When a frame grows out of view and that moves none of its rows,
	* only the start can be seen, so the rest is left out.
	*/
	function endOutOfSight(growth, frame, start, rest) {
		const [from, to] = [start.get(frame), rest.get(frame)];
		if (!from || !to || to.height <= from.height || from.y < -innerHeight) return;
		const share = (reachOf(frame) * innerHeight - from.y - from.height) / (to.height - from.height);
		const stays = ([piece, { x, y }]) => !differs(x, start.get(piece)?.x ?? x) && !differs(y, start.get(piece)?.y ?? y);
		if (share > .9 || differs(from.width, to.width) || ![...rest].every(stays)) return;
		const effect = growth.effect;
		const duration = Number(effect.getTiming().duration);
		let end = 0;
		while (end < duration && Number(effect.getComputedTiming().progress) < share) {
			end += duration / 50;
			growth.currentTime = end;
		}
		growth.currentTime = 0;
		effect.updateTiming({ endDelay: Math.min(0, end - duration) });
	}
	// src/runtime/parts/lists/layout.ts
	/** The element whose size follows the rows: for a part of a table that is the table, and otherwise the container. */
	var frameOf = (container) => container.matches("thead,tbody,tfoot") ? container.parentElement ?? container : container;
	/** What a change may move. In a table, that is every row, and each cell too, as the columns may change. */
	function piecesOf(container) {
		const frame = frameOf(container);
		return isTable(frame) ? [...frame.rows].flatMap((row) => [row, ...row.cells]) : [...container.children];
	}
	/** The boxes of the frame and of some of its pieces. What is not displayed has none. */
	function measure(container, pieces = piecesOf(container)) {
		const boxes = /* @__PURE__ */ new Map();
		if (!canAnimate()) return boxes;
		const frame = frameOf(container);
		const undistort = distortionOf(frame).inverse();
		for (const element of [frame, ...pieces]) {
			const box = boxOf$1(element, undistort);
			if (box) boxes.set(element, box);
		}
		return boxes;
	}
	/** Whether something that moves between two boxes comes within a screen of the viewport. */
	var comesNear = (from, to = from) => Math.max(from.y + from.height, to.y + to.height) > -innerHeight && Math.min(from.y, to.y) < 2 * innerHeight && Math.max(from.x + from.width, to.x + to.width) > -innerWidth && Math.min(from.x, to.x) < 2 * innerWidth;
	/** Whether a row has opted out with the word `still`. Its attribute is asked first, as that computes no style. */
	var isStillRow = (row) => row.matches("[xyz*=still],[data-xyz*=still]") && isStill(row);
	// src/runtime/parts/lists/ghost.ts
	var ghosts = /* @__PURE__ */ new WeakSet();
	var isGhost = (element) => ghosts.has(element);
	/** Makes a container the frame of its ghosts. WebKit does not position a `tbody`, but does transform one. */
	var host = /* @__PURE__ */ shared((container) => {
		const positioning = container.matches("tbody") ? "translate:0" : "position:relative";
		const unposition = styleOf(container).position === "static" ? overrideStyle(container, positioning) : void 0;
		return () => {
			releaseEdges(container);
			unposition?.();
		};
	});
	/** Keeps the ghosts in an element from holding the scroll range of the page open. */
	var clip = /* @__PURE__ */ shared((element) => {
		return overrideStyle(element, styleOf(element).overflowY === "visible" && element !== document.body ? "overflow-y:clip" : "");
	});
	var heldAt = ({ x, y, width, height }) => `position:absolute;inset:${y}px auto auto ${x}px;grid-area:auto;margin:0;box-sizing:border-box;width:${width}px;height:${height}px;min-width:0;max-width:none;max-height:none;`;
	function cellHold(cell, { x, y, width, height }, row) {
		const { borderCollapse, verticalAlign } = styleOf(cell);
		const outside = (side) => borderCollapse === "collapse" ? lengthIn(cell, `border-${side}-width`) / 2 : 0;
		return `${heldAt({
			x: x - row.x - outside("left"),
			y: y - row.y - outside("top"),
			width: width + outside("left") + outside("right"),
			height: height + outside("top") + outside("bottom")
		})}align-content:${verticalAlign.replace("middle", "center").replace("bottom", "end")}`;
	}
	/** The styles that hold a row and its parts, as read while the row is in the flow. */
	function holdsFor(row, boxes) {
		const box = boxes.get(row);
		const holds = /* @__PURE__ */ new Map([[row, `${heldAt({
			...box,
			x: 0,
			y: 0
		})}counter-increment:list-item 0`]]);
		for (const part of escapingFrom(row, "top")) holds.set(part, "margin-top:0");
		for (const cell of row.cells ?? []) if (boxes.has(cell)) holds.set(cell, cellHold(cell, boxes.get(cell), box));
		return holds;
	}
	/** The rows that a class has just taken out of the flow for their exit. */
	var unheldGhostsIn = (container) => [...container.children].filter((row) => stateOf(row) === "leaving" && !isGhost(row) && !isInFlow(row));
	/** Makes ghosts of leaving rows, until their exit ends. `boxes` say how they were. */
	function makeGhosts(container, leaving, boxes) {
		const rows = leaving.filter((row) => "offsetWidth" in row && boxes.has(row));
		const inFlow = rows.map((row) => overrideStyle(row, "position:static!important"));
		const holds = rows.map((row) => [...holdsFor(row, boxes)]);
		const hosts = rows.map(() => host(container));
		undoAll(inFlow);
		rows.forEach((row, index) => {
			ghosts.add(row);
			const held = holds[index].map(([part, css]) => overrideStyle(part, css));
			lifeOf(row).playing.undos.unshift(() => ghosts.delete(row), hosts[index], ...held, () => putInCorner(row));
		});
	}
	var ghostsIn = (container) => [...container.children].filter(isGhost);
	/** There a ghost adds nothing to what can be scrolled. */
	function putInCorner(ghost) {
		Object.assign(ghost.style, {
			left: 0,
			top: 0
		});
	}
	/** Moves the ghosts from the corner, as measured in `corners`, to where they were. */
	function placeGhosts(container, before, corners, isClipped) {
		const frame = frameOf(container);
		const bounds = isTable(frame) ? frame.parentElement : frame;
		for (const ghost of ghostsIn(container)) {
			const box = before.get(ghost);
			const corner = corners.get(ghost);
			if (box && corner) Object.assign(ghost.style, {
				left: `${box.x - corner.x}px`,
				top: `${box.y - corner.y}px`
			});
			if (isClipped) lifeOf(ghost).playing.undos.unshift(clip(bounds));
		}
	}
	// src/runtime/parts/lists/glide.ts
	/** Sizes are rounded, and without this much to spare, in px, a full line could wrap. */
	var SLACK = .05;
	/** How long a line of the frame is at the start, as a share of its length at rest. */
	function lineShare(frame, start, rest) {
		const edges = sumOf(frame, "padding-left", "padding-right", "border-left-width", "border-right-width");
		const lineIn = (boxes) => (boxes.get(frame)?.width ?? 0) - edges + lengthIn(frame, "column-gap");
		return lineIn(rest) > 0 ? lineIn(start) / lineIn(rest) : 1;
	}
	/** Its margins make up for its size, so that it takes the same share of its line throughout, and none is wrapped anew. */
	function resize(row, from, to, share) {
		const room = to.width + sumOf(row, "margin-left", "margin-right") + lengthIn(row.parentElement, "column-gap");
		const frameAt = (box, extra) => ({
			...fixedAt(box),
			marginRight: `${lengthIn(row, "margin-right") + to.width - box.width + extra - SLACK}px`,
			marginBottom: `${lengthIn(row, "margin-bottom") + to.height - box.height}px`
		});
		return {
			element: row,
			frames: [frameAt(from, room * (share - 1)), frameAt(to, 0)]
		};
	}
	/**
	* For rows that change size, or that the frame would stretch, squeeze or wrap on its way. If any does, all are given
	* a size, or the others would take up the difference.
	*/
	function resizes(frame, rows, before, start, rest) {
		const share = lineShare(frame, start, rest);
		const near = rows.map((row) => ({
			row,
			from: before.get(row) ?? rest.get(row),
			to: rest.get(row)
		})).filter(({ from, to }) => comesNear(from, to));
		return near.some(({ row, from, to }) => differsInSize(from, to) || differsInSize(start.get(row) ?? to, to)) || Math.abs(share - 1) > .001 ? near.map(({ row, from, to }) => resize(row, from, to, share)) : [];
	}
	/** Where the content of a cell lies, from 0 at the left to 1 at the right. */
	function alignmentOf(cell) {
		const { textAlign, direction } = styleOf(cell);
		if (textAlign.includes("center")) return .5;
		return textAlign.includes("right") || textAlign === (direction === "rtl" ? "start" : "end") ? 1 : 0;
	}
	/** Makes up for the distance between where pieces were and where they `start`. `transform` is left to the phrase. */
	function shifts(pieces, before, start) {
		const offsets = /* @__PURE__ */ new Map();
		const stillRow = pieces.find(isStillRow);
		return pieces.flatMap((element) => {
			if (isStillRow(element) || isStillRow(element.parentElement)) return [];
			const from = before.get(element);
			const to = start.get(element);
			if (!from || !to || pieces.length > 60 && !comesNear(from, to)) return [];
			const slack = element.matches("td,th") ? alignmentOf(element) * (from.width - to.width) : 0;
			const offset = {
				x: from.x - to.x + slack,
				y: from.y - to.y
			};
			offsets.set(element, offset);
			const carried = offsets.get(element.parentElement) ?? {
				x: 0,
				y: 0
			};
			if (!differs(offset.x, carried.x) && !differs(offset.y, carried.y)) return [];
			return {
				element,
				frames: {
					translate: [`${offset.x - carried.x}px ${offset.y - carried.y}px`, "0 0"],
					composite: styleOf(element).translate === "none" ? "replace" : "add",
					...stillRow && { pointerEvents: ["none", "none"] }
				}
			};
		});
	}
	// src/runtime/parts/lists/mute.ts
	/** The rows that are leaving any list, with their undo lists. A new row in one list may take an id from another. */
	var muted = /* @__PURE__ */ new Map();
	var matchesIn = (row, selector) => [row, ...row.querySelectorAll(selector)].filter((part) => part.matches(selector));
	/** Makes a row inert, takes its fields out of their form and radio group, and keeps it from being revealed again. */
	function mute(row) {
		const undos = [overrideAttribute(row, "inert", ""), overrideAttribute(row, "x-ignore", "")];
		for (const name of [
			"name",
			"required",
			"data-xyz-reveal"
		]) undos.push(...matchesIn(row, `[${name}]`).map((part) => overrideAttribute(part, name, null)));
		undos.push(...matchesIn(row, "input,select,textarea,button").map((field) => overrideAttribute(field, "form", "-")));
		muted.set(row, undos);
		return () => {
			muted.delete(row);
			undoAll(undos);
		};
	}
	/** A leaving row keeps its ids, which styles may depend on, until another element has one of them. */
	function yieldIds(root) {
		const owners = new Map([...muted].flatMap(([row, undos]) => matchesIn(row, "[id]").map((part) => [part, undos])));
		if (owners.size === 0) return;
		const taken = new Set([...root.querySelectorAll("[id]")].filter((part) => !owners.has(part)).map(({ id }) => id));
		for (const [part, undos] of owners) if (taken.has(part.id)) undos.push(overrideAttribute(part, "id", null));
	}
	// src/runtime/parts/lists/note.ts
	var notes = /* @__PURE__ */ new WeakMap();
	function takeNote(container) {
		const note = notes.get(container);
		notes.delete(container);
		clearTimeout(note?.timer);
		return note;
	}
	/** Notes how a list is drawn. Of several calls before one glide, the first counts. */
	function noteLayout(container) {
		if (!notes.has(container)) {
			const frame = frameOf(container);
			const boxes = measure(container);
			const box = boxes.get(frame);
			const timer = setTimeout(takeNote, 0, container);
			notes.set(container, {
				boxes,
				room: box && roomOf(frame, box),
				scrolls: scrollsAround(container),
				timer
			});
		}
		return notes.get(container);
	}
	/** For a row that is playing its exit: notes its list as the exit ends, while the row still has its last pose. */
	function noteAtEndOf(row) {
		lifeOf(row).playing?.undos.push(() => {
			if (row.parentElement) noteLayout(row.parentElement);
		});
	}
	// src/runtime/parts/lists/page-scroll.ts
	/** Two of the three are rounded. */
	var isAtEnd = ({ scrollTop, scrollHeight, clientHeight }) => scrollHeight - clientHeight - scrollTop < 2;
	var viewTopOf = (scroller) => scroller === document.scrollingElement ? 0 : scroller.getBoundingClientRect().top;
	/** Whether scroll anchoring has followed a row so far up that what lies above the list has jumped into view. */
	function hasOvershot(scroller, frame, before, boxes) {
		const viewTop = viewTopOf(scroller);
		const distance = before.scrolls.get(scroller).top - scroller.scrollTop;
		const showsNewRow = [...boxes].some(([piece, { y }]) => !before.boxes.has(piece) && y - distance < viewTop);
		return distance > 0 && frame.getBoundingClientRect().top > viewTop && !showsNewRow;
	}
	/** Measures a list that is at rest, and tells how the page has scrolled since it was noted. */
	function measureInPage(container, before) {
		const inPage = {
			boxes: measure(container),
			clamped: /* @__PURE__ */ new Map(),
			shift: 0
		};
		for (const [scroller, old] of before.scrolls) {
			const { left, top } = scrollOf$1(scroller);
			if (scroller === container || left === old.left && top === old.top) continue;
			const { c: slant, d: scale } = distortionOf(scroller).inverse().multiply(distortionOf(container));
			if (Math.abs(scale - 1) > .001 && frameOf(container).getBoundingClientRect().top > viewTopOf(scroller) || Math.abs(slant) > .001 || top < old.top && isAtEnd(scroller) || Math.abs(left) < Math.abs(old.left)) inPage.clamped.set(scroller, old);
			else if (hasOvershot(scroller, frameOf(container), before, inPage.boxes)) {
				restoreScrolls(/* @__PURE__ */ new Map([[scroller, old]]));
				inPage.boxes = measure(container);
				if (scroller.scrollTop < old.top) inPage.clamped.set(scroller, old);
			} else inPage.shift += (top - old.top) / scale;
		}
		return inPage;
	}
	// src/runtime/parts/lists/change.ts
	var glides = /* @__PURE__ */ new WeakMap();
	/** Moves a list from how it was noted to how it is. `sample` is an element in the phrase that gives the timing. */
	function glideFromNote(container, sample) {
		const before = takeNote(container);
		yieldIds(container.getRootNode());
		if (!before?.room) return;
		catchUp(container, new Set(container.children));
		makeGhosts(container, unheldGhostsIn(container), before.boxes);
		if (isOnCourse(container)) return;
		for (const animation of glides.get(frameOf(container))?.animations ?? []) animation.cancel();
		holdEdges(container, new Set(ghostsIn(container)));
		ghostsIn(container).forEach(putInCorner);
		const expansions = expansionsIn(container).filter((each) => !isGhost(each.effect.target));
		const rest = whenExpanded(expansions, () => measureRest(container, before));
		placeGhosts(container, before.boxes, rest.boxes, rest.clamped.size > 0);
		startGlide(container, before, rest, expansions, timingFor([sample, ...container.children].find((each) => !isStillRow(each)) ?? container));
	}
	/** The cells of a ghost go with it. */
	var isLive = (piece) => !isGhost(piece) && !isGhost(piece.parentElement);
	/** The frame's own box comes first. */
	var livePiecesIn = (boxes) => [...boxes.keys()].slice(1).filter(isLive);
	/** Whether a list is still on its way to the very rows that it has now, as when only a ghost has gone. */
	function isOnCourse(container) {
		const glide = glides.get(frameOf(container));
		if (!glide?.animations.some(({ playState }) => playState === "running" || playState === "paused")) return false;
		const pieces = livePiecesIn(measure(container));
		return pieces.length === glide.pieces.length && pieces.every((piece, index) => piece === glide.pieces[index]);
	}
	/** Runs `read` as if the rows that are expanding or collapsing had got there. */
	function whenExpanded(expansions, read) {
		const times = new Map(expansions.map((animation) => [animation, animation.currentTime]));
		for (const animation of expansions) animation.currentTime = longestOf([animation]);
		const rest = read();
		for (const [animation, time] of times) animation.currentTime = time;
		return rest;
	}
	function measureRest(container, before) {
		const { boxes, clamped, shift } = measureInPage(container, before);
		const room = before.room;
		const box = {
			...room.box,
			height: Math.max(0, room.box.height + shift)
		};
		return {
			boxes,
			clamped,
			frames: resizing(frameOf(container), {
				...room,
				box
			}, boxes.get(frameOf(container)))
		};
	}
	/** A ghost takes up a table's `border-spacing`, by default 2 px, until it goes. That is not worth a second glide. */
	var isWithinSpacing = (before, rest) => [...rest].every(([piece, { x, y, height }]) => {
		const old = before.get(piece);
		return !isLive(piece) || old && Math.max(Math.abs(old.x - x), Math.abs(old.y - y), Math.abs(old.height - height)) < 2.1;
	});
	function startGlide(container, before, rest, expansions, timing) {
		const frame = frameOf(container);
		const glide = {
			animations: [],
			pieces: livePiecesIn(rest.boxes)
		};
		glides.set(frame, glide);
		if (timing.duration === 0 || isTable(frame) && isWithinSpacing(before.boxes, rest.boxes)) return;
		const play = (moves) => {
			for (const { element, frames } of moves) glide.animations.push(element.animate(frames, timing));
		};
		const measureStart = () => {
			restoreScrolls(rest.clamped);
			return measure(container);
		};
		if (rest.frames) play([{
			element: frame,
			frames: rest.frames
		}]);
		play([...rest.clamped.keys()].map((element) => ({
			element,
			frames: { overflowAnchor: ["none", "none"] }
		})));
		const start = !rest.frames && expansions.length === 0 && ghostsIn(container).length === 0 ? rest.boxes : measureStart();
		const expanding = new Set(expansions.map(({ effect }) => effect.target));
		const sizes = resizes(frame, isTable(frame) ? [] : glide.pieces.filter((row) => "offsetWidth" in row && !expanding.has(row)), before.boxes, start, rest.boxes);
		play(sizes);
		play(shifts(piecesOf(container), before.boxes, sizes.length > 0 ? measureStart() : start));
		if (rest.frames && sizes.length === 0) endOutOfSight(glide.animations[0], frame, start, rest.boxes);
	}
	// src/runtime/parts/lists/keep-state.ts
	/** A row that is taken out of the document loses its focus and scroll positions, before any observer hears of it. */
	function keepState(container) {
		const scrolls = /* @__PURE__ */ new Map();
		let focused;
		const noteFocus = () => {
			const active = container.getRootNode().activeElement;
			focused = container.contains(active) ? active : void 0;
		};
		const noteFocusAfterObservers = () => queueMicrotask(() => queueMicrotask(noteFocus));
		const noteScroll = ({ target }) => {
			if (target !== container) scrolls.set(target, scrollOf$1(target));
		};
		noteFocus();
		const stops = [
			listen(container, "focusin", noteFocus),
			listen(container, "focusout", noteFocusAfterObservers),
			listen(container, "onscrollend" in container ? "scrollend" : "scroll", noteScroll, { capture: true })
		];
		return {
			restore(moved) {
				if (document.activeElement === document.body) focused?.focus({ preventScroll: true });
				for (const scroller of scrolls.keys()) if (!container.contains(scroller)) scrolls.delete(scroller);
				const wasMoved = (scroller) => [...moved].some((row) => row.contains(scroller));
				restoreScrolls(new Map([...scrolls].filter(([scroller]) => wasMoved(scroller))));
			},
			stop: () => undoAll(stops)
		};
	}
	// src/runtime/parts/lists/placings.ts
	var PLACING = /^(top|right|bottom|left|inset.*|transform|translate|order|grid-.*|width|height)$/;
	var STYLE_CHANGES = {
		subtree: true,
		attributeFilter: ["style"],
		attributeOldValue: true
	};
	/** Gives the `elements` the places that they had before the changes of their style. */
	function restorePlacings(records, elements) {
		const oldStyles = new Map(records.toReversed().map(({ target, oldValue }) => [target, oldValue]));
		const { style: old } = document.createElement("div");
		const undos = [];
		oldStyles.forEach((text, element) => {
			if (!elements.has(element)) return;
			const { style } = element;
			const present = style.cssText;
			old.cssText = text ?? "";
			const changed = [...style, ...old].filter((name) => PLACING.test(name) && style.getPropertyValue(name) !== old.getPropertyValue(name));
			if (changed.length === 0) return;
			for (const name of changed) style.setProperty(name, old.getPropertyValue(name));
			undos.push(() => {
				style.cssText = present;
			});
		});
		return () => undoAll(undos);
	}
	// src/runtime/parts/lists/play-rows.ts
	var moversIn = (row) => [...moversOf(/* @__PURE__ */ new Map([[row, []]])).keys()];
	/** A loop goes on until the reader gets there, and an expansion moves what is in view. */
	function mustPlay(mover, mode) {
		const style = styleOf(mover);
		return [
			`--xyz-${mode}-iterate`,
			"--xyz-iterate",
			`--_xyz-${mode}-height`,
			`--_xyz-${mode}-width`
		].some((name) => /infinite|xyz/.test(style.getPropertyValue(name)));
	}
	/** A row that leaves keeps its class, which may take it out of the flow, and its room until all have left. */
	function hideAtOnce(row, { owned }) {
		const stills = moversIn(row).map((mover) => setStyle(mover, "animation-name", "none"));
		owned.get(row).push(setStyle(row, "opacity", 0), ...stills);
	}
	/** `transition` for the rows of a list. `isNear` is for rows that are not in their place now. */
	function playRows(rows, mode, options, isNear = (row) => comesNear(row.getBoundingClientRect())) {
		const isLong = canAnimate() && rows.length > 60 && !/infinite|expand/.test(options.xyz ?? "");
		const isFar = (row) => !row.matches(".xyz-in,.xyz-out,.xyz-appear") && !isNear(row) && !moversIn(row).some((mover) => mustPlay(mover, mode));
		const far = new Set(isLong ? rows.filter(isFar) : []);
		function prepare(batch) {
			options.prepare?.(batch);
			if (mode === "out") {
				for (const row of rows) if (far.has(row) || isStillRow(row)) hideAtOnce(row, batch);
			}
			if (canAnimate() && batch.movers.size >= 20) queueMicrotask(() => freezeKeyframes(animationsOf(batch.movers)));
		}
		if (mode === "out") return transition(rows, mode, {
			...options,
			prepare
		});
		const result = transition(rows.filter((row) => !far.has(row)), mode, {
			...options,
			prepare
		});
		announce("xyz:start", far, mode);
		announce("xyz:end", far, mode);
		return result;
	}
	// src/runtime/parts/lists/rewind.ts
	/**
	* Makes `nodes` the children. Only those that the page itself has just `touched` are moved, as moving one drops
	* its focus and reloads its iframes.
	*/
	function arrange$1(container, nodes, touched) {
		const wanted = new Set(nodes);
		for (const node of [...container.childNodes]) if (!wanted.has(node)) node.remove();
		let next = null;
		for (const node of nodes.toReversed()) {
			const isInPlace = node.parentNode === container && (!touched.has(node) || node.nextSibling === next);
			const canMove = node.parentNode === container && container.isConnected && "moveBefore" in container;
			if (!isInPlace) container[canMove ? "moveBefore" : "insertBefore"](node, next);
			next = node;
		}
	}
	/** The positions that the page may have set for its new rows. With the `gone` ones back, reading clamps none. */
	function scrollsWithAllRows(container, gone) {
		for (const node of gone) container.append(node);
		return scrollsAround(container);
	}
	/**
	* The same for many rows that were only appended. Laying them out now would be wasted, as they are about to be taken
	* out. A large box that takes no room keeps the positions from being clamped in their place.
	*/
	function scrollsWithSpacer(container, added) {
		const spacer = document.createElement("div");
		spacer.style.cssText = "position:relative;width:0;height:0";
		spacer.appendChild(document.createElement("div")).style.cssText = "position:absolute;width:1e7px;height:1e7px";
		for (const row of added) row.remove();
		container.append(spacer);
		const scrolls = scrollsAround(container);
		spacer.remove();
		return scrolls;
	}
	/** A node that has gone to another parent stays there, and a copy stands in. */
	function standIn(node, container, undos) {
		const copy = node.cloneNode(true);
		if (!(node instanceof Element && copy instanceof Element)) return copy;
		for (const part of [copy, ...copy.querySelectorAll("[name]")]) part.removeAttribute("name");
		if (frameOf(container).contains(node)) undos.push(overrideStyle(node, "display:none!important"));
		return copy;
	}
	/** Calls `read` while the container has its `old` children, and then gives it the present ones again. */
	function whileRewound(container, old, touched, read) {
		const present = [...container.childNodes];
		const known = new Set(old);
		const added = [...container.children].filter((row) => !known.has(row));
		const undos = [];
		const rewound = old.map((node) => node.parentNode && node.parentNode !== container ? standIn(node, container, undos) : node);
		const gone = rewound.filter((node) => !node.parentNode);
		const staying = added.find((row) => row.matches(":focus-within,:has(:popover-open,:modal)"));
		const isLongAppend = added.length > 60 && !staying && old.every((node, index) => node === present[index]);
		let scrolls = /* @__PURE__ */ new Map();
		if (isLongAppend) scrolls = scrollsWithSpacer(container, added);
		else if (added.length > 0) scrolls = scrollsWithAllRows(container, gone);
		const scrollBack = noteScrollsIn(isLongAppend ? [] : added);
		if (staying) undos.push(overrideStyle(staying, "position:fixed!important"));
		const movable = new Set([...touched, ...gone].filter((node) => node !== staying));
		if (staying) rewound.splice(placeOf(staying, rewound, movable), 0, staying);
		arrange$1(container, rewound, movable);
		const result = read();
		const clamped = [...scrolls].filter(([scroller, { left, top }]) => {
			const now = scrollOf$1(scroller);
			return now.left !== left || now.top !== top;
		});
		undoAll(undos);
		arrange$1(container, present, movable);
		scrollBack();
		restoreScrolls(new Map(clamped));
		return result;
	}
	/** Where a node that must not be moved belongs among `nodes`: in front of its next sibling that is not moved either. */
	function placeOf(node, nodes, moved) {
		let next = node.nextSibling;
		while (next && moved.has(next)) next = next.nextSibling;
		return next ? nodes.indexOf(next) : nodes.length;
	}
	// src/runtime/parts/lists/group.ts
	/** Alpine keeps a template, and Svelte and Lit a comment or an empty text. */
	var isMarker = ({ nodeName, nodeValue }) => nodeValue === "" || /^(TEMPLATE|#comment)$/.test(nodeName);
	function animateChildren(container, options) {
		/** The removed rows that have been put back for their exit, each with what unmutes it. */
		const putBack = /* @__PURE__ */ new Map();
		/** Rows whose exit has just ended, whether it was ours or a call of `leave`. They get no second one. */
		const haveLeft = /* @__PURE__ */ new Set();
		const state = keepState(container);
		const observer = new MutationObserver(update);
		/** The children as of the last change. */
		let nodes = [...container.childNodes];
		/** The changes of inline styles that came with the present change. */
		let restyled = [];
		const liveRows = () => [...container.children].filter((row) => !putBack.has(row));
		function update(all) {
			const records = all.filter(({ target, attributeName }) => target === container && !attributeName);
			if (records.length === 0 && haveLeft.size === 0) return;
			restyled = all.filter(({ attributeName }) => attributeName);
			const touched = new Set(records.flatMap(({ addedNodes, removedNodes }) => [...addedNodes, ...removedNodes]));
			const reclaimed = [...putBack.keys()].filter((row) => touched.has(row) && row.parentNode);
			bury([...putBack.keys()].filter((row) => haveLeft.has(row) && !reclaimed.includes(row)));
			if (reclaimed.length > 0 || [...touched].some((node) => !haveLeft.has(node))) followChange(touched, reclaimed);
			glideFromNote(container, liveRows().find((row) => !isPlaying(row)) ?? container);
			state.restore(touched);
			nodes = [...container.childNodes];
			haveLeft.clear();
			restyled = [];
			observer.takeRecords();
		}
		/** The page has added, removed or moved the `touched` nodes. */
		function followChange(touched, reclaimed) {
			nodes = nodes.filter((node) => node.parentNode || !haveLeft.has(node));
			const known = new Set(nodes);
			const added = liveRows().filter((row) => !known.has(row));
			const detached = nodes.filter((node) => "style" in node && !node.parentNode);
			const removed = canAnimate() ? detached.filter((row) => !putBack.has(row)) : [];
			for (const row of removed) putBack.set(row, mute(row));
			const departure = canAnimate() ? noteAsItWas(touched, removed) : void 0;
			[...reclaimed, ...removed.filter((row) => !departure?.boxes.has(row))].forEach(release);
			insertPutBack();
			catchUp(container, touched);
			playEntrances([...added, ...reclaimed].filter((row) => row.parentNode === container && stateOf(row) !== "entering"));
			if (departure && departure.rows.length > 0) playExits(departure);
		}
		/** Has the engine note the list as it was drawn. */
		function noteAsItWas(touched, removed) {
			return whileRewound(container, nodes, touched, () => {
				catchUp(container, touched);
				takeNote(container);
				const placeAnew = restorePlacings(restyled, /* @__PURE__ */ new Set([container, ...nodes.filter((node) => !putBack.has(node) || removed.includes(node))]));
				const { boxes } = noteLayout(container);
				placeAnew();
				const rows = removed.filter((row) => boxes.has(row));
				const near = rows.filter((row) => comesNear(boxes.get(row)));
				const hold = noteLook(near);
				return {
					rows,
					boxes,
					holdLooks: () => new Map(hold().map((undo, index) => [near[index], undo]))
				};
			});
		}
		/** In front of the last live row, they leave `:first-child`, `:last-child` and the indexes of most rows alone. */
		function insertPutBack() {
			const live = liveRows();
			const hasMarkers = [...container.childNodes].some(isMarker);
			const next = live.length > 1 && !hasMarkers ? live.at(-1) : null;
			for (const row of putBack.keys()) if (!row.parentNode) container.insertBefore(row, next);
		}
		function playEntrances(rows) {
			if (rows.length > 0) playRows(rows, "in", {
				...options,
				prepare: staggerTogether
			});
		}
		function playExits({ rows, boxes, holdLooks }) {
			const prepare = (batch) => {
				const looks = holdLooks();
				makeGhosts(container, rows, boxes);
				for (const [row, undo] of looks) lifeOf(row).playing.undos.unshift(undo);
				staggerTogether(batch);
			};
			playRows(rows, "out", {
				...options,
				prepare
			}, (row) => comesNear(boxes.get(row)));
		}
		function release(row) {
			if (row.parentNode !== container && stateOf(row) === "leaving") lifeOf(row).playing.interrupt();
			putBack.get(row)?.();
			putBack.delete(row);
		}
		function bury(rows) {
			for (const row of rows) row.remove();
			rows.forEach(release);
		}
		function afterExits() {
			shortcuts.delete(afterExits);
			if (haveLeft.size > 0) update(observer.takeRecords());
		}
		/** The end of a row's exit is a change too, as the row is then removed or hidden. */
		function onStart({ target, detail }) {
			const row = target;
			if (detail.mode !== "out" || row.parentNode !== container) return;
			lifeOf(row).playing?.undos.push(() => {
				haveLeft.add(row);
				shortcuts.add(afterExits);
				queueMicrotask(afterExits);
			});
			noteAtEndOf(row);
		}
		observer.observe(container, {
			childList: true,
			...STYLE_CHANGES
		});
		const stopListening = listen(container, "xyz:start", onStart, { capture: true });
		return () => {
			observer.disconnect();
			stopListening();
			state.stop();
			bury([...putBack.keys()]);
			haveLeft.clear();
		};
	}
	/** `group` for one container, without the checks of its arguments. */
	var animateOnce = /* @__PURE__ */ shared(animateChildren);
	/**
	* Animates the children of a container whenever any code adds, removes or reorders them. Returns a function that stops
	* it.
	*
	* @example
	* const stop = group('#tasks', { xyz: 'fade small' });
	*/
	function group$1(container, options = {}) {
		const containers = toElements(container, "container");
		const error = optionsError(options);
		if (error) throw error;
		const undos = containers.map((element) => animateOnce(element, options));
		return () => undoAll(undos);
	}
	// src/runtime/parts/lists/index.ts
	/** Children that the parser adds are no change, so this waits for it. */
	function wire(container) {
		const start = () => animateOnce(container, {});
		if (document.readyState !== "loading") return start();
		const undos = [listen(document, "readystatechange", () => undos.push(start()), { once: true })];
		return () => undoAll(undos);
	}
	var part$4 = {
		name: "lists",
		attribute: "data-xyz-group",
		wire
	};
	// src/runtime/parts/play/rehearse.ts
	var isVariable = (name) => name.startsWith("--");
	function copyVariables(from, names, to) {
		for (const name of [...names].filter(isVariable)) to.style.setProperty(name, from.getPropertyValue(name));
	}
	/** An unseen box, inside one that has the element's variables. */
	function standInFor(element, phrase, index, count) {
		const style = styleOf(element);
		const context = document.createElement("div");
		const standIn = context.appendChild(document.createElement("div"));
		context.style.cssText = `position:fixed;visibility:hidden;font-size:${style.fontSize}`;
		copyVariables(style, element.computedStyleMap?.().keys() ?? Array.from(style), context);
		standIn.className = "xyz-in";
		standIn.style.cssText = `--xyz-index:${index};--xyz-index-rev:${count - 1 - index}`;
		copyVariables(element.style, Array.from(element.style), standIn);
		if (phrase !== void 0) standIn.setAttribute(phraseAttributeOf(element) || "xyz", phrase);
		return standIn;
	}
	/** A browser fills in the two ends with the stand-in's own values. Left out, they will be the element's. */
	function withoutFilledEnds(frames, standIn) {
		const unanimated = {
			...styleValuesOf(standIn.parentElement, frames),
			opacity: "1"
		};
		return frames.map((frame) => {
			const isEnd = frame.offset === 0 || frame.offset === 1;
			return Object.fromEntries(Object.entries(frame).filter(([name, value]) => !isEnd || value !== unanimated[name]));
		});
	}
	/** The properties that keyframes name, as an element has them. */
	function styleValuesOf(element, frames) {
		const style = styleOf(element);
		const names = frames.flatMap(Object.keys).filter((name) => name !== "offset");
		return Object.fromEntries(names.map((name) => [name, style[name]]));
	}
	/** Adding takes an animation off the compositor, so only a transform that the element has is added to. */
	function fitTo(element, frames) {
		if (styleOf(element).transform === "none") return frames;
		return frames.flatMap(({ transform, ...others }) => transform ? [others, {
			offset: others.offset,
			easing: others.easing,
			transform,
			composite: "add"
		}] : [others]);
	}
	/** The phrase's origin, if it has one. A shape in an SVG would otherwise turn around the picture's corner. */
	function originOf(element, standIn) {
		const asked = ["--xyz-in-origin", "--xyz-origin"].map((name) => styleOf(standIn).getPropertyValue(name)).find(Boolean);
		const isPlainShape = Boolean(element.ownerSVGElement) && !element.hasAttribute("transform");
		if (!asked && !isPlainShape) return [];
		const frame = {
			transformOrigin: asked ?? "center",
			...isPlainShape && { transformBox: "fill-box" }
		};
		return [frame, frame];
	}
	/** For each element, the animations of `phrase`, or with none, those of the phrase that it is in. */
	function rehearse(elements, phrase) {
		const standIns = elements.map((element, index) => standInFor(element, phrase, index, elements.length));
		elements.forEach((element, index) => {
			const root = element.getRootNode();
			("body" in root ? root.documentElement : root).append(standIns[index].parentElement);
		});
		const animations = groupBy(animationsOf(new Set(standIns)), ({ effect }) => effect.target);
		const scores = elements.map((target, index) => {
			const standIn = standIns[index];
			const own = (animations.get(standIn) ?? []).map(({ effect }) => ({
				target,
				frames: fitTo(target, withoutFilledEnds(effect.getKeyframes(), standIn)),
				timing: effect.getTiming()
			}));
			const origin = originOf(target, standIn);
			return [target, own[0] && origin.length > 0 ? [...own, {
				...own[0],
				frames: origin
			}] : own];
		});
		for (const standIn of standIns) standIn.parentElement.remove();
		return new Map(scores);
	}
	// src/runtime/parts/play/play.ts
	/** By a call, a class, or an ancestor. */
	var isLeaving = (element) => stateOf(element) === "leaving" || styleOf(piecesOrSelf(element)[0] ?? element).animationName.startsWith("xyz-out");
	function perform(element, scores, options) {
		const life = lifeOf(element);
		const animations = scores.map(({ target, frames, timing }) => target.animate(frames, {
			...timing,
			fill: "backwards"
		}));
		const length = longestOf(animations);
		const loops = length > 0 && animations.some((animation) => timingOf(animation).iterations === 1e400);
		const duration = length > 0 ? durationFor(options, "in") : "auto";
		const undos = [boxPieces(element), ...animations.map((animation) => () => animation.cancel())];
		parts.forEach((part) => part.onAnimations?.({ movers: /* @__PURE__ */ new Map([[element, undos]]) }, animations));
		return new Promise((resolve) => {
			function end(isComplete) {
				undoAll(undos);
				resolve(isComplete);
			}
			function onTime() {
				if (typeof duration === "number" || document.hidden && !loops) end(true);
				else if (loops) resolve(true);
			}
			const yieldToExit = () => {
				if (isLeaving(element)) end(false);
			};
			const timer = setTimeout(onTime, typeof duration === "number" ? duration : length);
			life.stopAttention = () => end(false);
			undos.push(listen(element, "xyz:start", yieldToExit), listen(element, "animationstart", yieldToExit), () => {
				clearTimeout(timer);
				life.stopAttention = void 0;
			});
			Promise.allSettled(animations.map(({ finished }) => finished)).then(() => end(true));
		});
	}
	/**
	* Plays an animation once on a visible element, to draw attention to it. The promise resolves to `true` at the end, or
	* to `false` if another `play` or an exit interrupts it.
	*
	* @example
	* await play('#password', { xyz: 'shake' });
	*/
	async function play$1(target, options = {}) {
		const elements = toElements(target);
		const error = optionsError(options);
		if (error) throw error;
		if (!canAnimate()) return true;
		for (const element of elements) lifeOf(element).stopAttention?.();
		const present = elements.filter((element) => element.isConnected);
		const staying = present.filter((element) => !isLeaving(element));
		parts.forEach((part) => part.onMeasure?.(staying));
		const scores = rehearse(staying.flatMap(piecesOrSelf), options.xyz ?? void 0);
		const scoresOf = (element) => piecesOrSelf(element).flatMap((mover) => scores.get(mover));
		const results = await Promise.all(staying.map((element) => perform(element, scoresOf(element), options)));
		return staying.length === present.length && results.every(Boolean);
	}
	// src/runtime/parts/play/attribute.ts
	/** A second start would shake the element out from under the pointer and back for ever. */
	function onHover(element) {
		const playOnce = () => {
			if (!lifeOf(element).stopAttention) play$1(element);
		};
		return [listen(element, "pointerenter", ({ pointerType }) => pointerType !== "touch" && playOnce()), listen(element, "focus", () => element.matches(":focus-visible") && playOnce())];
	}
	function onEvent(element, name) {
		if (name === "hover") return onHover(element);
		const playAnew = () => {
			play$1(element);
		};
		if (name === "click" || name === "invalid") return [listen(element, name, playAnew, { capture: true })];
		report(badArgument("data-xyz-play", name, "\"click\", \"hover\" or \"invalid\""));
		return [];
	}
	function wirePlay(element, value) {
		const stops = value.trim().split(/\s+/).flatMap((name) => onEvent(element, name));
		return () => undoAll(stops);
	}
	// src/runtime/parts/play/index.ts
	var part$3 = {
		name: "play",
		attribute: "data-xyz-play",
		wire: wirePlay
	};
	// src/runtime/parts/sequence/steps.ts
	var SEQUENCE = "data-xyz-sequence";
	/** JSX and Vue write "false" for an attribute whose condition is false. */
	var hasFlag = (element, name) => (element.getAttribute(name) ?? "false") !== "false";
	/** An element and all around it, innermost first. */
	var lineOf = (element) => element ? [element, ...lineOf(element.parentElement)] : [];
	var sequencesAround = (element) => element.closest(`[data-xyz-sequence]`) ? lineOf(element).filter((each) => hasFlag(each, SEQUENCE)) : [];
	function isStaggered({ animationName, effect }) {
		const prefixes = ["--xyz-", `--xyz-${animationName.split("-")[1]}-`];
		const style = styleOf(effect.target);
		return prefixes.some((prefix) => style.getPropertyValue(`${prefix}stagger`) || style.getPropertyValue(`${prefix}stagger-rev`));
	}
	/** The pieces of split text play for their element, and a staggered row for its parent. */
	function ownerOf(animation, container) {
		const { target } = animation.effect;
		const isRow = target.parentElement !== container && isStaggered(animation);
		return target.closest("[data-xyz-pieces]") ?? (isRow ? target.parentElement : target);
	}
	/** The animations of the descendants, step by step in document order. Steps that start together count as one. */
	function stepsIn(container, animations) {
		const owners = new Set(animations.map((animation) => ownerOf(animation, container)));
		const isStep = (element) => owners.has(element) || hasFlag(element, "data-xyz-sequence") || hasFlag(element, "data-xyz-with");
		const outermostStepOf = ({ effect: { target } }) => {
			const line = lineOf(target);
			return line.slice(0, line.indexOf(container)).findLast(isStep) ?? target;
		};
		const steps = [];
		for (const [element, own] of groupBy(animations, outermostStepOf)) if (steps.length > 0 && hasFlag(element, "data-xyz-with")) steps.at(-1).push(...own);
		else steps.push(own);
		return steps;
	}
	// src/runtime/parts/sequence/schedule.ts
	/** A share of the step before, or a time after its start. */
	var OVERLAP = /^(\d*\.?\d+)(%|ms|s)$/;
	/** Each animation is given its turn once. */
	var scheduled = /* @__PURE__ */ new WeakSet();
	/** Negative for one that has started. */
	var startOf = (animation) => timingOf(animation).delay - Number(animation.currentTime);
	function postpone(animations, time) {
		for (const animation of animations) if (time > 0 && !scheduled.has(animation)) animation.effect.updateTiming({ delay: timingOf(animation).delay + time });
	}
	function turnAfter(step, container) {
		const [, amount = 100, unit = "%"] = OVERLAP.exec(container.getAttribute("data-xyz-sequence").trim()) ?? [];
		const start = Math.min(...step.map(startOf));
		if (unit === "%") return start + (remainingOf(step) - start) * Number(amount) / 100;
		const motion = styleOf(container).getPropertyValue("--xyz-motion") || 1;
		return start + Number(amount) * (unit === "s" ? 1e3 : 1) * Number(motion);
	}
	function arrange(container, animations, hasBegun) {
		const own = animations.filter(({ effect }) => effect.target === container);
		const steps = stepsIn(container, animations.filter((each) => !own.includes(each)));
		const isExit = animations.every(({ animationName }) => !/^xyz-(in|appear)/.test(animationName));
		let turn = 0;
		for (const step of isExit ? steps.reverse() : steps) {
			if (!step.some(hasBegun)) postpone(step, turn);
			if (remainingOf(step) > 0) turn = turnAfter(step, container);
		}
		if (isExit && !own.some(hasBegun)) postpone(own, remainingOf(steps.flat()) - remainingOf(own));
	}
	/** What is hidden, takes no time or follows the scroll position is no step. */
	var takesTime = (animation) => animation.animationName?.startsWith("xyz-") && animation.timeline === document.timeline && longestOf([animation]) > 0 && styleOf(animation.effect.target).visibility === "visible";
	var needsTurn = (animation) => !scheduled.has(animation) && takesTime(animation);
	/** Puts those of the animations that are in a sequence in order. `areNew` says that none has been seen to move yet. */
	function schedule(all, areNew = false) {
		const timed = all.filter((animation) => sequencesAround(animation.effect.target).length > 0 && takesTime(animation));
		const containers = new Set(timed.flatMap(({ effect }) => sequencesAround(effect.target).reverse()));
		for (const animation of timed) if (areNew && !scheduled.has(animation)) animation.currentTime = 0;
		const hasBegun = (animation) => !areNew && startOf(animation) < 0;
		for (const container of [...containers].reverse()) arrange(container, timed.filter(({ effect }) => container.contains(effect.target)), hasBegun);
		for (const animation of timed) scheduled.add(animation);
	}
	// src/runtime/parts/sequence/sequence.ts
	var EXPECTED = "a share such as \"60%\", or a time such as \"150ms\"";
	var follow = /* @__PURE__ */ shared((container) => {
		if (!canAnimate()) return () => {};
		let frame = 0;
		function catchUp(areNew) {
			const outermost = sequencesAround(container).at(-1) ?? container;
			const animationsNow = () => outermost.getAnimations({ subtree: true });
			if (!animationsNow().some(needsTurn)) return;
			parts.forEach((part) => part.onMeasure?.([outermost]));
			schedule(animationsNow(), areNew);
		}
		/** The event comes before the frame in which they would first be seen to move. One look serves all of a frame. */
		function onStart() {
			if (frame) return;
			catchUp(true);
			frame = requestAnimationFrame(() => {
				frame = 0;
			});
		}
		queueMicrotask(() => catchUp(false));
		return listen(container, "animationstart", onStart);
	});
	function wireSequence(container, value) {
		if (!/^(true)?$/.test(value) && !OVERLAP.test(value.trim())) report(badArgument(SEQUENCE, value, EXPECTED));
		return follow(container);
	}
	/**
	* Makes the descendants that animate play one after another. It returns a function that undoes that.
	*
	* @example
	* sequence('#hero', { next: '60%' });
	* await enter('#hero');
	*/
	function sequence(container, options = {}) {
		const containers = toElements(container, "container");
		const { next = "100%", ...others } = Object(options);
		const value = typeof next === "number" ? `${next}ms` : next;
		if (!OVERLAP.test(value) || Object.keys(others).length > 0) throw badArgument("options", options, `{ next } with ${EXPECTED}`);
		const undos = containers.flatMap((element) => [overrideAttribute(element, SEQUENCE, value), follow(element)]);
		return () => undoAll(undos);
	}
	// src/runtime/parts/sequence/index.ts
	var part$2 = {
		name: "sequence",
		attribute: SEQUENCE,
		wire: wireSequence,
		onAnimations: (_batch, animations) => schedule(animations)
	};
	// src/runtime/parts/shared/course.ts
	/** The travels that are under way. */
	var travels = /* @__PURE__ */ new WeakMap();
	function courseOf(animation, distance) {
		const course = {
			animation,
			distance,
			startTime: null
		};
		const noteStart = () => {
			course.startTime = animation.playState === "running" ? animation.startTime : null;
		};
		for (const moment of [animation.ready, animation.finished]) moment.then(noteStart, () => {});
		return course;
	}
	/** From 0 to 1, after easing. */
	function progressOn(course) {
		if (!course) return 1;
		let { animation } = course;
		if (animation.playState === "idle" && course.startTime !== null) {
			animation = new Animation(new KeyframeEffect(null, null, animation.effect.getTiming()));
			animation.currentTime = Number(document.timeline.currentTime) - Number(course.startTime);
		}
		return animation.effect.getComputedTiming().progress ?? 1;
	}
	/** The course of each element that travels, or that a list is gliding to its place. */
	function findCourses(root, elements) {
		const courses = /* @__PURE__ */ new Map();
		for (const animation of root.getAnimations()) {
			const effect = animation.effect;
			if (!elements.has(effect.target) || "animationName" in animation) continue;
			const translate = effect.getKeyframes()[0]?.translate;
			if (!translate) continue;
			const [x = 0, y = 0] = String(translate).split(" ").map((length) => -parseFloat(length));
			courses.set(effect.target, travels.get(effect.target) ?? courseOf(animation, {
				x,
				y,
				width: 0,
				height: 0
			}));
		}
		return courses;
	}
	// src/runtime/parts/shared/surroundings.ts
	var scrollOf = ({ scrollLeft, scrollTop, scrollWidth, scrollHeight }) => ({
		scrollLeft,
		scrollTop,
		scrollWidth,
		scrollHeight
	});
	/** Returns a function that reads layers, each only once. It is good for one moment. */
	function createLayerReader() {
		const layers = /* @__PURE__ */ new Map();
		return function readLayer(element) {
			if (!layers.has(element)) {
				const parent = element.parentElement ?? element.parentNode.host;
				const outer = parent && readLayer(parent);
				const { position, overflow, animationName } = styleOf(element);
				const clips = overflow !== "visible" && element.firstChild !== null && !element.matches("html,body");
				layers.set(element, {
					element,
					outer,
					scroll: clips || element === document.scrollingElement ? scrollOf(element) : void 0,
					pinnedAt: position === "sticky" ? element.getBoundingClientRect() : void 0,
					isFixed: position === "fixed",
					clips,
					isLeaving: animationName.startsWith("xyz-out") || Boolean(outer?.isLeaving)
				});
			}
			return layers.get(element);
		};
	}
	/** The browser scrolls by itself to make up for content that comes or goes. That is part of the change, and was never drawn. */
	var scrolledBy = (distance, mostByChange) => Math.abs(distance) <= mostByChange ? 0 : distance;
	/**
	* How far scrolling has moved an element since its layer was read, so that no scroll listener is needed.
	* `moved` is the height of what the change has moved, in px.
	*/
	function scrolledSince({ element, outer, pinnedAt, isFixed }, moved) {
		if (isFixed || !outer) return {
			x: 0,
			y: 0
		};
		const shift = scrolledSince(outer, moved);
		if (outer.scroll) {
			const [then, now] = [outer.scroll, scrollOf(outer.element)];
			shift.x -= scrolledBy(now.scrollLeft - then.scrollLeft, Math.abs(now.scrollWidth - then.scrollWidth));
			shift.y -= scrolledBy(now.scrollTop - then.scrollTop, Math.abs(now.scrollHeight - then.scrollHeight) + moved);
		}
		if (!pinnedAt || !(shift.x || shift.y) || !element.checkVisibility()) return shift;
		const { x, y } = element.getBoundingClientRect();
		return {
			x: x - pinnedAt.x,
			y: y - pinnedAt.y
		};
	}
	/** The elements that cut an element off at their edges, innermost first. */
	function clippersOf({ outer, isFixed }) {
		if (isFixed || !outer) return [];
		return [...outer.clips ? [outer.element] : [], ...clippersOf(outer)];
	}
	/** Whether anything around an element has been scrolled since its layer was read. `checked` spares asking twice. */
	function hasScrolled({ outer }, checked) {
		if (!outer || checked.has(outer)) return false;
		checked.add(outer);
		const { scroll, element } = outer;
		const isMoved = scroll && (scroll.scrollTop !== element.scrollTop || scroll.scrollLeft !== element.scrollLeft);
		return Boolean(isMoved) || hasScrolled(outer, checked);
	}
	// src/runtime/parts/shared/sighting.ts
	/** In px. An allowance for the margins and gaps that come and go with an element. */
	var MARGINS = 48;
	var CORNERS = [
		"top-left",
		"top-right",
		"bottom-right",
		"bottom-left"
	];
	/** A pill's radius of 9999px is drawn as half of its shorter side, and only that can be animated evenly. */
	function radiiOf(element, { width, height }) {
		const style = styleOf(element);
		if (style.borderRadius === "0px") return [
			0,
			0,
			0,
			0
		];
		const shorter = Math.min(width, height);
		return CORNERS.map((corner) => {
			const radius = style.getPropertyValue(`border-${corner}-radius`);
			return Math.min(shorter / 2, (parseFloat(radius) || 0) * (radius.includes("%") ? shorter / 100 : 1));
		});
	}
	/** A picture often gets its round corners from a frame of its own size. */
	function drawnRadiiOf(layer, box) {
		const ofFrame = layer.outer?.clips && Math.abs(layer.outer.element.getBoundingClientRect().width - box.width) < 1 ? radiiOf(layer.outer.element, box) : [];
		return radiiOf(layer.element, box).map((radius, corner) => Math.max(radius, ofFrame[corner] ?? 0));
	}
	function sight(element, readLayer, course) {
		const box = element.getBoundingClientRect();
		const layer = readLayer(element);
		return {
			box,
			layer,
			radii: drawnRadiiOf(layer, box),
			course,
			progress: progressOn(course)
		};
	}
	/** Where the element would be drawn now, had nothing happened but its own course. */
	function boxOnCourse({ box, course, progress }) {
		const share = progressOn(course) - progress;
		const moved = (key) => box[key] + share * (course?.distance[key] ?? 0);
		return {
			x: moved("x"),
			y: moved("y"),
			width: moved("width"),
			height: moved("height")
		};
	}
	/** The same with scrolling allowed for. `successor` is the element that takes over from it. */
	function boxByNow(sighting, successor) {
		const box = boxOnCourse(sighting);
		const scrolled = scrolledSince(sighting.layer, box.height + successor.getBoundingClientRect().height + MARGINS);
		return {
			...box,
			x: box.x + scrolled.x,
			y: box.y + scrolled.y
		};
	}
	/** Brings only the box up to date, which is quick. True if something other than its own course has moved it. */
	function resight(sighting) {
		const { element } = sighting.layer;
		const [expected, box] = [boxOnCourse(sighting), element.getBoundingClientRect()];
		if ([
			"x",
			"y",
			"width",
			"height"
		].every((key) => Math.abs(box[key] - expected[key]) < .5) || !element.checkVisibility()) return false;
		sighting.course?.onDrift?.();
		sighting.box = box;
		sighting.progress = progressOn(sighting.course);
		return true;
	}
	/** How much of a box is cut off by what is around an element: at the top, right, bottom and left, in px. */
	function cutOffFrom({ x, y, width, height }, layer) {
		const edges = clippersOf(layer).filter((element) => element.checkVisibility()).map((element) => element.getBoundingClientRect()).map(({ top, right, bottom, left }) => [
			top - y,
			x + width - right,
			y + height - bottom,
			left - x
		]);
		return [
			0,
			1,
			2,
			3
		].map((side) => Math.max(0, ...edges.map((each) => each[side])));
	}
	// src/runtime/parts/shared/glide.ts
	/** Scaling costs no layout, but would distort content, borders and round corners. */
	var canBeScaled = (element, radii) => element.matches(":empty:not(img,video,canvas,svg,input,iframe)") && styleOf(element).backgroundImage === "none" && !lengthIn(element, "border-top-width") && radii.every((radius) => radius === 0);
	/** It takes the real size, so that nothing in it is stretched. Its margins keep the room that it takes the same. */
	function resizingOf(element, from, to) {
		const own = lengthIn(element, "margin-bottom");
		const rival = marginBeside(element, "bottom");
		const below = from.height > to.height && own <= rival ? 0 : Math.max(own, rival);
		const edgesOf = (...sides) => sumOf(element, ...sides.flatMap((side) => [`padding-${side}`, `border-${side}-width`]));
		const isTooSmall = ({ width, height }) => width < edgesOf("left", "right") || height < edgesOf("top", "bottom");
		return [from, to].map((box) => ({
			...isTooSmall(box) && {
				padding: 0,
				borderWidth: 0
			},
			...fixedAt(box),
			marginLeft: styleOf(element).marginLeft,
			marginRight: `${lengthIn(element, "margin-right") + to.width - box.width}px`,
			marginBottom: `${below + to.height - box.height}px`,
			objectFit: styleOf(element).objectFit.replace("fill", "cover")
		}));
	}
	/** A card passes over the others. An empty element, such as the highlight of a tab, may have to stay behind its label. */
	function raise(element) {
		const { position, zIndex } = styleOf(element);
		if (zIndex !== "auto" || element.matches(":empty:not(img)")) return;
		return element.animate({
			position: position.replace("static", "relative"),
			zIndex: 1
		}, { fill: "forwards" });
	}
	/** The first of the results moves it. An ancestor may be scaled, as a dialog is while it opens. */
	function glide(element, start, end, pace) {
		const toOwnPixels = distortionOf(element.parentElement).inverse();
		const [scaleX, scaleY] = [Math.hypot(toOwnPixels.a, toOwnPixels.b), Math.hypot(toOwnPixels.c, toOwnPixels.d)];
		const to = boxOf$1(element, toOwnPixels);
		const from = {
			...to,
			width: start.box.width * scaleX,
			height: start.box.height * scaleY
		};
		const composite = styleOf(element).translate === "none" ? "replace" : "add";
		const raised = raise(element);
		let resize;
		if (differsInSize(from, to)) {
			const frames = canBeScaled(element, [...start.radii, ...end.radii]) ? [{ scale: `${from.width / to.width || 1} ${from.height / to.height || 1}` }, { scale: 1 }] : resizingOf(element, from, to);
			resize = element.animate(frames, pace);
		}
		const borderRadius = [start.radii.map((radius) => radius * scaleX), end.radii].map((radii) => `${radii.join("px ")}px`);
		const round = borderRadius[0] === borderRadius[1] ? void 0 : element.animate({ borderRadius }, pace);
		function offsetTo({ box }, direction) {
			resize?.effect.updateTiming({ direction });
			const { x, y, width, height } = element.getBoundingClientRect();
			return toOwnPixels.transformPoint({
				x: box.x + (box.width - width) / 2 - x,
				y: box.y + (box.height - height) / 2 - y
			});
		}
		const [last, first] = [offsetTo(end, "reverse"), offsetTo(start, "normal")];
		const framesFrom = (x, y) => ({ translate: [`${x}px ${y}px`, `${last.x}px ${last.y}px`] });
		const move = element.animate(framesFrom(first.x, first.y), {
			...pace,
			composite
		});
		const error = offsetTo(start, "normal");
		move.effect.setKeyframes(framesFrom(first.x + error.x, first.y + error.y));
		return [
			move,
			resize,
			round,
			raised
		].filter((each) => each !== void 0);
	}
	// src/runtime/parts/shared/stand-in.ts
	/** What can change in an element and in its descendants while its size does. */
	var CHANGING = [
		"width",
		"height",
		"top",
		"right",
		"bottom",
		"left",
		"grid-template-columns",
		"grid-template-rows"
	];
	/** In px. It leaves room for a shadow on the sides that nothing cuts off. */
	var UNCUT = -100;
	var FILLS_HOST = "position:absolute;inset:0;margin:0;box-sizing:border-box;width:100%;height:100%;min-width:0;min-height:0;max-width:none;max-height:none;transform:none;translate:none;scale:none;rotate:none;";
	function copyStyle(from, { style }, names = from) {
		for (const name of names) if (!name.startsWith("--")) style.setProperty(name, from.getPropertyValue(name));
	}
	function pictureOfPseudo(element, name) {
		const style = getComputedStyle(element, name);
		if (/^(none|normal)$/.test(style.content)) return [];
		const picture = document.createElement("span");
		copyStyle(style, picture);
		picture.textContent = /^"(.*?)"/.exec(style.content)?.[1] ?? "";
		return [picture];
	}
	/** A copy of a custom element or of an iframe would run its code again, and one of a video or a canvas would be blank. */
	function shellOf(element) {
		if (element instanceof HTMLVideoElement || element instanceof HTMLCanvasElement) {
			const [width, height] = element instanceof HTMLVideoElement ? [element.videoWidth, element.videoHeight] : [element.width, element.height];
			const canvas = Object.assign(document.createElement("canvas"), {
				width,
				height
			});
			if (width && height) canvas.getContext("2d").drawImage(element, 0, 0);
			return canvas;
		}
		const shell = /-|^(iframe|object|embed|audio|script)$/.test(element.localName) ? document.createElement("div") : element.cloneNode();
		for (const { name } of [...shell.attributes]) if (/^(on|autofocus|popover)/.test(name)) shell.removeAttribute(name);
		return element instanceof HTMLImageElement ? Object.assign(shell, {
			loading: "eager",
			decoding: "sync"
		}) : shell;
	}
	/** `pairs` gets each element with its picture. */
	function pictureOf(element, pairs) {
		const picture = shellOf(element);
		pairs.set(element, picture);
		copyStyle(styleOf(element), picture);
		Object.assign(picture.style, {
			animation: "none",
			transition: "none",
			pointerEvents: "none"
		});
		const children = [...element.childNodes].map((node) => node instanceof Element ? pictureOf(node, pairs) : node.cloneNode());
		picture.append(...pictureOfPseudo(element, "::before"), ...children, ...pictureOfPseudo(element, "::after"));
		return picture;
	}
	var frameAt = ({ box, radii, cut }, isCut, scale = 1) => ({
		width: `${box.width / scale}px`,
		height: `${box.height / scale}px`,
		transform: `translate(${box.x}px,${box.y}px) scale(${scale})`,
		borderRadius: `${radii.join("px ")}px`,
		...isCut && { clipPath: `inset(${cut.map((length) => length / scale || UNCUT).join("px ")}px)` }
	});
	/** Whether an ancestor is on its way somewhere itself, as a dialog that slides in is. */
	var isCarried = (element) => ancestorsOf(element).some((each) => {
		const { transform, translate } = styleOf(each);
		return translate !== "none" || !new DOMMatrix(transform).isIdentity;
	});
	function showOnTop(element, travel, start, end) {
		const pairs = /* @__PURE__ */ new Map();
		const picture = pictureOf(element, pairs);
		pairs.delete(element);
		const isPlain = styleOf(element).boxShadow === "none" && styleOf(element).borderWidth === "0px" && pairs.size === 0;
		picture.style.cssText += `${FILLS_HOST}border-radius:${isPlain ? 0 : "inherit"}`;
		const host = Object.assign(document.createElement("div"), {
			popover: "manual",
			inert: true
		});
		host.style.cssText = "all:initial;position:fixed;top:0;left:0;transform-origin:0 0;pointer-events:none";
		if (isPlain) host.style.overflow = "clip";
		host.attachShadow({ mode: "closed" }).append(picture);
		document.documentElement.append(host);
		host.showPopover();
		const isCut = [...start.cut, ...end.cut].some(Boolean);
		const flight = host.animate([frameAt(start, isCut), frameAt(end, isCut)], {
			...travel.effect.getTiming(),
			fill: "both"
		});
		let frame = 0;
		function follow() {
			cancelAnimationFrame(frame);
			frame = requestAnimationFrame(follow);
			const box = element.getBoundingClientRect();
			const progress = travel.effect.getComputedTiming().progress ?? 1;
			const cut = start.cut.map((first, side) => first + (end.cut[side] - first) * progress);
			const scale = box.width / element.offsetWidth || 1;
			const now = frameAt({
				box,
				cut,
				radii: radiiOf(element, box)
			}, isCut, scale);
			pairs.forEach((each, original) => copyStyle(styleOf(original), each, CHANGING));
			flight.effect.setKeyframes([now, now]);
		}
		if (isCarried(element) || pairs.size > 0 && differsInSize(start.box, end.box)) follow();
		return {
			follow,
			remove() {
				cancelAnimationFrame(frame);
				flight.cancel();
				host.remove();
			}
		};
	}
	// src/runtime/parts/shared/travel.ts
	/** An animation hides it, as its inline style and its opacity belong to the page and the phrase. */
	var UNSEEN = { filter: ["opacity(0)", "opacity(0)"] };
	/** What ends each travel that is under way. */
	var stops = /* @__PURE__ */ new WeakMap();
	/** Its own entrance or exit, and those of the elements nested in it. Loops are left alone. */
	var ownMotionOf = (element) => element.getAnimations({ subtree: true }).filter((animation) => animation.animationName?.startsWith("xyz-") && animation.timeline === document.timeline && timingOf(animation).iterations !== 1e400);
	/** Hides an element that is playing its exit, as another has taken its place. The result shows it again. */
	function standAside(element) {
		for (const animation of ownMotionOf(element)) animation.finish();
		const hidden = element.animate(UNSEEN, { fill: "forwards" });
		return () => hidden.cancel();
	}
	/** Whether the way leads out of or into something that would cut the element off, cover it or fade it. */
	function needsStandIn(element, from, to) {
		const [before, after] = [clippersOf(from), clippersOf(to)];
		const isFading = (each) => styleOf(each).opacity !== "1" && !each.contains(from.outer.element);
		return before.length !== after.length || before.some((clipper, index) => clipper !== after[index]) || ancestorsOf(element).some(isFading);
	}
	/** Starts an element's travel, unless it would stay where it is or motion is off. Returns the pace that it took. */
	function travel(element, source, earlierPace) {
		const start = boxByNow(source, element);
		const own = timingFor(element);
		const pace = own.duration > 0 && earlierPace && !element.closest("[xyz],[data-xyz]") ? earlierPace : own;
		stops.get(source.layer.element)?.();
		stops.get(element)?.();
		if (pace.duration === 0) return;
		const entrance = ownMotionOf(element).map((animation) => ({
			animation,
			time: animation.currentTime
		}));
		for (const { animation } of entrance) animation.currentTime = Number(animation.effect.getComputedTiming().endTime);
		const end = element.getBoundingClientRect();
		const distance = {
			x: end.x - start.x,
			y: end.y - start.y,
			width: end.width - start.width,
			height: end.height - start.height
		};
		if (!Object.values(distance).some((length) => differs(length, 0))) {
			for (const { animation, time } of entrance) animation.currentTime = time;
			return;
		}
		for (const { animation } of entrance) animation.finish();
		const layer = createLayerReader()(element);
		const from = {
			box: start,
			radii: source.radii,
			cut: cutOffFrom(start, source.layer)
		};
		const to = {
			box: end,
			radii: drawnRadiiOf(layer, end),
			cut: cutOffFrom(end, layer)
		};
		const animations = glide(element, from, to, pace);
		const course = courseOf(animations[0], distance);
		const undos = [() => animations.forEach((animation) => animation.cancel())];
		if (needsStandIn(element, source.layer, layer)) {
			const { follow, remove } = showOnTop(element, course.animation, from, to);
			course.onDrift = follow;
			undos.push(remove);
			animations.push(element.animate(UNSEEN, { fill: "forwards" }));
		}
		const stop = () => undoAll(undos);
		travels.set(element, course);
		stops.set(element, stop);
		undos.push(() => travels.delete(element));
		course.animation.finished.then(stop, stop);
		return pace;
	}
	// src/runtime/parts/shared/names.ts
	var SHARED = "data-xyz-shared";
	/** In ms. A framework may take a moment between removing one element and adding the next. */
	var MEMORY = 1e3;
	function isDrawn(element) {
		if (!element.checkVisibility()) return false;
		const { visibility, opacity, animationName } = styleOf(element);
		return visibility === "visible" && (opacity !== "0" || animationName !== "none");
	}
	/** Notes how the latest element of each name is drawn. */
	function noteAll({ root, names }, readLayer = createLayerReader()) {
		const courses = findCourses(root, new Set([...names.values()].flatMap(({ shown }) => shown)));
		for (const name of names.values()) {
			const latest = name.shown.at(-1);
			if (!latest || !isDrawn(latest) || readLayer(latest).isLeaving) continue;
			if (name.last?.course?.onDrift && name.last.course === travels.get(latest)) resight(name.last);
			name.last = sight(latest, readLayer, courses.get(latest));
		}
	}
	/** Keeps the notes true while things move. False once nothing does, but on a known course. */
	function followMovement(registry) {
		const sightings = [...registry.names.values()].flatMap(({ shown, last }) => shown.length > 0 && last || []);
		const checked = /* @__PURE__ */ new Set();
		if (!sightings.some(({ layer }) => hasScrolled(layer, checked))) return sightings.filter(resight).length > 0;
		noteAll(registry);
		return true;
	}
	/** Brings a name's list up to date. `moved` are the nodes that have just been inserted. */
	function findHandover(name, present, moved) {
		const from = name.shown.at(-1);
		name.shown = [.../* @__PURE__ */ new Set([...name.shown.filter((element) => present.includes(element)), ...present])];
		const to = name.shown.at(-1);
		if (performance.now() - (name.goneSince ?? 1e400) > MEMORY) name.last = void 0;
		name.goneSince = to ? void 0 : name.goneSince ?? performance.now();
		const isAnother = to !== from && to !== name.last?.layer.element;
		if (to && (isAnother || moved.some((node) => node.contains(to)))) return {
			name,
			from,
			to
		};
	}
	function shownByName({ root, replaced }, readLayer) {
		const isShown = (element) => isDrawn(element) && !readLayer(element).isLeaving;
		for (const [element, showAgain] of replaced) {
			if (isDrawn(element) && !isShown(element)) continue;
			replaced.delete(element);
			showAgain();
		}
		return groupBy([...root.querySelectorAll(`[${SHARED}]:not([${SHARED}=false])`)].filter(isShown), (element) => element.getAttribute(SHARED));
	}
	/** Finds what has been shown, hidden or moved, and sends each new holder of a name on its way. */
	function followChanges(registry, moved) {
		const { names, replaced } = registry;
		const readLayer = createLayerReader();
		const present = shownByName(registry, readLayer);
		for (const key of present.keys()) if (!names.has(key)) names.set(key, { shown: [] });
		const handovers = [...names].flatMap(([key, name]) => findHandover(name, present.get(key) ?? [], moved) ?? []);
		for (const [key, { last, shown }] of names) if (!last && shown.length === 0) names.delete(key);
		for (const { name, from, to } of handovers) {
			if (!name.last || document.readyState === "loading") continue;
			const pace = travel(to, name.last, name.pace);
			name.pace = pace ?? name.pace;
			if (pace && from && from !== to && isDrawn(from) && readLayer(from).isLeaving) replaced.set(from, standAside(from));
		}
		noteAll(registry, handovers.length > 0 ? void 0 : readLayer);
	}
	// src/runtime/parts/shared/watch.ts
	/** The page often changes in answer to these, or after them, so the elements are noted at once. */
	var INPUTS = [
		"pointerdown",
		"click",
		"keydown",
		"input",
		"submit",
		"scrollend"
	];
	/** These start a scroll, which is then followed frame by frame. */
	var SCROLL_STARTS = ["wheel", "touchmove"];
	/** These may show, hide or move an element with no change in the document. */
	var CHANGES = [
		"change",
		"toggle",
		"hashchange",
		"resize",
		"load",
		"animationstart",
		"transitionrun",
		"xyz:start"
	];
	/** Noting stops after this many frames without movement. A new animation shows none in its first. */
	var CALM_FRAMES = 3;
	/** The only shared element of a page may be replaced, which stops and starts the watch. So this outlives it. */
	var registries = /* @__PURE__ */ new WeakMap();
	var knownSizes = /* @__PURE__ */ new WeakMap();
	/** Around an element that is changing its size, rounding makes others tremble by a fraction of a pixel. */
	function hasNewSize({ target, contentRect }) {
		const known = knownSizes.get(target);
		const isNew = !known || differsInSize(known, contentRect);
		if (isNew) knownSizes.set(target, contentRect);
		return isNew;
	}
	/** Lists and frameworks start their own motion a few microtasks after a change, and a travel must allow for it. */
	async function afterOthers() {
		for (let turn = 0; turn < 4; turn++) await Promise.resolve();
	}
	var watch = /* @__PURE__ */ shared((root) => {
		const registry = registries.get(root) ?? {
			root,
			names: /* @__PURE__ */ new Map(),
			replaced: /* @__PURE__ */ new Map()
		};
		registries.set(root, registry);
		const moved = [];
		const observed = /* @__PURE__ */ new Set();
		let isAsked = false;
		let isStopped = false;
		let frame = 0;
		let calmFrames = 0;
		function noteInNextFrame() {
			frame ||= requestAnimationFrame(() => {
				frame = 0;
				calmFrames = followMovement(registry) ? 0 : calmFrames + 1;
				if (calmFrames < CALM_FRAMES) noteInNextFrame();
			});
		}
		/** An element that CSS alone shows or hides changes its size, and so may one that moves it. A traveller's is no news. */
		function observeSizes() {
			const resting = [...root.querySelectorAll(`[${SHARED}]`)].filter((element) => !travels.has(element));
			const wanted = new Set(resting.flatMap((each) => [
				each,
				each.parentElement ?? each,
				document.documentElement
			]));
			for (const element of observed) if (!wanted.has(element) && observed.delete(element)) sizes.unobserve(element);
			for (const element of wanted) if (!observed.has(element) && observed.add(element)) sizes.observe(element);
		}
		function keepNoting() {
			calmFrames = 0;
			if (!isStopped && registry.names.size > 0) noteInNextFrame();
		}
		function update() {
			followChanges(registry, moved.splice(0));
			keepNoting();
		}
		function updateSoon() {
			if (isAsked) return;
			isAsked = true;
			afterOthers().then(() => {
				isAsked = false;
				update();
				if (!isStopped) observeSizes();
			});
		}
		const sizes = new ResizeObserver((entries) => {
			if (entries.filter(hasNewSize).length === 0) return;
			update();
			for (const element of observed) if (travels.has(element) && observed.delete(element)) sizes.unobserve(element);
			requestAnimationFrame(() => isStopped || observeSizes());
		});
		const changes = new MutationObserver((records) => {
			for (const { addedNodes } of records) moved.push(...addedNodes);
			updateSoon();
		});
		changes.observe(root, {
			subtree: true,
			childList: true,
			attributes: true
		});
		const stops = [
			...INPUTS.map((type) => listen(window, type, () => isAsked || noteAll(registry), { capture: true })),
			...SCROLL_STARTS.map((type) => listen(window, type, keepNoting, {
				capture: true,
				passive: true
			})),
			...CHANGES.map((type) => listen(window, type, updateSoon, { capture: true }))
		];
		updateSoon();
		return () => {
			isStopped = true;
			changes.disconnect();
			sizes.disconnect();
			cancelAnimationFrame(frame);
			undoAll(stops);
			updateSoon();
		};
	});
	// src/runtime/entries/parts.generated.ts
	var ALL_PARTS = [
		part$10,
		part$9,
		part$8,
		part$7,
		part$6,
		part$5,
		part$4,
		part$3,
		part$2,
		{
			name: "shared",
			attribute: SHARED,
			wire: (element) => canAnimate() ? watch(element.getRootNode()) : () => {}
		},
		{ name: "spring" }
	];
	/** The parts that act in `enter`, `leave` and the other calls of the core. */
	var CALL_PARTS = [
		part$10,
		part$9,
		part$8,
		part$2
	];
	/** Those, and the ones that act only in `swap`. */
	var SWAP_PARTS = [
		part$10,
		part$9,
		part$8,
		part$7,
		part$2
	];
	/** The parts that act in every transition. */
	var TRANSITION_PARTS = [
		part$9,
		part$8,
		part$2
	];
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
	/**
	* Works out the CSS easing and the duration of a spring, for `--xyz-ease` and `--xyz-duration` or any other animation.
	*
	* @example
	* const { easing, duration } = spring({ tension: 300, friction: 10 });
	*/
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
	/**
	* Joins strings, arrays and `{ word: condition }` objects into a value for the `xyz` attribute.
	*
	* @example
	* xyz('fade', { up: true, down: false }); // 'fade up'
	*/
	var xyz = (...values) => phrasesIn(values).filter(Boolean).join(" ");
	// src/runtime/entries/calls.generated.ts
	/**
	* Hides elements until they are scrolled into view, and then plays their entrance. Returns a function that stops it.
	*
	* @example
	* const stop = reveal('.card', { xyz: 'fade down', repeat: true });
	*/
	var reveal = /* @__PURE__ */ withParts(TRANSITION_PARTS, reveal$1);
	/**
	* Animates the children of a container whenever any code adds, removes or reorders them. Returns a function that stops
	* it.
	*
	* @example
	* const stop = group('#tasks', { xyz: 'fade small' });
	*/
	var group = /* @__PURE__ */ withParts(TRANSITION_PARTS, group$1);
	/**
	* Plays an animation once on a visible element, to draw attention to it. The promise resolves to `true` at the end, or
	* to `false` if another `play` or an exit interrupts it.
	*
	* @example
	* await play('#password', { xyz: 'shake' });
	*/
	var play = /* @__PURE__ */ withParts(TRANSITION_PARTS, play$1);
	// src/runtime/index.ts
	var runtime_exports = /* @__PURE__ */ __exportAll({
		appear: () => appear,
		enter: () => enter,
		group: () => group,
		init: () => init,
		leave: () => leave,
		play: () => play,
		reveal: () => reveal,
		sequence: () => sequence,
		split: () => split,
		spring: () => spring,
		swap: () => swap,
		toggle: () => toggle,
		xyz: () => xyz
	}, 1);
	/**
	* Shows an element like `enter`, but in the mode `appear`, which is for the first time that it is shown.
	*
	* @example
	* await appear('.card', { xyz: 'fade down stagger' });
	*/
	var appear = /* @__PURE__ */ withParts(CALL_PARTS, appear$1);
	/**
	* Shows an element and plays its entrance. The promise resolves to `true` at the end, or to `false` if a later call
	* interrupts it.
	*
	* @example
	* await enter('#menu');
	*/
	var enter = /* @__PURE__ */ withParts(CALL_PARTS, enter$1);
	/**
	* Plays the exit of an element and then hides it. The promise resolves to `true` at the end, or to `false` if a later
	* call interrupts it.
	*
	* @example
	* await leave('#toast', { remove: true });
	*/
	var leave = /* @__PURE__ */ withParts(CALL_PARTS, leave$1);
	/**
	* Hides one element and shows another. The promise resolves to `true` at the end, or to `false` if a later call
	* interrupts it.
	*
	* @example
	* await swap('#login', '#welcome', { mode: 'out-in' });
	*/
	var swap = /* @__PURE__ */ withParts(SWAP_PARTS, swap$1);
	/**
	* Shows an element that is hidden or leaving, and hides any other. Pass `true` to always show, or `false` to always
	* hide.
	*
	* @example
	* button.onclick = () => toggle('#menu');
	*/
	var toggle = /* @__PURE__ */ withParts(CALL_PARTS, toggle$1);
	/**
	* Makes the `data-xyz-*` attributes work, also on elements that are added later. Returns a function that stops it.
	*
	* @example
	* const stop = init();
	*/
	var init = /* @__PURE__ */ withParts(/* @__PURE__ */ ALL_PARTS.concat(toggleButtons, savedPages), init$1);
	// src/runtime/entries/page.ts
	var page = globalThis;
	/** A second copy, as from a tag that Turbo runs again, would make each button toggle twice. */
	var isLoaded = () => Boolean(page.XYZ?.init);
	var hasDocument = () => typeof document !== "undefined";
	// src/runtime/entries/global.ts
	var stopCore = page.xyzParts?.stop;
	if (stopCore || !isLoaded()) {
		stopCore?.();
		page.xyzParts = void 0;
		page.XYZ = { ...runtime_exports };
		if (hasDocument()) {
			init();
			checkPhrases();
		}
	}
})();
