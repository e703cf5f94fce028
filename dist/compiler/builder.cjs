// \0rolldown/runtime.js
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __commonJSMin = (cb, mod) => () => (mod || (cb((mod = { exports: {} }).exports, mod, mod.exports), cb = null), mod.exports);
var __exportAll = (all, flags) => {
	let target = Object.setPrototypeOf({}, null);
	for (var name in all) __defProp(target, name, {
		get: all[name],
		enumerable: true
	});
	if (!(flags & 1)) __defProp(target, Symbol.toStringTag, { value: "Module" });
	return flags & 2 ? target : Object.preventExtensions(target);
};
var __copyProps = (to, from, except, desc) => {
	if (from && typeof from === "object" || typeof from === "function") {
		for (let key of __getOwnPropNames(from)) if (!__hasOwnProp.call(to, key) && key !== except) {
			desc = __getOwnPropDesc(from, key);
			__defProp(to, key, {
				get: desc && desc.get && !desc.configurable ? desc.get : () => from[key],
				enumerable: !desc || desc.enumerable
			});
		}
	}
	return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(isNodeMode || !mod || !mod.__esModule || !__hasOwnProp.call(mod, "default") ? __defProp(target, "default", {
	value: mod,
	enumerable: true
}) : target, mod));
let node_path = require("node:path");
let node_util = require("node:util");
let node_fs = require("node:fs");
let fs = require("fs");
let path = require("path");
let url = require("url");
let module$1 = require("module");
let node_buffer = require("node:buffer");
node_path = __toESM(node_path, 1);
fs = __toESM(fs, 1);
// src/compiler/files/watch.ts
/** On Windows, the way to another drive is an absolute path. */
function isInside(folder, path, paths = node_path.default) {
	const way = paths.relative(folder, path);
	return way.split(paths.sep)[0] !== ".." && !paths.isAbsolute(way);
}
/**
* webpack ignores the glob, and watches all below a folder. The project's own folder also holds the output and the
* caches, so that each build would start the next. In its place come those below it that have a scanned file.
*/
function watchableParts({ dir, glob }, files) {
	if (!glob) return [];
	if (!isInside(dir, process.cwd())) return [{
		dir,
		glob
	}];
	const paths = files.filter((file) => isInside(dir, file)).map((file) => (0, node_path.relative)(dir, file).split(node_path.sep));
	const folders = new Set(paths.filter((segments) => segments.length > 1).map(([first]) => (0, node_path.join)(dir, first)));
	const rest = glob.startsWith("**") ? glob : glob.slice(glob.indexOf("/") + 1);
	return [...folders].flatMap((folder) => watchableParts({
		pattern: "",
		dir: folder,
		glob: rest
	}, files));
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
/** A sentence that offers the nearest choice, with a space after it. It is empty unless that choice is close. */
function hintFor(word, choices) {
	const { choice, isClose } = nearest(word, choices);
	return isClose ? `Did you mean "${choice}"? ` : "";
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
// src/compiler/check-options.ts
var isText = (value) => typeof value === "string" && value.trim() !== "";
var isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
var isWidth = (value) => typeof value === "string" ? /^\d+(\.\d+)?(px|r?em)$/.test(value) : Number.isFinite(value) && value >= 0;
var CHECKS = {
	content: {
		isValid: (value) => Array.isArray(value) && value.every(isText) && value.some((glob) => !glob.startsWith("!")),
		expected: "a list of one or more globs, such as ['src/**/*.html']"
	},
	safelist: {
		isValid: (value) => Array.isArray(value) && value.every((entry) => isText(entry) || entry instanceof RegExp),
		expected: "a list of strings and patterns, such as ['fade up', /^duration-/]"
	},
	phrases: {
		isValid: (value) => isRecord(value) && Object.values(value).every(isText),
		expected: "an object of phrases, such as { pop: 'fade small' }"
	},
	breakpoints: {
		isValid: (value) => isRecord(value) && Object.entries(value).every(([name, width]) => Object.hasOwn(BREAKPOINTS, name) && isWidth(width)),
		expected: `widths in px, em or rem for any of ${Object.keys(BREAKPOINTS).join(", ")}, such as { md: '50rem' }`
	},
	strict: {
		isValid: (value) => typeof value === "boolean",
		expected: "true or false"
	},
	maxFileSize: {
		isValid: (value) => typeof value === "number" && value > 0,
		expected: "a number of bytes"
	}
};
var badValue = (what, given, expected) => /* @__PURE__ */ new TypeError(`xyz: bad ${what}; use ${expected}. It was ${(0, node_util.inspect)(given, { breakLength: 1e400 })}.`);
function checkOptions(options) {
	if (!isRecord(options)) throw badValue("options", options, "an object, such as { content: ['src/**'] }");
	const names = Object.keys(CHECKS);
	for (const [name, value] of Object.entries(options)) {
		if (!names.includes(name)) throw new TypeError(`xyz: unknown option "${name}". ${hintFor(name, names)}The options are ${names.join(", ")}.`);
		const { isValid, expected } = CHECKS[name];
		if (value !== void 0 && !isValid(value)) throw badValue(`option "${name}"`, value, expected);
	}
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
/** In a media query, `em` and `rem` are the browser's font size. */
var toPixels = (width) => parseFloat(width) * (width.endsWith("em") ? 16 : 1);
/** Each prefix with its media query, in rising precedence: the prefix that covers fewer widths wins. */
function queriesFor(ownWidths = {}) {
	const widths = Object.entries(BREAKPOINTS).map(([name, usual]) => {
		const width = ownWidths[name] ?? usual;
		return {
			name,
			width: typeof width === "number" ? `${width}px` : width
		};
	}).sort((a, b) => toPixels(a.width) - toPixels(b.width));
	return new Map([...widths.map(({ name, width }) => [`max-${name}`, `not all and (min-width: ${width})`]).reverse(), ...widths.map(({ name, width }) => [name, `(min-width: ${width})`])]);
}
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
/** A name without a mode, and with each. */
var formsOf = (name) => [name, ...MODES.map((mode) => inMode(name, mode))];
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
/** Why the value in a word's brackets is refused, if that is what keeps it from being a token. */
function valueProblem(word) {
	const { utility, level } = partsOf(word);
	const amount = utility && level && otherAmount(utility, level);
	return typeof amount === "object" ? amount.problem : void 0;
}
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
var allFormsOf = (name) => [...formsOf(name), ...POINTER_STATES.map((state) => inMode(name, state))];
/** For a sheet that is made on demand. `ownWords` are the project's own tokens. */
function explainUnknown(word, ownWords) {
	const problem = valueProblem(word);
	if (problem) return {
		message: `bad value in "${shorten(word)}": ${problem}.`,
		isClose: true
	};
	const level = /-([\d.]+%?|\[.*)$/.exec(word.slice(0, 60))?.[0];
	const unlisted = level ? Object.keys(UTILITIES).flatMap((utility) => allFormsOf(utility + level)) : [];
	return suggest(word, [...ownWords, ...unlisted.filter(parseToken)]);
}
var explainClash = ({ loser, winner, kind }) => kind === "blinks" ? `"${loser.text}" beside "${winner.text}" makes the element blink, because "${winner.text}" also plays the other words there and back. Put "${winner.text}" on an element inside it, or use "flash" to blink on purpose.` : `"${loser.text}" and "${winner.text}" cancel each other, and "${winner.text}" wins. Remove one, or give each a mode, as in "in-" and "out-".`;
// src/compiler/diagnose.ts
/** Finding the nearest token takes milliseconds, and nobody reads more messages than this. */
var MOST_MESSAGES = 100;
var MOST_LOOK_UPS = 300;
/** `ownTokens` are the project's named phrases, and the tokens that its CSS defines. */
function diagnose(files, ownTokens, root) {
	const own = new Set(ownTokens.flatMap(formsOf));
	/** A word of the project's that has the name of one of ours does not clash as ours would. */
	const isOwn = (token) => own.has(token) && yields(parseToken(token));
	const explained = /* @__PURE__ */ new Map();
	const problems = [];
	let unreported = 0;
	for (const { path: file, findings } of files) for (const { word, line, column, cancelled, rival, mayBeUnrelated } of findings.suspects) {
		if (rival ? isOwn(word) || isOwn(rival) : own.has(word)) continue;
		if (problems.length === MOST_MESSAGES || mayBeUnrelated && explained.size >= MOST_LOOK_UPS) {
			if (!mayBeUnrelated) unreported++;
			continue;
		}
		if (!cancelled && !explained.has(word)) explained.set(word, explainUnknown(word, ownTokens));
		if (mayBeUnrelated && !explained.get(word)?.isClose) continue;
		const message = `${(0, node_path.relative)(root, file)}:${line}:${column}: ${cancelled ?? explained.get(word).message}`;
		problems.push({
			message,
			file,
			line,
			column
		});
	}
	if (unreported) problems.push({ message: `${unreported} more problems follow. Fix those above to see them.` });
	return problems;
}
// node_modules/picomatch/lib/constants.js
var require_constants = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var WIN_SLASH = "\\\\/";
	var WIN_NO_SLASH = `[^${WIN_SLASH}]`;
	var DEFAULT_MAX_EXTGLOB_RECURSION = 0;
	/**
	* Posix glob regex
	*/
	var DOT_LITERAL = "\\.";
	var PLUS_LITERAL = "\\+";
	var QMARK_LITERAL = "\\?";
	var SLASH_LITERAL = "\\/";
	var ONE_CHAR = "(?=.)";
	var QMARK = "[^/]";
	var END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
	var START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
	var DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
	var POSIX_CHARS = {
		DOT_LITERAL,
		PLUS_LITERAL,
		QMARK_LITERAL,
		SLASH_LITERAL,
		ONE_CHAR,
		QMARK,
		END_ANCHOR,
		DOTS_SLASH,
		NO_DOT: `(?!${DOT_LITERAL})`,
		NO_DOTS: `(?!${START_ANCHOR}${DOTS_SLASH})`,
		NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`,
		NO_DOTS_SLASH: `(?!${DOTS_SLASH})`,
		QMARK_NO_DOT: `[^.${SLASH_LITERAL}]`,
		STAR: `${QMARK}*?`,
		START_ANCHOR,
		SEP: "/"
	};
	/**
	* Windows glob regex
	*/
	var WINDOWS_CHARS = {
		...POSIX_CHARS,
		SLASH_LITERAL: `[${WIN_SLASH}]`,
		QMARK: WIN_NO_SLASH,
		STAR: `${WIN_NO_SLASH}*?`,
		DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
		NO_DOT: `(?!${DOT_LITERAL})`,
		NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
		NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
		NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
		QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
		START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
		END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
		SEP: "\\"
	};
	module.exports = {
		DEFAULT_MAX_EXTGLOB_RECURSION,
		MAX_LENGTH: 65536,
		POSIX_REGEX_SOURCE: {
			__proto__: null,
			alnum: "a-zA-Z0-9",
			alpha: "a-zA-Z",
			ascii: "\\x00-\\x7F",
			blank: " \\t",
			cntrl: "\\x00-\\x1F\\x7F",
			digit: "0-9",
			graph: "\\x21-\\x7E",
			lower: "a-z",
			print: "\\x20-\\x7E ",
			punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
			space: " \\t\\r\\n\\v\\f",
			upper: "A-Z",
			word: "A-Za-z0-9_",
			xdigit: "A-Fa-f0-9"
		},
		REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
		REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
		REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
		REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
		REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
		REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
		REPLACEMENTS: {
			__proto__: null,
			"***": "*",
			"**/**": "**",
			"**/**/**": "**"
		},
		CHAR_0: 48,
		CHAR_9: 57,
		CHAR_UPPERCASE_A: 65,
		CHAR_LOWERCASE_A: 97,
		CHAR_UPPERCASE_Z: 90,
		CHAR_LOWERCASE_Z: 122,
		CHAR_LEFT_PARENTHESES: 40,
		CHAR_RIGHT_PARENTHESES: 41,
		CHAR_ASTERISK: 42,
		CHAR_AMPERSAND: 38,
		CHAR_AT: 64,
		CHAR_BACKWARD_SLASH: 92,
		CHAR_CARRIAGE_RETURN: 13,
		CHAR_CIRCUMFLEX_ACCENT: 94,
		CHAR_COLON: 58,
		CHAR_COMMA: 44,
		CHAR_DOT: 46,
		CHAR_DOUBLE_QUOTE: 34,
		CHAR_EQUAL: 61,
		CHAR_EXCLAMATION_MARK: 33,
		CHAR_FORM_FEED: 12,
		CHAR_FORWARD_SLASH: 47,
		CHAR_GRAVE_ACCENT: 96,
		CHAR_HASH: 35,
		CHAR_HYPHEN_MINUS: 45,
		CHAR_LEFT_ANGLE_BRACKET: 60,
		CHAR_LEFT_CURLY_BRACE: 123,
		CHAR_LEFT_SQUARE_BRACKET: 91,
		CHAR_LINE_FEED: 10,
		CHAR_NO_BREAK_SPACE: 160,
		CHAR_PERCENT: 37,
		CHAR_PLUS: 43,
		CHAR_QUESTION_MARK: 63,
		CHAR_RIGHT_ANGLE_BRACKET: 62,
		CHAR_RIGHT_CURLY_BRACE: 125,
		CHAR_RIGHT_SQUARE_BRACKET: 93,
		CHAR_SEMICOLON: 59,
		CHAR_SINGLE_QUOTE: 39,
		CHAR_SPACE: 32,
		CHAR_TAB: 9,
		CHAR_UNDERSCORE: 95,
		CHAR_VERTICAL_LINE: 124,
		CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
		/**
		* Create EXTGLOB_CHARS
		*/
		extglobChars(chars) {
			return {
				"!": {
					type: "negate",
					open: "(?:(?!(?:",
					close: `))${chars.STAR})`
				},
				"?": {
					type: "qmark",
					open: "(?:",
					close: ")?"
				},
				"+": {
					type: "plus",
					open: "(?:",
					close: ")+"
				},
				"*": {
					type: "star",
					open: "(?:",
					close: ")*"
				},
				"@": {
					type: "at",
					open: "(?:",
					close: ")"
				}
			};
		},
		/**
		* Create GLOB_CHARS
		*/
		globChars(win32) {
			return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
		}
	};
}));
// node_modules/picomatch/lib/utils.js
var require_utils = /* @__PURE__ */ __commonJSMin(((exports) => {
	var { REGEX_BACKSLASH, REGEX_REMOVE_BACKSLASH, REGEX_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_GLOBAL } = require_constants();
	exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
	exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
	exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
	exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
	exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
	exports.isWindows = () => {
		if (typeof navigator !== "undefined" && navigator.platform) {
			const platform = navigator.platform.toLowerCase();
			return platform === "win32" || platform === "windows";
		}
		if (typeof process !== "undefined" && process.platform) return process.platform === "win32";
		return false;
	};
	exports.removeBackslashes = (str) => {
		return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
			return match === "\\" ? "" : match;
		});
	};
	exports.escapeLast = (input, char, lastIdx) => {
		const idx = input.lastIndexOf(char, lastIdx);
		if (idx === -1) return input;
		if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
		return `${input.slice(0, idx)}\\${input.slice(idx)}`;
	};
	exports.removePrefix = (input, state = {}) => {
		let output = input;
		if (output.startsWith("./")) {
			output = output.slice(2);
			state.prefix = "./";
		}
		return output;
	};
	exports.wrapOutput = (input, state = {}, options = {}) => {
		let output = `${options.contains ? "" : "^"}(?:${input})${options.contains ? "" : "$"}`;
		if (state.negated === true) output = `(?:^(?!${output}).*$)`;
		return output;
	};
	exports.basename = (path, { windows } = {}) => {
		const segs = path.split(windows ? /[\\/]/ : "/");
		const last = segs[segs.length - 1];
		if (last === "") return segs[segs.length - 2];
		return last;
	};
}));
// node_modules/picomatch/lib/scan.js
var require_scan = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var utils = require_utils();
	var { CHAR_ASTERISK, CHAR_AT, CHAR_BACKWARD_SLASH, CHAR_COMMA, CHAR_DOT, CHAR_EXCLAMATION_MARK, CHAR_FORWARD_SLASH, CHAR_LEFT_CURLY_BRACE, CHAR_LEFT_PARENTHESES, CHAR_LEFT_SQUARE_BRACKET, CHAR_PLUS, CHAR_QUESTION_MARK, CHAR_RIGHT_CURLY_BRACE, CHAR_RIGHT_PARENTHESES, CHAR_RIGHT_SQUARE_BRACKET } = require_constants();
	var isPathSeparator = (code) => {
		return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
	};
	var depth = (token) => {
		if (token.isPrefix !== true) token.depth = token.isGlobstar ? 1e400 : 1;
	};
	/**
	* Quickly scans a glob pattern and returns an object with a handful of
	* useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
	* `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
	* with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
	*
	* ```js
	* const pm = require('picomatch');
	* console.log(pm.scan('foo/bar/*.js'));
	* { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
	* ```
	* @param {String} `str`
	* @param {Object} `options`
	* @return {Object} Returns an object with tokens and regex source string.
	* @api public
	*/
	var scan = (input, options) => {
		const opts = options || {};
		const length = input.length - 1;
		const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
		const slashes = [];
		const tokens = [];
		const parts = [];
		let str = input;
		let index = -1;
		let start = 0;
		let lastIndex = 0;
		let isBrace = false;
		let isBracket = false;
		let isGlob = false;
		let isExtglob = false;
		let isGlobstar = false;
		let braceEscaped = false;
		let backslashes = false;
		let negated = false;
		let negatedExtglob = false;
		let finished = false;
		let braces = 0;
		let prev;
		let code;
		let token = {
			value: "",
			depth: 0,
			isGlob: false
		};
		const eos = () => index >= length;
		const peek = () => str.charCodeAt(index + 1);
		const advance = () => {
			prev = code;
			return str.charCodeAt(++index);
		};
		while (index < length) {
			code = advance();
			let next;
			if (code === CHAR_BACKWARD_SLASH) {
				backslashes = token.backslashes = true;
				code = advance();
				if (code === CHAR_LEFT_CURLY_BRACE) braceEscaped = true;
				continue;
			}
			if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
				braces++;
				while (eos() !== true && (code = advance())) {
					if (code === CHAR_BACKWARD_SLASH) {
						backslashes = token.backslashes = true;
						advance();
						continue;
					}
					if (code === CHAR_LEFT_CURLY_BRACE) {
						braces++;
						continue;
					}
					if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
						isBrace = token.isBrace = true;
						isGlob = token.isGlob = true;
						finished = true;
						if (scanToEnd === true) continue;
						break;
					}
					if (braceEscaped !== true && code === CHAR_COMMA) {
						isBrace = token.isBrace = true;
						isGlob = token.isGlob = true;
						finished = true;
						if (scanToEnd === true) continue;
						break;
					}
					if (code === CHAR_RIGHT_CURLY_BRACE) {
						braces--;
						if (braces === 0) {
							braceEscaped = false;
							isBrace = token.isBrace = true;
							finished = true;
							break;
						}
					}
				}
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_FORWARD_SLASH) {
				slashes.push(index);
				tokens.push(token);
				token = {
					value: "",
					depth: 0,
					isGlob: false
				};
				if (finished === true) continue;
				if (prev === CHAR_DOT && index === start + 1) {
					start += 2;
					continue;
				}
				lastIndex = index + 1;
				continue;
			}
			if (opts.noext !== true) {
				if ((code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK) === true && peek() === CHAR_LEFT_PARENTHESES) {
					isGlob = token.isGlob = true;
					isExtglob = token.isExtglob = true;
					finished = true;
					if (code === CHAR_EXCLAMATION_MARK && index === start) negatedExtglob = true;
					if (scanToEnd === true) {
						let parens = 0;
						while (eos() !== true && (code = advance())) {
							if (code === CHAR_BACKWARD_SLASH) {
								backslashes = token.backslashes = true;
								advance();
								continue;
							}
							if (code === CHAR_LEFT_PARENTHESES) {
								parens++;
								continue;
							}
							if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
								finished = true;
								break;
							}
						}
						continue;
					}
					break;
				}
			}
			if (code === CHAR_ASTERISK) {
				if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
				isGlob = token.isGlob = true;
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_QUESTION_MARK) {
				isGlob = token.isGlob = true;
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_LEFT_SQUARE_BRACKET) {
				while (eos() !== true && (next = advance())) {
					if (next === CHAR_BACKWARD_SLASH) {
						backslashes = token.backslashes = true;
						advance();
						continue;
					}
					if (next === CHAR_RIGHT_SQUARE_BRACKET) {
						isBracket = token.isBracket = true;
						isGlob = token.isGlob = true;
						finished = true;
						break;
					}
				}
				if (scanToEnd === true) continue;
				break;
			}
			if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
				negated = token.negated = true;
				start++;
				continue;
			}
			if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
				isGlob = token.isGlob = true;
				if (scanToEnd === true) {
					let parens = 1;
					while (eos() !== true && (code = advance())) {
						if (code === CHAR_BACKWARD_SLASH) {
							backslashes = token.backslashes = true;
							advance();
							continue;
						}
						if (code === CHAR_LEFT_PARENTHESES) {
							parens++;
							continue;
						}
						if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
							finished = true;
							break;
						}
					}
					continue;
				}
				break;
			}
			if (isGlob === true) {
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
		}
		if (opts.noext === true) {
			isExtglob = false;
			isGlob = false;
		}
		let base = str;
		let prefix = "";
		let glob = "";
		if (start > 0) {
			prefix = str.slice(0, start);
			str = str.slice(start);
			lastIndex -= start;
		}
		if (base && isGlob === true && lastIndex > 0) {
			base = str.slice(0, lastIndex);
			glob = str.slice(lastIndex);
		} else if (isGlob === true) {
			base = "";
			glob = str;
		} else base = str;
		if (base && base !== "" && base !== "/" && base !== str) {
			if (isPathSeparator(base.charCodeAt(base.length - 1))) base = base.slice(0, -1);
		}
		if (opts.unescape === true) {
			if (glob) glob = utils.removeBackslashes(glob);
			if (base && backslashes === true) base = utils.removeBackslashes(base);
		}
		const state = {
			prefix,
			input,
			start,
			base,
			glob,
			isBrace,
			isBracket,
			isGlob,
			isExtglob,
			isGlobstar,
			negated,
			negatedExtglob
		};
		if (opts.tokens === true) {
			state.maxDepth = 0;
			if (!isPathSeparator(code)) tokens.push(token);
			state.tokens = tokens;
		}
		if (opts.parts === true || opts.tokens === true) {
			let prevIndex;
			for (let idx = 0; idx < slashes.length; idx++) {
				const n = prevIndex !== void 0 ? prevIndex + 1 : start;
				const i = slashes[idx];
				const value = input.slice(n, i);
				if (opts.tokens) {
					if (idx === 0 && start !== 0) {
						tokens[idx].isPrefix = true;
						tokens[idx].value = prefix;
					} else tokens[idx].value = value;
					depth(tokens[idx]);
					state.maxDepth += tokens[idx].depth;
				}
				if (i >= start) {
					parts.push(value);
					prevIndex = i;
				}
			}
			const n = prevIndex !== void 0 ? prevIndex + 1 : start;
			const value = input.slice(n);
			parts.push(value);
			if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
				tokens[tokens.length - 1].value = value;
				depth(tokens[tokens.length - 1]);
				state.maxDepth += tokens[tokens.length - 1].depth;
			}
			state.slashes = slashes;
			state.parts = parts;
		}
		return state;
	};
	module.exports = scan;
}));
// node_modules/picomatch/lib/parse.js
var require_parse = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var constants = require_constants();
	var utils = require_utils();
	/**
	* Constants
	*/
	var { MAX_LENGTH, POSIX_REGEX_SOURCE, REGEX_NON_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_BACKREF, REPLACEMENTS } = constants;
	/**
	* Helpers
	*/
	var expandRange = (args, options) => {
		if (typeof options.expandRange === "function") return options.expandRange(...args, options);
		args.sort();
		const value = `[${args.join("-")}]`;
		try {
			new RegExp(value);
		} catch (ex) {
			return args.map((v) => utils.escapeRegex(v)).join("..");
		}
		return value;
	};
	/**
	* Create the message for a syntax error
	*/
	var syntaxError = (type, char) => {
		return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
	};
	var splitTopLevel = (input) => {
		const parts = [];
		let bracket = 0;
		let paren = 0;
		let quote = 0;
		let value = "";
		let escaped = false;
		for (const ch of input) {
			if (escaped === true) {
				value += ch;
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				value += ch;
				escaped = true;
				continue;
			}
			if (ch === "\"") {
				quote = quote === 1 ? 0 : 1;
				value += ch;
				continue;
			}
			if (quote === 0) {
				if (ch === "[") bracket++;
				else if (ch === "]" && bracket > 0) bracket--;
				else if (bracket === 0) {
					if (ch === "(") paren++;
					else if (ch === ")" && paren > 0) paren--;
					else if (ch === "|" && paren === 0) {
						parts.push(value);
						value = "";
						continue;
					}
				}
			}
			value += ch;
		}
		parts.push(value);
		return parts;
	};
	var isPlainBranch = (branch) => {
		let escaped = false;
		for (const ch of branch) {
			if (escaped === true) {
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				escaped = true;
				continue;
			}
			if (/[?*+@!()[\]{}]/.test(ch)) return false;
		}
		return true;
	};
	var normalizeSimpleBranch = (branch) => {
		let value = branch.trim();
		let changed = true;
		while (changed === true) {
			changed = false;
			if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
				value = value.slice(2, -1);
				changed = true;
			}
		}
		if (!isPlainBranch(value)) return;
		return value.replace(/\\(.)/g, "$1");
	};
	var hasRepeatedCharPrefixOverlap = (branches) => {
		const values = branches.map(normalizeSimpleBranch).filter(Boolean);
		for (let i = 0; i < values.length; i++) for (let j = i + 1; j < values.length; j++) {
			const a = values[i];
			const b = values[j];
			const char = a[0];
			if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) continue;
			if (a === b || a.startsWith(b) || b.startsWith(a)) return true;
		}
		return false;
	};
	var parseRepeatedExtglob = (pattern, requireEnd = true) => {
		if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") return;
		let bracket = 0;
		let paren = 0;
		let quote = 0;
		let escaped = false;
		for (let i = 1; i < pattern.length; i++) {
			const ch = pattern[i];
			if (escaped === true) {
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				escaped = true;
				continue;
			}
			if (ch === "\"") {
				quote = quote === 1 ? 0 : 1;
				continue;
			}
			if (quote === 1) continue;
			if (ch === "[") {
				bracket++;
				continue;
			}
			if (ch === "]" && bracket > 0) {
				bracket--;
				continue;
			}
			if (bracket > 0) continue;
			if (ch === "(") {
				paren++;
				continue;
			}
			if (ch === ")") {
				paren--;
				if (paren === 0) {
					if (requireEnd === true && i !== pattern.length - 1) return;
					return {
						type: pattern[0],
						body: pattern.slice(2, i),
						end: i
					};
				}
			}
		}
	};
	var buildCharClassStar = (chars) => {
		return `${chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`}*`;
	};
	var getStarExtglobSequenceChars = (pattern) => {
		let index = 0;
		const chars = [];
		while (index < pattern.length) {
			const match = parseRepeatedExtglob(pattern.slice(index), false);
			if (!match || match.type !== "*") return;
			const branches = splitTopLevel(match.body).map((branch) => branch.trim());
			if (branches.length !== 1) return;
			const branch = normalizeSimpleBranch(branches[0]);
			if (!branch || branch.length !== 1) return;
			chars.push(branch);
			index += match.end + 1;
		}
		if (chars.length < 1) return;
		return chars;
	};
	var repeatedExtglobRecursion = (pattern) => {
		let depth = 0;
		let value = pattern.trim();
		let match = parseRepeatedExtglob(value);
		while (match) {
			depth++;
			value = match.body.trim();
			match = parseRepeatedExtglob(value);
		}
		return depth;
	};
	var analyzeRepeatedExtglob = (body, options) => {
		if (options.maxExtglobRecursion === false) return { risky: false };
		const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
		const branches = splitTopLevel(body).map((branch) => branch.trim());
		if (branches.length > 1) {
			if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) return { risky: true };
		}
		const safeChars = [];
		let sawStarSequence = false;
		let combinable = true;
		for (const branch of branches) {
			const chars = getStarExtglobSequenceChars(branch);
			if (chars) {
				sawStarSequence = true;
				safeChars.push(...chars);
				continue;
			}
			const literal = normalizeSimpleBranch(branch);
			if (literal && literal.length === 1) {
				safeChars.push(literal);
				continue;
			}
			combinable = false;
			if (repeatedExtglobRecursion(branch) > max) return { risky: true };
		}
		if (sawStarSequence) return combinable ? {
			risky: true,
			safeOutput: buildCharClassStar([...new Set(safeChars)])
		} : { risky: true };
		return { risky: false };
	};
	/**
	* Parse the given input string.
	* @param {String} input
	* @param {Object} options
	* @return {Object}
	*/
	var parse = (input, options) => {
		if (typeof input !== "string") throw new TypeError("Expected a string");
		input = REPLACEMENTS[input] || input;
		const opts = { ...options };
		const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
		let len = input.length;
		if (len > max) throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
		const bos = {
			type: "bos",
			value: "",
			output: opts.prepend || ""
		};
		const tokens = [bos];
		const capture = opts.capture ? "" : "?:";
		const PLATFORM_CHARS = constants.globChars(opts.windows);
		const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
		const { DOT_LITERAL, PLUS_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOT_SLASH, NO_DOTS_SLASH, QMARK, QMARK_NO_DOT, STAR, START_ANCHOR } = PLATFORM_CHARS;
		const globstar = (opts) => {
			return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
		};
		const nodot = opts.dot ? "" : NO_DOT;
		const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
		let star = opts.bash === true ? globstar(opts) : STAR;
		if (opts.capture) star = `(${star})`;
		if (typeof opts.noext === "boolean") opts.noextglob = opts.noext;
		const state = {
			input,
			index: -1,
			start: 0,
			dot: opts.dot === true,
			consumed: "",
			output: "",
			prefix: "",
			backtrack: false,
			negated: false,
			brackets: 0,
			braces: 0,
			parens: 0,
			quotes: 0,
			globstar: false,
			tokens
		};
		input = utils.removePrefix(input, state);
		len = input.length;
		const extglobs = [];
		const braces = [];
		const stack = [];
		let prev = bos;
		let value;
		/**
		* Tokenizing helpers
		*/
		const eos = () => state.index === len - 1;
		const peek = state.peek = (n = 1) => input[state.index + n];
		const advance = state.advance = () => input[++state.index] || "";
		const remaining = () => input.slice(state.index + 1);
		const consume = (value = "", num = 0) => {
			state.consumed += value;
			state.index += num;
		};
		const append = (token) => {
			state.output += token.output != null ? token.output : token.value;
			consume(token.value);
		};
		const negate = () => {
			let count = 1;
			while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
				advance();
				state.start++;
				count++;
			}
			if (count % 2 === 0) return false;
			state.negated = true;
			state.start++;
			return true;
		};
		const increment = (type) => {
			state[type]++;
			stack.push(type);
		};
		const decrement = (type) => {
			state[type]--;
			stack.pop();
		};
		/**
		* Push tokens onto the tokens array. This helper speeds up
		* tokenizing by 1) helping us avoid backtracking as much as possible,
		* and 2) helping us avoid creating extra tokens when consecutive
		* characters are plain text. This improves performance and simplifies
		* lookbehinds.
		*/
		const push = (tok) => {
			if (prev.type === "globstar") {
				const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
				const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
				if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
					state.output = state.output.slice(0, -prev.output.length);
					prev.type = "star";
					prev.value = "*";
					prev.output = star;
					state.output += prev.output;
				}
			}
			if (extglobs.length && tok.type !== "paren") extglobs[extglobs.length - 1].inner += tok.value;
			if (tok.value || tok.output) append(tok);
			if (prev && prev.type === "text" && tok.type === "text") {
				prev.output = (prev.output || prev.value) + tok.value;
				prev.value += tok.value;
				return;
			}
			tok.prev = prev;
			tokens.push(tok);
			prev = tok;
		};
		const extglobOpen = (type, value) => {
			const token = {
				...EXTGLOB_CHARS[value],
				conditions: 1,
				inner: ""
			};
			token.prev = prev;
			token.parens = state.parens;
			token.output = state.output;
			token.startIndex = state.index;
			token.tokensIndex = tokens.length;
			const output = (opts.capture ? "(" : "") + token.open;
			increment("parens");
			push({
				type,
				value,
				output: state.output ? "" : ONE_CHAR
			});
			push({
				type: "paren",
				extglob: true,
				value: advance(),
				output
			});
			extglobs.push(token);
		};
		const extglobClose = (token) => {
			const literal = input.slice(token.startIndex, state.index + 1);
			const analysis = analyzeRepeatedExtglob(input.slice(token.startIndex + 2, state.index), opts);
			if ((token.type === "plus" || token.type === "star") && analysis.risky) {
				const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
				const open = tokens[token.tokensIndex];
				open.type = "text";
				open.value = literal;
				open.output = safeOutput || utils.escapeRegex(literal);
				for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
					tokens[i].value = "";
					tokens[i].output = "";
					delete tokens[i].suffix;
				}
				state.output = token.output + open.output;
				state.backtrack = true;
				push({
					type: "paren",
					extglob: true,
					value,
					output: ""
				});
				decrement("parens");
				return;
			}
			let output = token.close + (opts.capture ? ")" : "");
			let rest;
			if (token.type === "negate") {
				let extglobStar = star;
				if (token.inner && token.inner.length > 1 && token.inner.includes("/")) extglobStar = globstar(opts);
				if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) output = token.close = `)$))${extglobStar}`;
				if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) output = token.close = `)${parse(rest, {
					...options,
					fastpaths: false
				}).output})${extglobStar})`;
				if (token.prev.type === "bos") state.negatedExtglob = true;
			}
			push({
				type: "paren",
				extglob: true,
				value,
				output
			});
			decrement("parens");
		};
		/**
		* Fast paths
		*/
		if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
			let backslashes = false;
			let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
				if (first === "\\") {
					backslashes = true;
					return m;
				}
				if (first === "?") {
					if (esc) return esc + first + (rest ? QMARK.repeat(rest.length) : "");
					if (index === 0) return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
					return QMARK.repeat(chars.length);
				}
				if (first === ".") return DOT_LITERAL.repeat(chars.length);
				if (first === "*") {
					if (esc) return esc + first + (rest ? star : "");
					return star;
				}
				return esc ? m : `\\${m}`;
			});
			if (backslashes === true) {
				if (opts.unescape === true) output = output.replace(/\\/g, "");
				else output = output.replace(/\\+/g, (m) => {
					return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
				});
			}
			if (output === input && opts.contains === true) {
				state.output = input;
				return state;
			}
			state.output = utils.wrapOutput(output, state, options);
			return state;
		}
		/**
		* Tokenize input until we reach end-of-string
		*/
		while (!eos()) {
			value = advance();
			if (value === "\0") continue;
			/**
			* Escaped characters
			*/
			if (value === "\\") {
				const next = peek();
				if (next === "/" && opts.bash !== true) continue;
				if (next === "." || next === ";") continue;
				if (!next) {
					value += "\\";
					push({
						type: "text",
						value
					});
					continue;
				}
				const match = /^\\+/.exec(remaining());
				let slashes = 0;
				if (match && match[0].length > 2) {
					slashes = match[0].length;
					state.index += slashes;
					if (slashes % 2 !== 0) value += "\\";
				}
				if (opts.unescape === true) value = advance();
				else value += advance();
				if (state.brackets === 0) {
					push({
						type: "text",
						value
					});
					continue;
				}
			}
			/**
			* If we're inside a regex character class, continue
			* until we reach the closing bracket.
			*/
			if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
				if (opts.posix !== false && value === ":") {
					const inner = prev.value.slice(1);
					if (inner.includes("[")) {
						prev.posix = true;
						if (inner.includes(":")) {
							const idx = prev.value.lastIndexOf("[");
							const pre = prev.value.slice(0, idx);
							const posix = POSIX_REGEX_SOURCE[prev.value.slice(idx + 2)];
							if (posix) {
								prev.value = pre + posix;
								state.backtrack = true;
								advance();
								if (!bos.output && tokens.indexOf(prev) === 1) bos.output = ONE_CHAR;
								continue;
							}
						}
					}
				}
				if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") value = `\\${value}`;
				if (value === "]" && (prev.value === "[" || prev.value === "[^")) value = `\\${value}`;
				if (opts.posix === true && value === "!" && prev.value === "[") value = "^";
				prev.value += value;
				append({ value });
				continue;
			}
			/**
			* If we're inside a quoted string, continue
			* until we reach the closing double quote.
			*/
			if (state.quotes === 1 && value !== "\"") {
				value = utils.escapeRegex(value);
				prev.value += value;
				append({ value });
				continue;
			}
			/**
			* Double quotes
			*/
			if (value === "\"") {
				state.quotes = state.quotes === 1 ? 0 : 1;
				if (opts.keepQuotes === true) push({
					type: "text",
					value
				});
				continue;
			}
			/**
			* Parentheses
			*/
			if (value === "(") {
				increment("parens");
				push({
					type: "paren",
					value
				});
				continue;
			}
			if (value === ")") {
				if (state.parens === 0 && opts.strictBrackets === true) throw new SyntaxError(syntaxError("opening", "("));
				const extglob = extglobs[extglobs.length - 1];
				if (extglob && state.parens === extglob.parens + 1) {
					extglobClose(extglobs.pop());
					continue;
				}
				push({
					type: "paren",
					value,
					output: state.parens ? ")" : "\\)"
				});
				decrement("parens");
				continue;
			}
			/**
			* Square brackets
			*/
			if (value === "[") {
				if (opts.nobracket === true || !remaining().includes("]")) {
					if (opts.nobracket !== true && opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
					value = `\\${value}`;
				} else increment("brackets");
				push({
					type: "bracket",
					value
				});
				continue;
			}
			if (value === "]") {
				if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
					push({
						type: "text",
						value,
						output: `\\${value}`
					});
					continue;
				}
				if (state.brackets === 0) {
					if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("opening", "["));
					push({
						type: "text",
						value,
						output: `\\${value}`
					});
					continue;
				}
				decrement("brackets");
				const prevValue = prev.value.slice(1);
				if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) value = `/${value}`;
				prev.value += value;
				append({ value });
				if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) continue;
				const escaped = utils.escapeRegex(prev.value);
				state.output = state.output.slice(0, -prev.value.length);
				if (opts.literalBrackets === true) {
					state.output += escaped;
					prev.value = escaped;
					continue;
				}
				prev.value = `(${capture}${escaped}|${prev.value})`;
				state.output += prev.value;
				continue;
			}
			/**
			* Braces
			*/
			if (value === "{" && opts.nobrace !== true) {
				increment("braces");
				const open = {
					type: "brace",
					value,
					output: "(",
					outputIndex: state.output.length,
					tokensIndex: state.tokens.length
				};
				braces.push(open);
				push(open);
				continue;
			}
			if (value === "}") {
				const brace = braces[braces.length - 1];
				if (opts.nobrace === true || !brace) {
					push({
						type: "text",
						value,
						output: value
					});
					continue;
				}
				let output = ")";
				if (brace.dots === true) {
					const arr = tokens.slice();
					const range = [];
					for (let i = arr.length - 1; i >= 0; i--) {
						tokens.pop();
						if (arr[i].type === "brace") break;
						if (arr[i].type !== "dots") range.unshift(arr[i].value);
					}
					output = expandRange(range, opts);
					state.backtrack = true;
				}
				if (brace.comma !== true && brace.dots !== true) {
					const out = state.output.slice(0, brace.outputIndex);
					const toks = state.tokens.slice(brace.tokensIndex);
					brace.value = brace.output = "\\{";
					value = output = "\\}";
					state.output = out;
					for (const t of toks) state.output += t.output || t.value;
				}
				push({
					type: "brace",
					value,
					output
				});
				decrement("braces");
				braces.pop();
				continue;
			}
			/**
			* Pipes
			*/
			if (value === "|") {
				if (extglobs.length > 0) extglobs[extglobs.length - 1].conditions++;
				push({
					type: "text",
					value
				});
				continue;
			}
			/**
			* Commas
			*/
			if (value === ",") {
				let output = value;
				const brace = braces[braces.length - 1];
				if (brace && stack[stack.length - 1] === "braces") {
					brace.comma = true;
					output = "|";
				}
				push({
					type: "comma",
					value,
					output
				});
				continue;
			}
			/**
			* Slashes
			*/
			if (value === "/") {
				if (prev.type === "dot" && state.index === state.start + 1) {
					state.start = state.index + 1;
					state.consumed = "";
					state.output = "";
					tokens.pop();
					prev = bos;
					continue;
				}
				push({
					type: "slash",
					value,
					output: SLASH_LITERAL
				});
				continue;
			}
			/**
			* Dots
			*/
			if (value === ".") {
				if (state.braces > 0 && prev.type === "dot") {
					if (prev.value === ".") prev.output = DOT_LITERAL;
					const brace = braces[braces.length - 1];
					prev.type = "dots";
					prev.output += value;
					prev.value += value;
					brace.dots = true;
					continue;
				}
				if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
					push({
						type: "text",
						value,
						output: DOT_LITERAL
					});
					continue;
				}
				push({
					type: "dot",
					value,
					output: DOT_LITERAL
				});
				continue;
			}
			/**
			* Question marks
			*/
			if (value === "?") {
				if (!(prev && prev.value === "(") && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					extglobOpen("qmark", value);
					continue;
				}
				if (prev && prev.type === "paren") {
					const next = peek();
					let output = value;
					if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) output = `\\${value}`;
					push({
						type: "text",
						value,
						output
					});
					continue;
				}
				if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
					push({
						type: "qmark",
						value,
						output: QMARK_NO_DOT
					});
					continue;
				}
				push({
					type: "qmark",
					value,
					output: QMARK
				});
				continue;
			}
			/**
			* Exclamation
			*/
			if (value === "!") {
				if (opts.noextglob !== true && peek() === "(") {
					if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
						extglobOpen("negate", value);
						continue;
					}
				}
				if (opts.nonegate !== true && state.index === 0) {
					negate();
					continue;
				}
			}
			/**
			* Plus
			*/
			if (value === "+") {
				if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					extglobOpen("plus", value);
					continue;
				}
				if (prev && prev.value === "(" || opts.regex === false) {
					push({
						type: "plus",
						value,
						output: PLUS_LITERAL
					});
					continue;
				}
				if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
					push({
						type: "plus",
						value
					});
					continue;
				}
				push({
					type: "plus",
					value: PLUS_LITERAL
				});
				continue;
			}
			/**
			* Plain text
			*/
			if (value === "@") {
				if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					push({
						type: "at",
						extglob: true,
						value,
						output: ""
					});
					continue;
				}
				push({
					type: "text",
					value
				});
				continue;
			}
			/**
			* Plain text
			*/
			if (value !== "*") {
				if (value === "$" || value === "^") value = `\\${value}`;
				const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
				if (match) {
					value += match[0];
					state.index += match[0].length;
				}
				push({
					type: "text",
					value
				});
				continue;
			}
			/**
			* Stars
			*/
			if (prev && (prev.type === "globstar" || prev.star === true)) {
				prev.type = "star";
				prev.star = true;
				prev.value += value;
				prev.output = star;
				state.backtrack = true;
				state.globstar = true;
				consume(value);
				continue;
			}
			let rest = remaining();
			if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
				extglobOpen("star", value);
				continue;
			}
			if (prev.type === "star") {
				if (opts.noglobstar === true) {
					consume(value);
					continue;
				}
				const prior = prev.prev;
				const before = prior.prev;
				const isStart = prior.type === "slash" || prior.type === "bos";
				const afterStar = before && (before.type === "star" || before.type === "globstar");
				if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
					push({
						type: "star",
						value,
						output: ""
					});
					continue;
				}
				const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
				const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
				if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
					push({
						type: "star",
						value,
						output: ""
					});
					continue;
				}
				while (rest.slice(0, 3) === "/**") {
					const after = input[state.index + 4];
					if (after && after !== "/") break;
					rest = rest.slice(3);
					consume("/**", 3);
				}
				const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
				if (prior.type === "bos" && eos()) {
					prev.type = "globstar";
					prev.value += value;
					prev.output = globstar(opts);
					state.output = prev.output;
					state.globstar = true;
					consume(value);
					continue;
				}
				if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
					state.output = state.output.slice(0, -(prior.output + prev.output).length);
					prior.output = `(?:${prior.output}`;
					prev.type = "globstar";
					prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
					prev.value += value;
					state.globstar = true;
					state.output += prior.output + prev.output;
					consume(value);
					continue;
				}
				if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
					const end = rest[1] !== void 0 ? "|$" : "";
					state.output = state.output.slice(0, -(prior.output + prev.output).length);
					prior.output = `(?:${prior.output}`;
					prev.type = "globstar";
					prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
					prev.value += value;
					state.output += prior.output + prev.output;
					state.globstar = true;
					consume(value + advance());
					push({
						type: "slash",
						value: "/",
						output: ""
					});
					continue;
				}
				if (prior.type === "bos" && rest[0] === "/") {
					prev.type = "globstar";
					prev.value += value;
					prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
					state.output = prev.output;
					state.globstar = true;
					consume(value + advance());
					push({
						type: "slash",
						value: "/",
						output: ""
					});
					continue;
				}
				state.output = state.output.slice(0, -prev.output.length);
				prev.type = "globstar";
				prev.output = globstar(opts);
				prev.value += value;
				state.output += prev.output;
				state.globstar = true;
				consume(value);
				continue;
			}
			const token = {
				type: "star",
				value,
				output: star
			};
			if (opts.bash === true) {
				token.output = ".*?";
				if (prev.type === "bos" || prev.type === "slash") token.output = nodot + token.output;
				push(token);
				continue;
			}
			if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
				token.output = value;
				push(token);
				continue;
			}
			if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
				if (prev.type === "dot") {
					state.output += NO_DOT_SLASH;
					prev.output += NO_DOT_SLASH;
				} else if (opts.dot === true) {
					state.output += NO_DOTS_SLASH;
					prev.output += NO_DOTS_SLASH;
				} else {
					state.output += nodot;
					prev.output += nodot;
				}
				if (peek() !== "*") {
					state.output += ONE_CHAR;
					prev.output += ONE_CHAR;
				}
			}
			push(token);
		}
		while (state.brackets > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
			state.output = utils.escapeLast(state.output, "[");
			decrement("brackets");
		}
		while (state.parens > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
			state.output = utils.escapeLast(state.output, "(");
			decrement("parens");
		}
		while (state.braces > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
			state.output = utils.escapeLast(state.output, "{");
			decrement("braces");
		}
		if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) push({
			type: "maybe_slash",
			value: "",
			output: `${SLASH_LITERAL}?`
		});
		if (state.backtrack === true) {
			state.output = "";
			for (const token of state.tokens) {
				state.output += token.output != null ? token.output : token.value;
				if (token.suffix) state.output += token.suffix;
			}
		}
		return state;
	};
	/**
	* Fast paths for creating regular expressions for common glob patterns.
	* This can significantly speed up processing and has very little downside
	* impact when none of the fast paths match.
	*/
	parse.fastpaths = (input, options) => {
		const opts = { ...options };
		const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
		const len = input.length;
		if (len > max) throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
		input = REPLACEMENTS[input] || input;
		const { DOT_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOTS, NO_DOTS_SLASH, STAR, START_ANCHOR } = constants.globChars(opts.windows);
		const nodot = opts.dot ? NO_DOTS : NO_DOT;
		const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
		const capture = opts.capture ? "" : "?:";
		const state = {
			negated: false,
			prefix: ""
		};
		let star = opts.bash === true ? ".*?" : STAR;
		if (opts.capture) star = `(${star})`;
		const globstar = (opts) => {
			if (opts.noglobstar === true) return star;
			return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
		};
		const create = (str) => {
			switch (str) {
				case "*": return `${nodot}${ONE_CHAR}${star}`;
				case ".*": return `${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "*.*": return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "*/*": return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
				case "**": return nodot + globstar(opts);
				case "**/*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
				case "**/*.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "**/.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
				default: {
					const match = /^(.*?)\.(\w+)$/.exec(str);
					if (!match) return;
					const source = create(match[1]);
					if (!source) return;
					return source + DOT_LITERAL + match[2];
				}
			}
		};
		let source = create(utils.removePrefix(input, state));
		if (source && opts.strictSlashes !== true) source += `${SLASH_LITERAL}?`;
		return source;
	};
	module.exports = parse;
}));
// node_modules/picomatch/lib/picomatch.js
var require_picomatch$1 = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var scan = require_scan();
	var parse = require_parse();
	var utils = require_utils();
	var constants = require_constants();
	var isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
	/**
	* Creates a matcher function from one or more glob patterns. The
	* returned function takes a string to match as its first argument,
	* and returns true if the string is a match. The returned matcher
	* function also takes a boolean as the second argument that, when true,
	* returns an object with additional information.
	*
	* ```js
	* const picomatch = require('picomatch');
	* // picomatch(glob[, options]);
	*
	* const isMatch = picomatch('*.!(*a)');
	* console.log(isMatch('a.a')); //=> false
	* console.log(isMatch('a.b')); //=> true
	*
	* // For environments without `node.js`, `picomatch/posix` provides you a dependency-free matcher, without automatic OS detection.
	* const picomatch = require('picomatch/posix');
	* // the same API, defaulting to posix paths
	* const isMatch = picomatch('a/*');
	* console.log(isMatch('a\\b')); //=> false
	* console.log(isMatch('a/b')); //=> true
	*
	* // you can still configure the matcher function to accept windows paths
	* const isMatch = picomatch('a/*', { options: windows });
	* console.log(isMatch('a\\b')); //=> true
	* console.log(isMatch('a/b')); //=> true
	* ```
	* @name picomatch
	* @param {String|Array} `globs` One or more glob patterns.
	* @param {Object=} `options`
	* @return {Function=} Returns a matcher function.
	* @api public
	*/
	var picomatch = (glob, options, returnState = false) => {
		if (Array.isArray(glob)) {
			const fns = glob.map((input) => picomatch(input, options, returnState));
			const arrayMatcher = (str) => {
				for (const isMatch of fns) {
					const state = isMatch(str);
					if (state) return state;
				}
				return false;
			};
			return arrayMatcher;
		}
		const isState = isObject(glob) && glob.tokens && glob.input;
		if (glob === "" || typeof glob !== "string" && !isState) throw new TypeError("Expected pattern to be a non-empty string");
		const opts = options || {};
		const posix = opts.windows;
		const regex = isState ? picomatch.compileRe(glob, options) : picomatch.makeRe(glob, options, false, true);
		const state = regex.state;
		delete regex.state;
		let isIgnored = () => false;
		if (opts.ignore) {
			const ignoreOpts = {
				...options,
				ignore: null,
				onMatch: null,
				onResult: null
			};
			isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
		}
		const matcher = (input, returnObject = false) => {
			const { isMatch, match, output } = picomatch.test(input, regex, options, {
				glob,
				posix
			});
			const result = {
				glob,
				state,
				regex,
				posix,
				input,
				output,
				match,
				isMatch
			};
			if (typeof opts.onResult === "function") opts.onResult(result);
			if (isMatch === false) {
				result.isMatch = false;
				return returnObject ? result : false;
			}
			if (isIgnored(input)) {
				if (typeof opts.onIgnore === "function") opts.onIgnore(result);
				result.isMatch = false;
				return returnObject ? result : false;
			}
			if (typeof opts.onMatch === "function") opts.onMatch(result);
			return returnObject ? result : true;
		};
		if (returnState) matcher.state = state;
		return matcher;
	};
	/**
	* Test `input` with the given `regex`. This is used by the main
	* `picomatch()` function to test the input string.
	*
	* ```js
	* const picomatch = require('picomatch');
	* // picomatch.test(input, regex[, options]);
	*
	* console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
	* // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
	* ```
	* @param {String} `input` String to test.
	* @param {RegExp} `regex`
	* @return {Object} Returns an object with matching info.
	* @api public
	*/
	picomatch.test = (input, regex, options, { glob, posix } = {}) => {
		if (typeof input !== "string") throw new TypeError("Expected input to be a string");
		if (input === "") return {
			isMatch: false,
			output: ""
		};
		const opts = options || {};
		const format = opts.format || (posix ? utils.toPosixSlashes : null);
		let match = input === glob;
		let output = match && format ? format(input) : input;
		if (match === false) {
			output = format ? format(input) : input;
			match = output === glob;
		}
		if (match === false || opts.capture === true) {
			if (opts.matchBase === true || opts.basename === true) match = picomatch.matchBase(input, regex, options, posix);
			else match = regex.exec(output);
		}
		return {
			isMatch: Boolean(match),
			match,
			output
		};
	};
	/**
	* Match the basename of a filepath.
	*
	* ```js
	* const picomatch = require('picomatch');
	* // picomatch.matchBase(input, glob[, options]);
	* console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
	* ```
	* @param {String} `input` String to test.
	* @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
	* @return {Boolean}
	* @api public
	*/
	picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
		return (glob instanceof RegExp ? glob : picomatch.makeRe(glob, options)).test(utils.basename(input, { windows: posix }));
	};
	/**
	* Returns true if **any** of the given glob `patterns` match the specified `string`.
	*
	* ```js
	* const picomatch = require('picomatch');
	* // picomatch.isMatch(string, patterns[, options]);
	*
	* console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
	* console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
	* ```
	* @param {String|Array} str The string to test.
	* @param {String|Array} patterns One or more glob patterns to use for matching.
	* @param {Object} [options] See available [options](#options).
	* @return {Boolean} Returns true if any patterns match `str`
	* @api public
	*/
	picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);
	/**
	* Parse a glob pattern to create the source string for a regular
	* expression.
	*
	* ```js
	* const picomatch = require('picomatch');
	* const result = picomatch.parse(pattern[, options]);
	* ```
	* @param {String} `pattern`
	* @param {Object} `options`
	* @return {Object} Returns an object with useful properties and output to be used as a regex source string.
	* @api public
	*/
	picomatch.parse = (pattern, options) => {
		if (Array.isArray(pattern)) return pattern.map((p) => picomatch.parse(p, options));
		return parse(pattern, {
			...options,
			fastpaths: false
		});
	};
	/**
	* Scan a glob pattern to separate the pattern into segments.
	*
	* ```js
	* const picomatch = require('picomatch');
	* // picomatch.scan(input[, options]);
	*
	* const result = picomatch.scan('!./foo/*.js');
	* console.log(result);
	* { prefix: '!./',
	*   input: '!./foo/*.js',
	*   start: 3,
	*   base: 'foo',
	*   glob: '*.js',
	*   isBrace: false,
	*   isBracket: false,
	*   isGlob: true,
	*   isExtglob: false,
	*   isGlobstar: false,
	*   negated: true }
	* ```
	* @param {String} `input` Glob pattern to scan.
	* @param {Object} `options`
	* @return {Object} Returns an object with
	* @api public
	*/
	picomatch.scan = (input, options) => scan(input, options);
	/**
	* Compile a regular expression from the `state` object returned by the
	* [parse()](#parse) method.
	*
	* ```js
	* const picomatch = require('picomatch');
	* const state = picomatch.parse('*.js');
	* // picomatch.compileRe(state[, options]);
	*
	* console.log(picomatch.compileRe(state));
	* //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
	* ```
	* @param {Object} `state`
	* @param {Object} `options`
	* @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
	* @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
	* @return {RegExp}
	* @api public
	*/
	picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
		if (returnOutput === true) return state.output;
		const opts = options || {};
		const prepend = opts.contains ? "" : "^";
		const append = opts.contains ? "" : "$";
		let source = `${prepend}(?:${state.output})${append}`;
		if (state && state.negated === true) source = `^(?!${source}).*$`;
		const regex = picomatch.toRegex(source, options);
		if (returnState === true) regex.state = state;
		return regex;
	};
	/**
	* Create a regular expression from a parsed glob pattern.
	*
	* ```js
	* const picomatch = require('picomatch');
	* // picomatch.makeRe(state[, options]);
	*
	* const result = picomatch.makeRe('*.js');
	* console.log(result);
	* //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
	* ```
	* @param {String} `state` The object returned from the `.parse` method.
	* @param {Object} `options`
	* @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
	* @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
	* @return {RegExp} Returns a regex created from the given pattern.
	* @api public
	*/
	picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
		if (!input || typeof input !== "string") throw new TypeError("Expected a non-empty string");
		let parsed = {
			negated: false,
			fastpaths: true
		};
		if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) parsed.output = parse.fastpaths(input, options);
		if (!parsed.output) parsed = parse(input, options);
		return picomatch.compileRe(parsed, options, returnOutput, returnState);
	};
	/**
	* Create a regular expression from the given regex source string.
	*
	* ```js
	* const picomatch = require('picomatch');
	* // picomatch.toRegex(source[, options]);
	*
	* const { output } = picomatch.parse('*.js');
	* console.log(picomatch.toRegex(output));
	* //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
	* ```
	* @param {String} `source` Regular expression source string.
	* @param {Object} `options`
	* @return {RegExp}
	* @api public
	*/
	picomatch.toRegex = (source, options) => {
		try {
			const opts = options || {};
			return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
		} catch (err) {
			if (options && options.debug === true) throw err;
			return /$^/;
		}
	};
	/**
	* Picomatch constants.
	* @return {Object}
	*/
	picomatch.constants = constants;
	/**
	* Expose "picomatch"
	*/
	module.exports = picomatch;
}));
// node_modules/fdir/dist/index.mjs
var import_picomatch = /* @__PURE__ */ __toESM((/* @__PURE__ */ __commonJSMin(((exports, module) => {
	var pico = require_picomatch$1();
	var utils = require_utils();
	function picomatch(glob, options, returnState = false) {
		if (options && (options.windows === null || options.windows === void 0)) options = {
			...options,
			windows: utils.isWindows()
		};
		return pico(glob, options, returnState);
	}
	Object.assign(picomatch, pico);
	module.exports = picomatch;
})))(), 1);
var __require = /* @__PURE__ */ (0, module$1.createRequire)(require("url").pathToFileURL(__filename).href);
function cleanPath(path$3) {
	let normalized = (0, path.normalize)(path$3);
	if (normalized.length > 1 && normalized[normalized.length - 1] === path.sep) normalized = normalized.substring(0, normalized.length - 1);
	return normalized;
}
var SLASHES_REGEX = /[\\/]/g;
function convertSlashes(path, separator) {
	return path.replace(SLASHES_REGEX, separator);
}
var WINDOWS_ROOT_DIR_REGEX = /^[a-z]:[\\/]$/i;
function isRootDirectory(path) {
	return path === "/" || WINDOWS_ROOT_DIR_REGEX.test(path);
}
function normalizePath(path$4, options) {
	const { resolvePaths, normalizePath: normalizePath$1, pathSeparator } = options;
	const pathNeedsCleaning = process.platform === "win32" && path$4.includes("/") || path$4.startsWith(".");
	if (resolvePaths) path$4 = (0, path.resolve)(path$4);
	if (normalizePath$1 || pathNeedsCleaning) path$4 = cleanPath(path$4);
	if (path$4 === ".") return "";
	return convertSlashes(path$4[path$4.length - 1] !== pathSeparator ? path$4 + pathSeparator : path$4, pathSeparator);
}
function joinPathWithBasePath(filename, directoryPath) {
	return directoryPath + filename;
}
function joinPathWithRelativePath(root, options) {
	return function(filename, directoryPath) {
		if (directoryPath.startsWith(root)) return directoryPath.slice(root.length) + filename;
		else return convertSlashes((0, path.relative)(root, directoryPath), options.pathSeparator) + options.pathSeparator + filename;
	};
}
function joinPath(filename) {
	return filename;
}
function joinDirectoryPath(filename, directoryPath, separator) {
	return directoryPath + filename + separator;
}
function build$7(root, options) {
	const { relativePaths, includeBasePath } = options;
	return relativePaths && root ? joinPathWithRelativePath(root, options) : includeBasePath ? joinPathWithBasePath : joinPath;
}
function pushDirectoryWithRelativePath(root) {
	return function(directoryPath, paths) {
		paths.push(directoryPath.substring(root.length) || ".");
	};
}
function pushDirectoryFilterWithRelativePath(root) {
	return function(directoryPath, paths, filters) {
		const relativePath = directoryPath.substring(root.length) || ".";
		if (filters.every((filter) => filter(relativePath, true))) paths.push(relativePath);
	};
}
var pushDirectory = (directoryPath, paths) => {
	paths.push(directoryPath || ".");
};
var pushDirectoryFilter = (directoryPath, paths, filters) => {
	const path = directoryPath || ".";
	if (filters.every((filter) => filter(path, true))) paths.push(path);
};
var empty$2 = () => {};
function build$6(root, options) {
	const { includeDirs, filters, relativePaths } = options;
	if (!includeDirs) return empty$2;
	if (relativePaths) return filters && filters.length ? pushDirectoryFilterWithRelativePath(root) : pushDirectoryWithRelativePath(root);
	return filters && filters.length ? pushDirectoryFilter : pushDirectory;
}
var pushFileFilterAndCount = (filename, _paths, counts, filters) => {
	if (filters.every((filter) => filter(filename, false))) counts.files++;
};
var pushFileFilter = (filename, paths, _counts, filters) => {
	if (filters.every((filter) => filter(filename, false))) paths.push(filename);
};
var pushFileCount = (_filename, _paths, counts, _filters) => {
	counts.files++;
};
var pushFile = (filename, paths) => {
	paths.push(filename);
};
var empty$1 = () => {};
function build$5(options) {
	const { excludeFiles, filters, onlyCounts } = options;
	if (excludeFiles) return empty$1;
	if (filters && filters.length) return onlyCounts ? pushFileFilterAndCount : pushFileFilter;
	else if (onlyCounts) return pushFileCount;
	else return pushFile;
}
var getArray = (paths) => {
	return paths;
};
var getArrayGroup = () => {
	return [""].slice(0, 0);
};
function build$4(options) {
	return options.group ? getArrayGroup : getArray;
}
var groupFiles = (groups, directory, files) => {
	groups.push({
		directory,
		files,
		dir: directory
	});
};
var empty = () => {};
function build$3(options) {
	return options.group ? groupFiles : empty;
}
var resolveSymlinksAsync = function(path, state, callback$1) {
	const { queue, fs, options: { suppressErrors } } = state;
	queue.enqueue();
	fs.realpath(path, (error, resolvedPath) => {
		if (error) return queue.dequeue(suppressErrors ? null : error, state);
		fs.stat(resolvedPath, (error$1, stat) => {
			if (error$1) return queue.dequeue(suppressErrors ? null : error$1, state);
			if (stat.isDirectory() && isRecursive(path, resolvedPath, state)) return queue.dequeue(null, state);
			callback$1(stat, resolvedPath);
			queue.dequeue(null, state);
		});
	});
};
var resolveSymlinks = function(path, state, callback$1) {
	const { queue, fs, options: { suppressErrors } } = state;
	queue.enqueue();
	try {
		const resolvedPath = fs.realpathSync(path);
		const stat = fs.statSync(resolvedPath);
		if (stat.isDirectory() && isRecursive(path, resolvedPath, state)) return;
		callback$1(stat, resolvedPath);
	} catch (e) {
		if (!suppressErrors) throw e;
	}
};
function build$2(options, isSynchronous) {
	if (!options.resolveSymlinks || options.excludeSymlinks) return null;
	return isSynchronous ? resolveSymlinks : resolveSymlinksAsync;
}
function isRecursive(path$2, resolved, state) {
	if (state.options.useRealPaths) return isRecursiveUsingRealPaths(resolved, state);
	let parent = (0, path.dirname)(path$2);
	let depth = 1;
	while (parent !== state.root && depth < 2) {
		const resolvedPath = state.symlinks.get(parent);
		if (!!resolvedPath && (resolvedPath === resolved || resolvedPath.startsWith(resolved) || resolved.startsWith(resolvedPath))) depth++;
		else parent = (0, path.dirname)(parent);
	}
	state.symlinks.set(path$2, resolved);
	return depth > 1;
}
function isRecursiveUsingRealPaths(resolved, state) {
	return state.visited.includes(resolved + state.options.pathSeparator);
}
var onlyCountsSync = (state) => {
	return state.counts;
};
var groupsSync = (state) => {
	return state.groups;
};
var defaultSync = (state) => {
	return state.paths;
};
var limitFilesSync = (state) => {
	return state.paths.slice(0, state.options.maxFiles);
};
var onlyCountsAsync = (state, error, callback$1) => {
	report(error, callback$1, state.counts, state.options.suppressErrors);
	return null;
};
var defaultAsync = (state, error, callback$1) => {
	report(error, callback$1, state.paths, state.options.suppressErrors);
	return null;
};
var limitFilesAsync = (state, error, callback$1) => {
	report(error, callback$1, state.paths.slice(0, state.options.maxFiles), state.options.suppressErrors);
	return null;
};
var groupsAsync = (state, error, callback$1) => {
	report(error, callback$1, state.groups, state.options.suppressErrors);
	return null;
};
function report(error, callback$1, output, suppressErrors) {
	if (error && !suppressErrors) callback$1(error, output);
	else callback$1(null, output);
}
function build$1(options, isSynchronous) {
	const { onlyCounts, group, maxFiles } = options;
	if (onlyCounts) return isSynchronous ? onlyCountsSync : onlyCountsAsync;
	else if (group) return isSynchronous ? groupsSync : groupsAsync;
	else if (maxFiles) return isSynchronous ? limitFilesSync : limitFilesAsync;
	else return isSynchronous ? defaultSync : defaultAsync;
}
var readdirOpts = { withFileTypes: true };
var walkAsync = (state, crawlPath, directoryPath, currentDepth, callback$1) => {
	state.queue.enqueue();
	if (currentDepth < 0) return state.queue.dequeue(null, state);
	const { fs } = state;
	state.visited.push(crawlPath);
	state.counts.directories++;
	fs.readdir(crawlPath || ".", readdirOpts, (error, entries = []) => {
		callback$1(entries, directoryPath, currentDepth);
		state.queue.dequeue(state.options.suppressErrors ? null : error, state);
	});
};
var walkSync = (state, crawlPath, directoryPath, currentDepth, callback$1) => {
	const { fs } = state;
	if (currentDepth < 0) return;
	state.visited.push(crawlPath);
	state.counts.directories++;
	let entries = [];
	try {
		entries = fs.readdirSync(crawlPath || ".", readdirOpts);
	} catch (e) {
		if (!state.options.suppressErrors) throw e;
	}
	callback$1(entries, directoryPath, currentDepth);
};
function build(isSynchronous) {
	return isSynchronous ? walkSync : walkAsync;
}
/**
* This is a custom stateless queue to track concurrent async fs calls.
* It increments a counter whenever a call is queued and decrements it
* as soon as it completes. When the counter hits 0, it calls onQueueEmpty.
*/
var Queue = class {
	count = 0;
	constructor(onQueueEmpty) {
		this.onQueueEmpty = onQueueEmpty;
	}
	enqueue() {
		this.count++;
		return this.count;
	}
	dequeue(error, output) {
		if (this.onQueueEmpty && (--this.count <= 0 || error)) {
			this.onQueueEmpty(error, output);
			if (error) {
				output.controller.abort();
				this.onQueueEmpty = void 0;
			}
		}
	}
};
var Counter = class {
	_files = 0;
	_directories = 0;
	set files(num) {
		this._files = num;
	}
	get files() {
		return this._files;
	}
	set directories(num) {
		this._directories = num;
	}
	get directories() {
		return this._directories;
	}
	/**
	* @deprecated use `directories` instead
	*/
	/* c8 ignore next 3 */
	get dirs() {
		return this._directories;
	}
};
/**
* AbortController is not supported on Node 14 so we use this until we can drop
* support for Node 14.
*/
var Aborter = class {
	aborted = false;
	abort() {
		this.aborted = true;
	}
};
var Walker = class {
	root;
	isSynchronous;
	state;
	joinPath;
	pushDirectory;
	pushFile;
	getArray;
	groupFiles;
	resolveSymlink;
	walkDirectory;
	callbackInvoker;
	constructor(root, options, callback$1) {
		this.isSynchronous = !callback$1;
		this.callbackInvoker = build$1(options, this.isSynchronous);
		this.root = normalizePath(root, options);
		this.state = {
			root: isRootDirectory(this.root) ? this.root : this.root.slice(0, -1),
			paths: [""].slice(0, 0),
			groups: [],
			counts: new Counter(),
			options,
			queue: new Queue((error, state) => this.callbackInvoker(state, error, callback$1)),
			symlinks: /* @__PURE__ */ new Map(),
			visited: [""].slice(0, 0),
			controller: new Aborter(),
			fs: options.fs || fs
		};
		this.joinPath = build$7(this.root, options);
		this.pushDirectory = build$6(this.root, options);
		this.pushFile = build$5(options);
		this.getArray = build$4(options);
		this.groupFiles = build$3(options);
		this.resolveSymlink = build$2(options, this.isSynchronous);
		this.walkDirectory = build(this.isSynchronous);
	}
	start() {
		this.pushDirectory(this.root, this.state.paths, this.state.options.filters);
		this.walkDirectory(this.state, this.root, this.root, this.state.options.maxDepth, this.walk);
		return this.isSynchronous ? this.callbackInvoker(this.state, null) : null;
	}
	walk = (entries, directoryPath, depth) => {
		const { paths, options: { filters, resolveSymlinks: resolveSymlinks$1, excludeSymlinks, exclude, maxFiles, signal, useRealPaths, pathSeparator }, controller } = this.state;
		if (controller.aborted || signal && signal.aborted || maxFiles && paths.length > maxFiles) return;
		const files = this.getArray(this.state.paths);
		for (let i = 0; i < entries.length; ++i) {
			const entry = entries[i];
			if (entry.isFile() || entry.isSymbolicLink() && !resolveSymlinks$1 && !excludeSymlinks) {
				const filename = this.joinPath(entry.name, directoryPath);
				this.pushFile(filename, files, this.state.counts, filters);
			} else if (entry.isDirectory()) {
				let path = joinDirectoryPath(entry.name, directoryPath, this.state.options.pathSeparator);
				if (exclude && exclude(entry.name, path)) continue;
				this.pushDirectory(path, paths, filters);
				this.walkDirectory(this.state, path, path, depth - 1, this.walk);
			} else if (this.resolveSymlink && entry.isSymbolicLink()) {
				let path$1 = joinPathWithBasePath(entry.name, directoryPath);
				this.resolveSymlink(path$1, this.state, (stat, resolvedPath) => {
					if (stat.isDirectory()) {
						resolvedPath = normalizePath(resolvedPath, this.state.options);
						if (exclude && exclude(entry.name, useRealPaths ? resolvedPath : path$1 + pathSeparator)) return;
						this.walkDirectory(this.state, resolvedPath, useRealPaths ? resolvedPath : path$1 + pathSeparator, depth - 1, this.walk);
					} else {
						resolvedPath = useRealPaths ? resolvedPath : path$1;
						const filename = (0, path.basename)(resolvedPath);
						const directoryPath$1 = normalizePath((0, path.dirname)(resolvedPath), this.state.options);
						resolvedPath = this.joinPath(filename, directoryPath$1);
						this.pushFile(resolvedPath, files, this.state.counts, filters);
					}
				});
			}
		}
		this.groupFiles(this.state.groups, directoryPath, files);
	};
};
function promise(root, options) {
	return new Promise((resolve$1, reject) => {
		callback(root, options, (err, output) => {
			if (err) return reject(err);
			resolve$1(output);
		});
	});
}
function callback(root, options, callback$1) {
	new Walker(root, options, callback$1).start();
}
function sync(root, options) {
	return new Walker(root, options).start();
}
var APIBuilder = class {
	constructor(root, options) {
		this.root = root;
		this.options = options;
	}
	withPromise() {
		return promise(this.root, this.options);
	}
	withCallback(cb) {
		callback(this.root, this.options, cb);
	}
	sync() {
		return sync(this.root, this.options);
	}
};
var pm = null;
/* c8 ignore next 6 */
try {
	__require.resolve("picomatch");
	pm = __require("picomatch");
} catch {}
var Builder = class {
	globCache = {};
	options = {
		maxDepth: 1e400,
		suppressErrors: true,
		pathSeparator: path.sep,
		filters: []
	};
	globFunction;
	constructor(options) {
		this.options = {
			...this.options,
			...options
		};
		this.globFunction = this.options.globFunction;
	}
	group() {
		this.options.group = true;
		return this;
	}
	withPathSeparator(separator) {
		this.options.pathSeparator = separator;
		return this;
	}
	withBasePath() {
		this.options.includeBasePath = true;
		return this;
	}
	withRelativePaths() {
		this.options.relativePaths = true;
		return this;
	}
	withDirs() {
		this.options.includeDirs = true;
		return this;
	}
	withMaxDepth(depth) {
		this.options.maxDepth = depth;
		return this;
	}
	withMaxFiles(limit) {
		this.options.maxFiles = limit;
		return this;
	}
	withFullPaths() {
		this.options.resolvePaths = true;
		this.options.includeBasePath = true;
		return this;
	}
	withErrors() {
		this.options.suppressErrors = false;
		return this;
	}
	withSymlinks({ resolvePaths = true } = {}) {
		this.options.resolveSymlinks = true;
		this.options.useRealPaths = resolvePaths;
		return this.withFullPaths();
	}
	withAbortSignal(signal) {
		this.options.signal = signal;
		return this;
	}
	normalize() {
		this.options.normalizePath = true;
		return this;
	}
	filter(predicate) {
		this.options.filters.push(predicate);
		return this;
	}
	onlyDirs() {
		this.options.excludeFiles = true;
		this.options.includeDirs = true;
		return this;
	}
	exclude(predicate) {
		this.options.exclude = predicate;
		return this;
	}
	onlyCounts() {
		this.options.onlyCounts = true;
		return this;
	}
	crawl(root) {
		return new APIBuilder(root || ".", this.options);
	}
	withGlobFunction(fn) {
		this.globFunction = fn;
		return this;
	}
	/**
	* @deprecated Pass options using the constructor instead:
	* ```ts
	* new fdir(options).crawl("/path/to/root");
	* ```
	* This method will be removed in v7.0
	*/
	/* c8 ignore next 4 */
	crawlWithOptions(root, options) {
		this.options = {
			...this.options,
			...options
		};
		return new APIBuilder(root || ".", this.options);
	}
	glob(...patterns) {
		if (this.globFunction) return this.globWithOptions(patterns);
		return this.globWithOptions(patterns, ...[{ dot: true }]);
	}
	globWithOptions(patterns, ...options) {
		const globFn = this.globFunction || pm;
		/* c8 ignore next 5 */
		if (!globFn) throw new Error("Please specify a glob function to use glob matching.");
		var isMatch = this.globCache[patterns.join("\0")];
		if (!isMatch) {
			isMatch = globFn(patterns, ...options);
			this.globCache[patterns.join("\0")] = isMatch;
		}
		this.options.filters.push((path) => isMatch(path));
		return this;
	}
};
// node_modules/tinyglobby/dist/index.mjs
var isReadonlyArray = Array.isArray;
var BACKSLASHES = /\\/g;
var DRIVE_RELATIVE_PATH = /^[A-Za-z]:$/;
var isWin = process.platform === "win32";
var ONLY_PARENT_DIRECTORIES = /^(\/?\.\.)+$/;
function getPartialMatcher(patterns, options = {}) {
	const patternsCount = patterns.length;
	const patternsParts = Array(patternsCount);
	const matchers = Array(patternsCount);
	let i, j;
	for (i = 0; i < patternsCount; i++) {
		const parts = splitPattern(patterns[i]);
		patternsParts[i] = parts;
		const partsCount = parts.length;
		const partMatchers = Array(partsCount);
		for (j = 0; j < partsCount; j++) partMatchers[j] = (0, import_picomatch.default)(parts[j], options);
		matchers[i] = partMatchers;
	}
	return (input) => {
		const inputParts = input.split("/");
		if (inputParts[0] === ".." && ONLY_PARENT_DIRECTORIES.test(input)) return true;
		for (i = 0; i < patternsCount; i++) {
			const patternParts = patternsParts[i];
			const matcher = matchers[i];
			const inputPatternCount = inputParts.length;
			const minParts = Math.min(inputPatternCount, patternParts.length);
			j = 0;
			while (j < minParts) {
				const part = patternParts[j];
				if (part.includes("/")) return true;
				if (!matcher[j](inputParts[j])) break;
				if (!options.noglobstar && part === "**") return true;
				j++;
			}
			if (j === inputPatternCount) return true;
		}
		return false;
	};
}
/* node:coverage ignore next 2 */
var WIN32_ROOT_DIR = /^[A-Z]:\/$/i;
var isRoot = isWin ? (p) => WIN32_ROOT_DIR.test(p) : (p) => p === "/";
function buildFormat(cwd, root, absolute) {
	if (cwd === root || root.startsWith(`${cwd}/`)) {
		if (absolute) {
			const start = cwd.length + +!isRoot(cwd);
			return (p, isDir) => p.slice(start, isDir ? -1 : void 0) || ".";
		}
		const prefix = root.slice(cwd.length + 1);
		if (prefix) return (p, isDir) => {
			if (p === ".") return prefix;
			const result = `${prefix}/${p}`;
			return isDir ? result.slice(0, -1) : result;
		};
		return (p, isDir) => isDir && p !== "." ? p.slice(0, -1) : p;
	}
	if (absolute) return (p) => path.posix.relative(cwd, p) || ".";
	return (p) => path.posix.relative(cwd, `${root}/${p}`) || ".";
}
function buildRelative(cwd, root) {
	if (root.startsWith(`${cwd}/`)) {
		const prefix = root.slice(cwd.length + 1);
		return (p) => `${prefix}/${p}`;
	}
	return (p) => {
		const result = path.posix.relative(cwd, `${root}/${p}`);
		return p[p.length - 1] === "/" && result !== "" ? `${result}/` : result || ".";
	};
}
function ensureNonDriveRelativePath(path) {
	return path.replace(DRIVE_RELATIVE_PATH, (match) => `${match}/`);
}
var splitPatternOptions = { parts: true };
function splitPattern(path) {
	var _result$parts;
	const result = import_picomatch.default.scan(path, splitPatternOptions);
	return ((_result$parts = result.parts) === null || _result$parts === void 0 ? void 0 : _result$parts.length) ? result.parts : [path];
}
var ESCAPED_WIN32_BACKSLASHES = /\\(?![()[\]{}!+@])/g;
function convertPosixPathToPattern(path) {
	return escapePosixPath(path);
}
function convertWin32PathToPattern(path) {
	return escapeWin32Path(path).replace(ESCAPED_WIN32_BACKSLASHES, "/");
}
/**
* Converts a path to a pattern depending on the platform.
* Identical to {@link escapePath} on POSIX systems.
* @see {@link https://superchupu.dev/tinyglobby/documentation#convertPathToPattern}
*/
/* node:coverage ignore next 3 */
var convertPathToPattern = isWin ? convertWin32PathToPattern : convertPosixPathToPattern;
var POSIX_UNESCAPED_GLOB_SYMBOLS = /(?<!\\)([()[\]{}*?|]|^!|[!+@](?=\()|\\(?![()[\]{}!*+?@|]))/g;
var WIN32_UNESCAPED_GLOB_SYMBOLS = /(?<!\\)([()[\]{}]|^!|[!+@](?=\())/g;
var escapePosixPath = (path) => path.replace(POSIX_UNESCAPED_GLOB_SYMBOLS, "\\$&");
var escapeWin32Path = (path) => path.replace(WIN32_UNESCAPED_GLOB_SYMBOLS, "\\$&");
/**
* Escapes a path's special characters depending on the platform.
* @see {@link https://superchupu.dev/tinyglobby/documentation#escapePath}
*/
/* node:coverage ignore next */
var escapePath = isWin ? escapeWin32Path : escapePosixPath;
/**
* Checks if a pattern has dynamic parts.
*
* Has a few minor differences with [`fast-glob`](https://github.com/mrmlnc/fast-glob) for better accuracy:
*
* - Doesn't necessarily return `false` on patterns that include `\`.
* - Returns `true` if the pattern includes parentheses, regardless of them representing one single pattern or not.
* - Returns `true` for unfinished glob extensions i.e. `(h`, `+(h`.
* - Returns `true` for unfinished brace expansions as long as they include `,` or `..`.
*
* @see {@link https://superchupu.dev/tinyglobby/documentation#isDynamicPattern}
*/
function isDynamicPattern(pattern, options) {
	if ((options === null || options === void 0 ? void 0 : options.caseSensitiveMatch) === false) return true;
	const scan = import_picomatch.default.scan(pattern);
	return scan.isGlob || scan.negated;
}
function log(...tasks) {
	console.log(`[tinyglobby ${(/* @__PURE__ */ new Date()).toLocaleTimeString("es")}]`, ...tasks);
}
function ensureStringArray(value) {
	return typeof value === "string" ? [value] : value !== null && value !== void 0 ? value : [];
}
var PARENT_DIRECTORY = /^(\/?\.\.)+/;
var ESCAPING_BACKSLASHES = /\\(?=[()[\]{}!*+?@|])/g;
function normalizePattern(pattern, opts, props, isIgnore) {
	var _PARENT_DIRECTORY$exe;
	const cwd = opts.cwd;
	let result = pattern;
	if (pattern[pattern.length - 1] === "/") result = pattern.slice(0, -1);
	if (result[result.length - 1] !== "*" && opts.expandDirectories) result += "/**";
	const escapedCwd = escapePath(cwd);
	result = (0, path.isAbsolute)(result.replace(ESCAPING_BACKSLASHES, "")) ? path.posix.relative(escapedCwd, result) : path.posix.normalize(result);
	const parentDir = (_PARENT_DIRECTORY$exe = PARENT_DIRECTORY.exec(result)) === null || _PARENT_DIRECTORY$exe === void 0 ? void 0 : _PARENT_DIRECTORY$exe[0];
	const parts = splitPattern(result);
	if (parentDir) {
		const n = (parentDir.length + 1) / 3;
		let i = 0;
		const cwdParts = escapedCwd.split("/");
		while (i < n && parts[i + n] === cwdParts[cwdParts.length + i - n]) {
			result = result.slice(0, (n - i - 1) * 3) + result.slice((n - i) * 3 + parts[i + n].length + 1) || ".";
			i++;
		}
		const potentialRoot = path.posix.join(cwd, parentDir.slice(i * 3));
		if (potentialRoot[0] !== "." && props.root.length > potentialRoot.length) {
			props.root = ensureNonDriveRelativePath(potentialRoot);
			props.depthOffset = -n + i;
		}
	}
	if (!isIgnore && props.depthOffset >= 0) {
		var _props$commonPath;
		(_props$commonPath = props.commonPath) !== null && _props$commonPath !== void 0 || (props.commonPath = parts);
		const newCommonPath = [];
		const length = Math.min(props.commonPath.length, parts.length);
		for (let i = 0; i < length; i++) {
			const part = parts[i];
			if (part === "**" && !parts[i + 1]) {
				newCommonPath.pop();
				break;
			}
			if (i === parts.length - 1 || part !== props.commonPath[i] || isDynamicPattern(part)) break;
			newCommonPath.push(part);
		}
		props.depthOffset = newCommonPath.length;
		props.commonPath = newCommonPath;
		props.root = ensureNonDriveRelativePath(newCommonPath.length > 0 ? path.posix.join(cwd, ...newCommonPath) : cwd);
	}
	return result;
}
function processPatterns(options, patterns, props) {
	const matchPatterns = [];
	const ignorePatterns = [];
	for (const pattern of options.ignore) {
		if (!pattern) continue;
		if (pattern[0] !== "!" || pattern[1] === "(") ignorePatterns.push(normalizePattern(pattern, options, props, true));
	}
	for (const pattern of patterns) {
		if (!pattern) continue;
		if (pattern[0] !== "!" || pattern[1] === "(") matchPatterns.push(normalizePattern(pattern, options, props, false));
		else if (pattern[1] !== "!" || pattern[2] === "(") ignorePatterns.push(normalizePattern(pattern.slice(1), options, props, true));
	}
	return {
		match: matchPatterns,
		ignore: ignorePatterns
	};
}
function buildCrawler(options, patterns) {
	const cwd = options.cwd;
	const props = {
		root: cwd,
		depthOffset: 0
	};
	const processed = processPatterns(options, patterns, props);
	if (options.debug) log("internal processing patterns:", processed);
	const { absolute, caseSensitiveMatch, debug, dot, followSymbolicLinks, onlyDirectories } = options;
	const root = props.root.replace(BACKSLASHES, "");
	const matchOptions = {
		dot,
		nobrace: options.braceExpansion === false,
		nocase: !caseSensitiveMatch,
		noextglob: options.extglob === false,
		noglobstar: options.globstar === false,
		posix: true
	};
	const matcher = (0, import_picomatch.default)(processed.match, matchOptions);
	const ignore = (0, import_picomatch.default)(processed.ignore, matchOptions);
	const partialMatcher = getPartialMatcher(processed.match, matchOptions);
	const format = buildFormat(cwd, root, absolute);
	const excludeFormatter = absolute ? format : buildFormat(cwd, root, true);
	const excludePredicate = (_, p) => {
		const relativePath = excludeFormatter(p, true);
		return relativePath !== "." && !partialMatcher(relativePath) || ignore(relativePath);
	};
	let maxDepth;
	if (options.deep !== void 0) maxDepth = Math.round(options.deep - props.depthOffset);
	const crawler = new Builder({
		filters: [debug ? (p, isDirectory) => {
			const path = format(p, isDirectory);
			const matches = matcher(path) && !ignore(path);
			if (matches) log(`matched ${path}`);
			return matches;
		} : (p, isDirectory) => {
			const path = format(p, isDirectory);
			return matcher(path) && !ignore(path);
		}],
		exclude: debug ? (_, p) => {
			const skipped = excludePredicate(_, p);
			log(`${skipped ? "skipped" : "crawling"} ${p}`);
			return skipped;
		} : excludePredicate,
		fs: options.fs,
		pathSeparator: "/",
		relativePaths: !absolute,
		resolvePaths: absolute,
		includeBasePath: absolute,
		resolveSymlinks: followSymbolicLinks,
		excludeSymlinks: !followSymbolicLinks,
		excludeFiles: onlyDirectories,
		includeDirs: onlyDirectories || !options.onlyFiles,
		maxDepth,
		signal: options.signal
	}).crawl(root);
	if (options.debug) log("internal properties:", {
		...props,
		root
	});
	return [crawler, cwd !== root && !absolute && buildRelative(cwd, root)];
}
function formatPaths(paths, mapper) {
	if (mapper) for (let i = paths.length - 1; i >= 0; i--) paths[i] = mapper(paths[i]);
	return paths;
}
var defaultOptions = {
	caseSensitiveMatch: true,
	debug: !!process.env.TINYGLOBBY_DEBUG,
	expandDirectories: true,
	followSymbolicLinks: true,
	onlyFiles: true
};
function getOptions(options) {
	const opts = Object.assign({}, options);
	for (const key in defaultOptions) if (opts[key] === void 0) Object.assign(opts, { [key]: defaultOptions[key] });
	opts.cwd = (opts.cwd instanceof URL ? (0, url.fileURLToPath)(opts.cwd) : (0, path.resolve)(opts.cwd || process.cwd())).replace(BACKSLASHES, "/");
	opts.ignore = ensureStringArray(opts.ignore);
	opts.fs && (opts.fs = {
		readdir: opts.fs.readdir || fs.readdir,
		readdirSync: opts.fs.readdirSync || fs.readdirSync,
		realpath: opts.fs.realpath || fs.realpath,
		realpathSync: opts.fs.realpathSync || fs.realpathSync,
		stat: opts.fs.stat || fs.stat,
		statSync: opts.fs.statSync || fs.statSync
	});
	if (opts.debug) log("globbing with options:", opts);
	return opts;
}
function getCrawler(globInput, inputOptions = {}) {
	var _ref;
	if (globInput && (inputOptions === null || inputOptions === void 0 ? void 0 : inputOptions.patterns)) throw new Error("Cannot pass patterns as both an argument and an option");
	const isModern = isReadonlyArray(globInput) || typeof globInput === "string";
	const patterns = ensureStringArray((_ref = isModern ? globInput : globInput.patterns) !== null && _ref !== void 0 ? _ref : "**/*");
	const options = getOptions(isModern ? inputOptions : globInput);
	return patterns.length > 0 ? buildCrawler(options, patterns) : [];
}
function globSync(globInput, options) {
	const [crawler, relative] = getCrawler(globInput, options);
	return crawler ? formatPaths(crawler.sync(), relative) : [];
}
// src/compiler/files/find.ts
var MARKUP = "html,htm,xhtml,svg,md,mdx,markdown,vue,svelte,astro,marko,riot";
var SCRIPTS = "js,jsx,mjs,cjs,ts,tsx,mts,cts,gjs,gts";
var TEMPLATES = "php,phtml,twig,liquid,njk,nunjucks,jinja,jinja2,j2,hbs,handlebars,mustache,ejs,eta,edge,pug,haml,slim,erb,eex,heex,cshtml,razor,jsp,tmpl,gohtml,templ,tpl";
var STYLES = "css,pcss,postcss,scss,sass,less,styl";
var DEFAULT_CONTENT = [
	`**/*.{${[
		MARKUP,
		SCRIPTS,
		TEMPLATES,
		STYLES,
		"json,yaml,yml,toml"
	].join()}}`,
	"!{dist,build,out,coverage,vendor}/**",
	"!**/{package,package-lock,pnpm-lock}.{json,yaml}"
];
var STYLESHEET = new RegExp(`\\.(${STYLES.replaceAll(",", "|")})$`);
var isStylesheet = (path) => STYLESHEET.test(path);
var toPosix = (path) => path.replaceAll(node_path.sep, "/");
function statOf(path) {
	try {
		return (0, node_fs.statSync)(path);
	} catch {}
}
/** What exists on disk is taken as it is, even if it looks like a glob, as `app/[id]/page.jsx` does. */
function toSource(root, pattern) {
	const segments = toPosix(pattern).replace(/(?<=[^/])\/$/, "/**/*").split("/");
	const pathOf = (count) => (0, node_path.resolve)(root, segments.slice(0, count).join("/") || (count > 0 ? "/" : ""));
	const whole = statOf(pathOf(segments.length));
	if (whole) return {
		pattern,
		dir: pathOf(segments.length),
		glob: whole.isDirectory() ? "**/*" : ""
	};
	let count = 0;
	const isFolder = (index) => !isDynamicPattern(segments[index]) || statOf(pathOf(index + 1)) !== void 0;
	while (count < segments.length - 1 && isFolder(count)) count++;
	const glob = segments.slice(count).map((segment) => segment.replace(/^\(([^|]*)\)$/, "\\($1\\)"));
	return {
		pattern,
		dir: pathOf(count),
		glob: glob.join("/")
	};
}
/** Braces with a slash in them stand for different folders, so each choice becomes a pattern of its own. */
function choicesOf(pattern) {
	const braces = [...pattern.matchAll(/\{((?:[^{}]|\{[^{}]*\})*)\}/g)].find(([, inside]) => /\//.test(inside) && inside.includes(","));
	if (!braces) return [pattern];
	const [before, after] = [pattern.slice(0, braces.index), pattern.slice(braces.index + braces[0].length)];
	return braces[1].split(/,(?![^{]*\})/).flatMap((choice) => choicesOf(before + choice + after));
}
var toSources = (root, pattern) => choicesOf(pattern).map((choice) => ({
	...toSource(root, choice),
	pattern
}));
var toGlob = ({ dir, glob }) => convertPathToPattern(dir).replace(/\/$/, "") + (glob && `/${glob}`);
function findContent(root, patterns) {
	const sources = patterns.filter((pattern) => !pattern.startsWith("!")).flatMap((pattern) => toSources(root, pattern));
	const excluded = patterns.filter((pattern) => pattern.startsWith("!")).flatMap((pattern) => toSources(root, pattern.slice(1))).flatMap((source) => [toGlob(source), `${toGlob(source)}/**`]);
	const isExcluded = (0, import_picomatch.default)(excluded, { dot: true });
	const isAllowed = (path) => !isExcluded(toPosix(path));
	return {
		sources,
		isAllowed,
		filesOf({ dir, glob }) {
			if (!glob) return statOf(dir) ? [dir].filter(isAllowed) : [];
			return globSync(glob, {
				cwd: dir,
				ignore: glob.includes("node_modules") ? [] : ["**/node_modules/**"],
				expandDirectories: false
			}).map((path) => (0, node_path.join)(dir, path)).filter(isAllowed);
		},
		mayInclude: (path) => isAllowed(path) && import_picomatch.default.isMatch(toPosix(path), sources.map(toGlob))
	};
}
// src/compiler/scan/findings.ts
var noFindings = () => ({
	words: /* @__PURE__ */ new Map(),
	phrases: /* @__PURE__ */ new Set(),
	sources: /* @__PURE__ */ new Set(),
	features: /* @__PURE__ */ new Map(),
	attributes: /* @__PURE__ */ new Set(),
	names: /* @__PURE__ */ new Set(),
	reads: /* @__PURE__ */ new Set(),
	ownTokens: /* @__PURE__ */ new Set(),
	usesRuntime: false,
	usesBundle: false,
	mayMirror: false,
	usesPages: false,
	usesTopLayer: false,
	splitsText: false,
	usesShadowRoots: false,
	suspects: []
});
/** Of several places of one thing, the first is kept. */
function note(places, name, offset) {
	if (!places.has(name)) places.set(name, offset);
}
/** All but the suspects, which belong to their files. */
function mergeFindings(all) {
	const merged = noFindings();
	for (const findings of all) {
		for (const key of ["words", "features"]) for (const [name, offset] of findings[key]) merged[key].set(name, offset);
		for (const key of [
			"phrases",
			"sources",
			"attributes",
			"names",
			"reads",
			"ownTokens"
		]) for (const value of findings[key]) merged[key].add(value);
		for (const key of [
			"usesRuntime",
			"usesBundle",
			"mayMirror",
			"usesPages",
			"usesTopLayer",
			"splitsText",
			"usesShadowRoots"
		]) merged[key] ||= findings[key];
	}
	return merged;
}
// src/compiler/scan/remember.ts
/** Longer texts seldom come twice. The count bounds the memory of a watcher. */
var LONGEST_TEXT = 300;
var MOST_TEXTS = 2e4;
/** Wraps the reading of a short text, as a project repeats its phrases in file after file. Results must not be changed. */
function remember(read) {
	const byLexicon = /* @__PURE__ */ new WeakMap();
	return (text, lexicon) => {
		if (text.length > LONGEST_TEXT) return read(text, lexicon);
		const results = byLexicon.get(lexicon) ?? /* @__PURE__ */ new Map();
		const known = results.get(text);
		if (known) return known;
		if (results.size === MOST_TEXTS) results.clear();
		const result = read(text, lexicon);
		byLexicon.set(lexicon, results.set(text, result));
		return result;
	};
}
// src/compiler/scan/words.ts
/** The brackets are bounded, so that a file full of unclosed ones is still read in linear time. */
var VALUE = /(?:(?<=-)\[[^\s[\]"'`]{1,200}\])?/.source;
/** The colon after a breakpoint, but not that after a key of the same name, as in `{ md: 'left' }`. */
var COLON = `:(?<=(?<![\\w-])${PREFIX}:)(?![ \\t\\r\\n])`;
var IS_COLON = new RegExp(COLON, "y");
/** After a `}`, a colon starts the second half of `${size}:up`. */
var WORD$1 = new RegExp(`(?:(?<=\\}):(?=[a-z]))?[\\w%.-]+(?:${COLON}[\\w%.-]*)?${VALUE}`, "g");
/** A stretch is bare words and the space between them, such as a string, an object's key or a value in front matter. */
var IN_STRETCH = /[\w%. \t\r\n-]/;
var STRETCH = new RegExp(`(?:${IN_STRETCH.source}+${VALUE}|${COLON})*`, "y");
var IS_IN_STRETCH = Array.from({ length: 128 }, (_, code) => IN_STRETCH.test(String.fromCharCode(code)));
function isInStretch(text, offset) {
	IS_COLON.lastIndex = offset;
	return text[offset] === ":" ? IS_COLON.test(text) : IS_IN_STRETCH[text.charCodeAt(offset)] === true;
}
var QUOTES = [
	"\"",
	"'",
	"`"
];
/** A tag of a template language, and in one, a string or a bare word that is no key. */
var TAG = /\{\{.*?\}\}|\{%.*?%\}|<[%?].*?[%?]>/gs;
var IN_TAG = /("[^"]*"|'[^']*'|`[^`]*`)|(?<![\w:-])[a-z]+(?![\w-]|\s*(?::|=>|[,}]\s*[\w})]))/g;
/** The dash that trims the space beside a tag, as in `{{- end -}}`. */
var TRIM_MARK = /(?<=\{[{%]|<%)-|(?<=\s)-(?=[}%][}>])/g;
/** A bare word in a tag is a keyword or a variable, as `end` is in Hugo's `{{ end }}`. */
var withoutKeywords = (phrase) => phrase.replace(TRIM_MARK, "").replace(TAG, (tag) => tag.slice(0, -2).replace(IN_TAG, (_, string) => string ?? "") + tag.slice(-2));
var tokensIn = remember((text, lexicon) => (withoutKeywords(text).match(WORD$1) ?? []).map((word) => word.replace(/^\.+|(?<=-)%\w$/g, "")).filter((word) => lexicon.has(word) || lexicon.isStem(word) || /^[-:]/.test(word)));
/** Keeps every token between two offsets of text that is known to be a phrase, or the code for one. */
function keepAllWords(text, start, end, lexicon, { words }) {
	for (const word of tokensIn(text.slice(start, end), lexicon)) note(words, word, start);
}
/** Tokens that are also classes of Tailwind's, or values in CSS. */
var OF_OTHER_TOOLS = /^((left|right|start|end|duration|delay|blur|grayscale|origin|perspective)(-|$)|ease(-(in|out|in-out|linear|\[.*))?$|-)/;
var isOfOtherTools = (token) => OF_OTHER_TOOLS.test(splitBreakpoint(token).rest);
/** A lone word such as `left`, `small` or `pulse` has many other meanings in code. */
var isDistinctive = (token, { named }) => named.has(token) || /^(fade|stagger)$/.test(token) || /[-:]./.test(token) && !isOfOtherTools(token);
/** The tokens on the lines that are at least half tokens. A `}` before them may start a half, as in `${side}-2`. */
var readStretch = remember((stretch, lexicon) => {
	const tokens = stretch.split(/[\r\n]/).flatMap((line) => {
		const words = line.match(WORD$1) ?? [];
		const tokens = words.filter((word, index) => word.startsWith("-") ? index === 0 && line.startsWith("}-") : lexicon.has(word) || lexicon.isStem(word));
		const others = words.filter((word) => word !== "-" && !tokens.includes(word));
		return tokens.length >= others.length ? {
			tokens,
			others
		} : [];
	}).flatMap((line) => line.tokens);
	const isSeveral = tokens.length > 1 && tokens.length === stretch.match(WORD$1)?.length;
	return {
		tokens,
		isUnmistakable: tokens.some((token) => lexicon.has(token) && isDistinctive(token, lexicon)) || isSeveral && tokens.some((token) => !isOfOtherTools(token))
	};
});
var BEFORE_OTHER_STRING = /((?<![\w-])class(Name)?=\{?|[=!]==?\s*|\bcase\s+|(?<!\|)\|\s+)$/i;
var AFTER_OTHER_STRING = /^\s*([=!]==?|\|\s+["'])/;
/** A list of classes, a string that is only compared, or one in a union of types. */
var isForSomethingElse = (text, start, end) => BEFORE_OTHER_STRING.test(text.slice(Math.max(0, start - 14), start - 1)) || AFTER_OTHER_STRING.test(text.slice(end + 1, end + 9));
/** Most text holds no token, so only the stretches around a sign of one are looked at. */
function findStrays(text, lexicon, onlyStrings = false) {
	const { sign } = lexicon;
	const strays = [];
	let end = 0;
	for (sign.lastIndex = 0; sign.test(text); sign.lastIndex = end) {
		let start = sign.lastIndex;
		while (start > end && isInStretch(text, start - 1)) start -= 1;
		STRETCH.lastIndex = start;
		STRETCH.test(text);
		end = STRETCH.lastIndex;
		const opener = text[start - 1] ?? "";
		const isString = QUOTES.includes(opener) && (QUOTES.includes(text[end]) || text[end] === "\\");
		if (onlyStrings && !isString) continue;
		const read = readStretch(text.slice(opener === "}" ? start - 1 : start, end), lexicon);
		if (read.tokens.length === 0 || isString && isForSomethingElse(text, start, end)) continue;
		strays.push({
			start,
			end,
			isString,
			...read
		});
	}
	return strays;
}
// src/compiler/flow/names.ts
/** Words of the languages, and the holders and helpers that say nothing of where a value is from. */
var NO_SOURCE = new Set(`const let var function return new typeof await async if else elif elsif unless end endif endunless then and or not in of as is
  echo default true false null undefined nil none this self string props attrs computed ref reactive state derived
  usestate useref usememo usecallback defineprops boolean object array math`.split(/\s+/));
/** What is called on a value, or wraps it. The name before it is the source. */
var WRAPPER = /^(value|current|join|filter|map|concat|trim|at|get|find|slice|flat|toString|toLowerCase)$/;
var STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`/g;
var HOLE$1 = /[$#]?\{[^{}]*\}|<[%?].*?[%?]>|[$@][\w.]+/g;
var CHAIN = /[A-Za-z_]\w*(?:(?:\??\.|->|::)[A-Za-z_]\w*)*/g;
/** What follows a name that only decides between values: a condition, a comparison or a key. */
var DECIDES = /^\s*(\([^()]*\)\s*)?(\?(?![?.>])|&&|[=!]==?|[<>]=? |=>)/;
/** One spelling for `slideEffect`, `slide-effect` and `slide_effect`. */
var normalised = (name) => name.replace(/[-_]/g, "").toLowerCase();
/** The code of a value. A bound attribute has it between quotes. */
var codeOf = (text, start, end, isQuotedCode) => isQuotedCode ? text.slice(start + 1, end - 1) : text.slice(start, end);
/** Of a string, only what is put into it is code. A key in brackets counts as a name: `page['effect']`. */
var withoutStrings = (code) => code.replace(/(?<=\w)\[["'](\w+)["']\]/g, ".$1").replace(STRING, (string) => ` ${string.match(HOLE$1)?.join(" ") ?? ""} `);
/** The names in an expression whose values can end up in its result. */
function namesIn(expression) {
	const code = withoutStrings(expression).replace(/(?<=[\w\]}])\[[^[\]]*\]/g, " ");
	return [...code.matchAll(CHAIN)].flatMap(({ 0: chain, index }) => {
		const after = code.slice(index + chain.length, index + chain.length + 99);
		const before = code.slice(Math.max(0, index - 9), index);
		if (/[{,]\s*$/.test(before) && after.startsWith(":") || chain === "xyz" && after.startsWith("(") || DECIDES.test(after) || /([=!]=|\bif\s*\(?)\s*$/.test(before)) return [];
		const links = chain.split(/\W+/);
		const name = normalised(links.findLast((link) => !WRAPPER.test(link) && !NO_SOURCE.has(normalised(link))) ?? links.at(-1));
		return NO_SOURCE.has(name) || before.endsWith(".") && WRAPPER.test(chain) ? [] : name;
	});
}
/** The same for a phrase with blanks in it. What fills a blank such as `%s` stands later on the line. */
function namesInTemplate(text, { start, masked, end }, lexicon) {
	const [written = ""] = text.slice(start, start + masked.length).split(/<\/?[a-z]/i);
	return namesIn(`${written.replace(/\S+/g, (word, offset) => masked[offset] === word[0] && lexicon.has(word) ? "" : word)} ${/%[sd](?!\w)|\{\d*\}/.test(written) ? /^.*/.exec(text.slice(end, end + 200))[0] : ""}`.replace(/["'`](?=\s*[+.%~])|(?<=[+.~]\s*)["'`]/g, " "));
}
// src/compiler/flow/definitions.ts
/** In characters. A longer value is cut off here. */
var REACH$1 = 2e4;
var LEXEME$1 = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`|\/\/.*|[()[\]{},;\n]/g;
/** A line goes on if it ends with an operator, or the next starts with one or is an item of a YAML list. */
var goesOn = (code, at) => /^\s*$|[=?:|&+>.]\s*$/.test(code.slice(Math.max(0, at - 20), at)) || /^\s*([?:|&+.{]|- )/.test(code.slice(at, at + 99));
/** Where the expression at `start` ends. With `isOneItem`, that is after its first string or pair of brackets. */
function endOfValue(text, start, isOneItem) {
	const code = text.slice(start, start + REACH$1);
	let depth = 0;
	for (const { 0: lexeme, index } of code.matchAll(LEXEME$1)) {
		if ("([{".includes(lexeme)) depth += 1;
		if (")]}".includes(lexeme)) depth -= 1;
		const isSeparator = lexeme === "," || lexeme === ";" || lexeme === "\n" && !goesOn(code, index);
		if (depth < 0 || depth === 0 && isSeparator) return start + index;
		if (depth === 0 && isOneItem) return start + index + lexeme.length;
	}
	return start + code.length;
}
/** Of a function's body, only what it returns is a source. */
function sourcesIn(code) {
	if (code.search(/(=>|\))(:[^{=\n]*)?\s*\{/) < 0) return namesIn(code);
	return [...code.matchAll(/\breturn\b/g)].map(({ index }) => code.slice(index, endOfValue(code, index, false))).flatMap(namesIn);
}
/** `name =`, `name.key +=`, `name: Type =`, `"name":`, `'name' =>`, `[name]=`, `name(`, `name.push(` and `name in`. */
var GIVES_VALUE = /^(?:["'\]]?(?:\.\w+|\[[^\]\n]*\])*(?:\s*:[\w\s<>,.|[\]]{1,80}(?=\s=\s))?\s*(?<operator>[+.|?:]{0,2}=(?![=>])|(?<=["']\s*)=>|:)[ \t]*|(?:\.(?:push|add|set|append|unshift))?(?=\()|(?:,\s*\w+\)?)?\s+(?:in|of)\s+)/;
/** Ways to get a value from what stands before the name. The group is that value. Each looks back from the name. */
var TAKEN_FROM = [/(?<=([\w.$]+|\[[^[\]]*\])\s*\.(?:map|flatMap|forEach|each)\w*\s*(?:\(\s*(?:function\s*)?\(?\s*(?:\[[\w\s,]*)?|(?:do|\{)\s*\|))/dy, /(?<=([\w.$>-]+|\[[^[\]]*\])\s+as\s+(?:\$\w+\s*=>\s*)?[$|]?)/dy];
function matchAtEnd(pattern, text) {
	pattern.lastIndex = text.length;
	return pattern.exec(text);
}
/** `function card(title, name` and `card = (title, name`, whose callers give the value. */
var PARAMETER = /(?<=(?:(?:function|def|func|fn|macro|mixin)\s+(\w+)|(\w+)\s*=\s*(?:async\s*|function\s*)?)\s*\(([^(){}]*))/y;
/** A source such as `card 1` stands for the second argument in the calls of `card`. */
function parameterSource(before) {
	const [, declared, assigned, earlier = ""] = matchAtEnd(PARAMETER, before) ?? [];
	const position = earlier.replace(/^self,/, "").split(",").length - 1;
	const name = declared ?? assigned;
	return name ? [`${normalised(name)} ${position}`] : [];
}
function readCall(text, end, position, found) {
	if (text[end] !== "(") return;
	let span = {
		start: end,
		end
	};
	for (let count = 0; count <= position && text[span.end] !== ")"; count++) {
		const start = span.end + 1;
		span = {
			start,
			end: endOfValue(text, start, false)
		};
	}
	found.spans.push(span);
	found.sources.push(...namesIn(text.slice(span.start, span.end)));
}
var MODULE = "module:";
/** The source that stands for all that a module exports. */
var moduleSource = (file) => MODULE + normalised(file);
/** `const [name, setName] = value`, `const { other: name } = value`, and `import name from './file'`. */
function destructured(text, before, end) {
	const after = text.slice(end, end + 200);
	const file = /^[\w\s,{}]*\sfrom\s+["'][^"']*?([\w-]+)(?:\/index)?(?:\.\w+)*["']/.exec(after)?.[1];
	if (file && /\bimport\s+(\*\s+as\s+)?$/.test(before)) return { sources: [moduleSource(file)] };
	const renamed = /[{,]\s*(\w+):\s*$/.exec(before)?.[1];
	if (renamed && /^[^{}]*\}\s*[=):]/.test(after)) return { sources: [normalised(renamed)] };
	const [head, setter] = /^(?:,\s*(\w+))?[\w\s,]*\]\s*=\s/.exec(after) ?? [];
	if (!head) return { sources: [] };
	const span = {
		start: end + head.length,
		end: endOfValue(text, end + head.length, false)
	};
	return {
		span,
		sources: [...namesIn(text.slice(span.start, span.end)), ...setter ? [normalised(setter)] : []]
	};
}
/** `effect in` is prose unless it is part of a loop, and `$effect(() => …)` takes a callback, not a value. */
var isLookalike = (before, after) => /^[,\w\s)]*\s(in|of)\s/.test(after) && !/(for|each)\b[^\n]{0,30}$/i.test(before) || /^\(\s*(\(\)|async|function)/.test(after);
function readMention(text, start, end, found) {
	const from = Math.max(0, start - 200);
	const before = text.slice(from, start);
	const given = GIVES_VALUE.exec(text.slice(end, end + 200));
	if (given && !isLookalike(before, text.slice(end, end + 40))) {
		const at = end + given[0].length;
		const isAttribute = /^\]?=$/.test(given[0]) && /["'{]/.test(text[at] ?? "");
		const isBound = isAttribute && /(\s:|bind:|\[)$/.test(before);
		const isCall = text[at] === "(" && !given.groups.operator;
		const span = {
			start: at,
			end: endOfValue(text, at, isAttribute || isCall && !/\bfunction\s+$|^\s*$/.test(/.*$/.exec(before)[0]))
		};
		found.spans.push(span);
		found.sources.push(...sourcesIn(codeOf(text, at, span.end, isBound)));
	}
	for (const pattern of TAKEN_FROM) {
		const [first, last] = matchAtEnd(pattern, before)?.indices?.[1] ?? [];
		if (first === void 0) continue;
		found.spans.push({
			start: from + first,
			end: from + last
		});
		found.sources.push(...namesIn(before.slice(first, last)));
	}
	const { span, sources } = destructured(text, before, end);
	if (span) found.spans.push(span);
	found.sources.push(...sources, ...parameterSource(before));
}
/** Returns a function that finds where a source gets its value in a text, however its name is spelt. */
function definitionsOf(source) {
	const [name = "", position] = source.split(" ");
	const pattern = new RegExp(String.raw`(?<![\w-])(?:data-|_+)?${[...name].join("[-_]?")}(?![\w-])`, "gi");
	return (text) => {
		const found = {
			isMentioned: false,
			spans: [],
			sources: []
		};
		for (const { 0: mention, index } of source.startsWith(MODULE) ? [] : text.matchAll(pattern)) {
			if (name === "xyz" && /[=(]/.test(text[index + mention.length] ?? "")) continue;
			found.isMentioned = true;
			if (position) readCall(text, index + mention.length, Number(position), found);
			else readMention(text, index, index + mention.length, found);
		}
		return found;
	};
}
// src/compiler/flow/index.ts
/** With more sources than this, following them tells little. Every string of tokens is then kept. */
var MOST_SOURCES = 150;
var strayCache = /* @__PURE__ */ new WeakMap();
var definitionCache = /* @__PURE__ */ new WeakMap();
function straysIn(file, lexicon) {
	if (!strayCache.has(file)) strayCache.set(file, findStrays(file.text, lexicon));
	return strayCache.get(file);
}
function definitionsIn(file, name, find) {
	const cache = definitionCache.get(file) ?? /* @__PURE__ */ new Map();
	if (!cache.has(name)) definitionCache.set(file, cache.set(name, find(file.text)));
	return cache.get(name);
}
var isData = ({ path }) => /\.(json|ya?ml|toml)$/i.test(path);
/** For each file that mentions a source, the spans that give one a value. Undefined if there are too many sources. */
function follow(files, sources) {
	const related = new Map(files.filter(({ findings }) => findings.sources.size > 0).map((file) => [file, []]));
	const nameOf = (file) => (isData(file) ? normalised : moduleSource)((0, node_path.basename)(file.path).split(".")[0]);
	const names = new Map(files.map((file) => [file, nameOf(file)]));
	for (const name of sources) {
		if (sources.size > MOST_SOURCES) return;
		const find = definitionsOf(name);
		for (const file of files) {
			const { isMentioned, spans, sources: more } = definitionsIn(file, name, find);
			const isWhole = names.get(file) === name || isData(file) && spans.length > 0;
			if (!isMentioned && !isWhole) continue;
			related.set(file, [...related.get(file) ?? [], ...isWhole ? [{
				start: 0,
				end: 1e400
			}] : spans]);
			if (!isData(file) && !/\.(md|markdown)$/i.test(file.path)) for (const source of more) sources.add(source);
		}
	}
	return related;
}
/** Whether a string is directly the value of a name, and so goes only where that name leads. An input's may go anywhere. */
var hasOwnName = (text, { start }) => /(?<!\?\s*["']?\w*|\bvalu)\w["']?(:|\s*=)\s*\{?$/.test(text.slice(Math.max(0, start - 40), start - 1));
/** For each file, the words outside its phrases that can end up in a phrase of the project, with their offsets. */
function wordsThatFlow(all, lexicon) {
	const sources = new Set(all.flatMap(({ findings }) => [...findings.sources]));
	const files = (sources.size > 0 ? all : []).filter(({ path }) => !isStylesheet(path));
	const related = follow(files, sources);
	const flowing = /* @__PURE__ */ new Map();
	for (const file of related?.keys() ?? files) {
		const spans = related?.get(file);
		const words = /* @__PURE__ */ new Map();
		for (const stray of straysIn(file, lexicon)) {
			const isInSpan = spans?.some(({ start, end }) => stray.start < end && stray.end > start);
			const mayFlow = spans ? stray.isUnmistakable || stray.isString && !hasOwnName(file.text, stray) : stray.isUnmistakable || stray.isString || isData(file);
			if (isInSpan || mayFlow) for (const token of stray.tokens) note(words, token, stray.start);
		}
		if (words.size > 0) flowing.set(file, words);
	}
	return flowing;
}
// src/compiler/generate/calls.ts
/** Replaces each outermost `name(inside)`. */
function mapCalls(text, replace) {
	let result = "";
	let copiedUntil = 0;
	let depth = 0;
	let call = {
		name: "",
		start: 0
	};
	for (const { 0: match, index } of text.matchAll(/:?[\w-]*\(|\)/g)) {
		const isOpening = match !== ")";
		depth += isOpening ? 1 : -1;
		if (isOpening && depth === 1) {
			result += text.slice(copiedUntil, index);
			call = {
				name: match.slice(0, -1),
				start: index + match.length
			};
		} else if (depth === 0) {
			result += replace(call.name, text.slice(call.start, index));
			copiedUntil = index + 1;
		}
	}
	return result + text.slice(copiedUntil);
}
/** Splits at the commas outside parentheses. */
function splitList(text) {
	const items = [""];
	let depth = 0;
	for (const character of text) {
		if (character === "(") depth += 1;
		if (character === ")") depth -= 1;
		if (character === "," && depth === 0) items.push("");
		else items[items.length - 1] += character;
	}
	return items.map((item) => item.trim());
}
var keepVar = (name, fallback) => fallback === void 0 ? `var(${name})` : `var(${`${name}, ${fallback}`.trimEnd()})`;
/** Replaces each `var()`, the fallbacks first. */
var mapVars = (value, replace) => mapCalls(value, (name, inside) => {
	if (name !== "var") return `${name}(${mapVars(inside, replace)})`;
	const comma = inside.indexOf(",");
	if (comma < 0) return replace(inside.trim());
	const fallback = mapVars(inside.slice(comma + 1).trim(), replace);
	return replace(inside.slice(0, comma).trim(), fallback.includes("\0") ? void 0 : fallback);
});
var varsIn = (value) => [...value.matchAll(/var\(\s*(--[\w-]+)/g)].map(([, name]) => name);
// src/compiler/generate/rules.ts
var rule = (prelude, declarations) => ({
	prelude,
	declarations,
	rules: []
});
var flatten = (rules) => rules.flatMap((rule) => [rule, ...flatten(rule.rules)]);
/** Rewrites each rule, at any depth. One that is left empty, or for which `change` returns nothing, is dropped. */
var mapRules = (rules, change) => rules.flatMap((original) => {
	const changed = change(original);
	const inner = mapRules(changed?.rules ?? [], change);
	return changed && (changed.declarations.length > 0 || inner.length > 0) ? {
		...changed,
		rules: inner
	} : [];
});
/** One rule to a line: easy to search, and small even where nothing minifies it. */
var print = (rules) => rules.map(({ prelude, declarations, rules }) => {
	const body = declarations.map(([name, value]) => `${name}:${value.replaceAll(", ", ",")}`).join(";");
	return `${prelude.replaceAll(", ", ",")}{${body}${print(rules).replaceAll("\n", "")}}\n`;
}).join("");
// src/compiler/generate/sheets.generated.ts
var CORE = [
	{
		prelude: ".xyz-none[data-xyz-pieces] :is(xyz-piece, img, svg), .xyz-none-all [data-xyz-pieces] :is(xyz-piece, img, svg), .xyz-none-all[data-xyz-pieces] :is(xyz-piece, img, svg), .xyz-none:is(.xyz-in, .xyz-in .xyz-nested, .xyz-in .xyz-in-nested), .xyz-in-none:is(.xyz-in, .xyz-in .xyz-nested, .xyz-in .xyz-in-nested), .xyz-in:is(.xyz-none-all, .xyz-in-none-all), .xyz-in:is(.xyz-none-all, .xyz-in-none-all) .xyz-nested, .xyz-in:is(.xyz-none-all, .xyz-in-none-all) .xyz-in-nested, .xyz-none:is(.xyz-out, .xyz-out .xyz-nested, .xyz-out .xyz-out-nested), .xyz-out-none:is(.xyz-out, .xyz-out .xyz-nested, .xyz-out .xyz-out-nested), .xyz-out:is(.xyz-none-all, .xyz-out-none-all), .xyz-out:is(.xyz-none-all, .xyz-out-none-all) .xyz-nested, .xyz-out:is(.xyz-none-all, .xyz-out-none-all) .xyz-out-nested, .xyz-none:is(.xyz-appear, .xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested), .xyz-appear-none:is(.xyz-appear, .xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested), .xyz-appear:is(.xyz-none-all, .xyz-appear-none-all), .xyz-appear:is(.xyz-none-all, .xyz-appear-none-all) .xyz-nested, .xyz-appear:is(.xyz-none-all, .xyz-appear-none-all) .xyz-appear-nested",
		declarations: [["animation", "none !important"]],
		rules: []
	},
	{
		prelude: ".xyz-paused[data-xyz-pieces] :is(xyz-piece, img, svg), .xyz-paused-all [data-xyz-pieces] :is(xyz-piece, img, svg), .xyz-paused-all[data-xyz-pieces] :is(xyz-piece, img, svg), .xyz-paused:is(.xyz-in, .xyz-in .xyz-nested, .xyz-in .xyz-in-nested), .xyz-in-paused:is(.xyz-in, .xyz-in .xyz-nested, .xyz-in .xyz-in-nested), .xyz-in:is(.xyz-paused-all, .xyz-in-paused-all), .xyz-in:is(.xyz-paused-all, .xyz-in-paused-all) .xyz-nested, .xyz-in:is(.xyz-paused-all, .xyz-in-paused-all) .xyz-in-nested, .xyz-paused:is(.xyz-out, .xyz-out .xyz-nested, .xyz-out .xyz-out-nested), .xyz-out-paused:is(.xyz-out, .xyz-out .xyz-nested, .xyz-out .xyz-out-nested), .xyz-out:is(.xyz-paused-all, .xyz-out-paused-all), .xyz-out:is(.xyz-paused-all, .xyz-out-paused-all) .xyz-nested, .xyz-out:is(.xyz-paused-all, .xyz-out-paused-all) .xyz-out-nested, .xyz-paused:is(.xyz-appear, .xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested), .xyz-appear-paused:is(.xyz-appear, .xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested), .xyz-appear:is(.xyz-paused-all, .xyz-appear-paused-all), .xyz-appear:is(.xyz-paused-all, .xyz-appear-paused-all) .xyz-nested, .xyz-appear:is(.xyz-paused-all, .xyz-appear-paused-all) .xyz-appear-nested",
		declarations: [["animation-play-state", "paused !important"]],
		rules: []
	},
	{
		prelude: ".xyz-absolute:is(.xyz-in, .xyz-in .xyz-nested, .xyz-in .xyz-in-nested), .xyz-in-absolute:is(.xyz-in, .xyz-in .xyz-nested, .xyz-in .xyz-in-nested), .xyz-absolute:is(.xyz-out, .xyz-out .xyz-nested, .xyz-out .xyz-out-nested), .xyz-out-absolute:is(.xyz-out, .xyz-out .xyz-nested, .xyz-out .xyz-out-nested), .xyz-absolute:is(.xyz-appear, .xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested), .xyz-appear-absolute:is(.xyz-appear, .xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested)",
		declarations: [["position", "absolute !important"]],
		rules: []
	},
	{
		prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]), .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]) .xyz-in-nested, [data-xyz-pieces]:where(.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]), .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]) .xyz-in-nested) :is(xyz-piece, img, svg)",
		declarations: [
			["--_xyz-transform", "var(--xyz-in-transform, var(--xyz-transform, perspective(var(--xyz-in-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-in-translate-x, var(--xyz-translate-x, 0)), var(--xyz-in-translate-y, var(--xyz-translate-y, 0)), var(--xyz-in-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-in-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-in-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-in-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-in-scale-x, var(--xyz-scale-x, 1)), var(--xyz-in-scale-y, var(--xyz-scale-y, 1)), var(--xyz-in-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-in-skew-x, var(--xyz-skew-x, 0)), var(--xyz-in-skew-y, var(--xyz-skew-y, 0)))))"],
			["--_xyz-center", "var(--xyz-in-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)"],
			["--_xyz-forward", "var(--xyz-in-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))"],
			["--_xyz-backward", "var(--xyz-in-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)"],
			["--_xyz-duration", "var(--xyz-in-duration, var(--xyz-duration, var(--xyz-in-ease-duration, var(--xyz-ease-duration, var(--xyz-in-duration-default, var(--xyz-duration-default, 0.5s))))))"],
			["--_xyz-delay", "var(--xyz-in-delay, var(--xyz-delay, var(--xyz-in-delay-default, var(--xyz-delay-default, 0s))))"],
			["--_xyz-offset", "(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)"],
			["transform-origin", "var(--xyz-in-origin, var(--xyz-origin, var(--xyz-in-origin-default, var(--xyz-origin-default, center))))"],
			["animation-name", "xyz-in-keyframes, var(--xyz-in-keyframes, var(--xyz-keyframes, var(--xyz-in-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-in-clip,) var(--_xyz-in-filter,) var(--_xyz-in-height,) var(--_xyz-in-width,)"],
			["animation-duration", "calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))"],
			["animation-timing-function", "var(--xyz-in-ease, var(--xyz-ease, var(--xyz-in-ease-default, var(--xyz-ease-default, ease))))"],
			["animation-delay", "calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))"],
			["animation-iteration-count", "var(--xyz-in-iterate, var(--xyz-iterate, var(--xyz-in-iterate-default, var(--xyz-iterate-default, 1))))"],
			["animation-direction", "var(--xyz-in-direction, var(--xyz-direction, var(--xyz-in-direction-default, var(--xyz-direction-default, normal))))"],
			["animation-fill-mode", "both"],
			["animation-composition", "var(--xyz-in-composition, var(--xyz-composition, replace))"],
			["animation-fill-mode", "backwards"]
		],
		rules: []
	},
	{
		prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter])",
		declarations: [["--_xyz-wait", "0s"]],
		rules: []
	},
	{
		prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]):has(> *)",
		declarations: [["--_xyz-root-stagger", "calc(var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s))"]],
		rules: []
	},
	{
		prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]) .xyz-in-nested",
		declarations: [["--_xyz-wait", "var(--_xyz-root-stagger, 0s)"]],
		rules: []
	},
	{
		prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter])::backdrop",
		declarations: [["animation", "inherit"], ["animation-name", "xyz-in-backdrop"]],
		rules: []
	},
	{
		prelude: "details.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear))[open]::details-content",
		declarations: [
			["--_xyz-wait", "0s"],
			["--_xyz-transform", "var(--xyz-in-transform, var(--xyz-transform, perspective(var(--xyz-in-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-in-translate-x, var(--xyz-translate-x, 0)), var(--xyz-in-translate-y, var(--xyz-translate-y, 0)), var(--xyz-in-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-in-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-in-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-in-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-in-scale-x, var(--xyz-scale-x, 1)), var(--xyz-in-scale-y, var(--xyz-scale-y, 1)), var(--xyz-in-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-in-skew-x, var(--xyz-skew-x, 0)), var(--xyz-in-skew-y, var(--xyz-skew-y, 0)))))"],
			["--_xyz-duration", "var(--xyz-in-duration, var(--xyz-duration, var(--xyz-in-ease-duration, var(--xyz-ease-duration, var(--xyz-in-duration-default, var(--xyz-duration-default, 0.5s))))))"],
			["--_xyz-delay", "var(--xyz-in-delay, var(--xyz-delay, var(--xyz-in-delay-default, var(--xyz-delay-default, 0s))))"],
			["--_xyz-offset", "(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)"],
			["transform-origin", "var(--xyz-in-origin, var(--xyz-origin, var(--xyz-in-origin-default, var(--xyz-origin-default, center))))"],
			["animation-name", "xyz-in-keyframes, var(--xyz-in-keyframes, var(--xyz-keyframes, var(--xyz-in-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-in-clip,) var(--_xyz-in-filter,) var(--_xyz-in-height,) var(--_xyz-in-width,)"],
			["animation-duration", "calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))"],
			["animation-timing-function", "var(--xyz-in-ease, var(--xyz-ease, var(--xyz-in-ease-default, var(--xyz-ease-default, ease))))"],
			["animation-delay", "calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))"],
			["animation-iteration-count", "var(--xyz-in-iterate, var(--xyz-iterate, var(--xyz-in-iterate-default, var(--xyz-iterate-default, 1))))"],
			["animation-direction", "var(--xyz-in-direction, var(--xyz-direction, var(--xyz-in-direction-default, var(--xyz-direction-default, normal))))"],
			["animation-fill-mode", "both"],
			["animation-composition", "var(--xyz-in-composition, var(--xyz-composition, replace))"],
			["animation-fill-mode", "backwards"]
		],
		rules: []
	},
	{
		prelude: "details.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]) .xyz-nested:where(:not(summary *)), details.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]) .xyz-in-nested:where(:not(summary *))",
		declarations: [
			["--_xyz-transform", "var(--xyz-in-transform, var(--xyz-transform, perspective(var(--xyz-in-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-in-translate-x, var(--xyz-translate-x, 0)), var(--xyz-in-translate-y, var(--xyz-translate-y, 0)), var(--xyz-in-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-in-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-in-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-in-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-in-scale-x, var(--xyz-scale-x, 1)), var(--xyz-in-scale-y, var(--xyz-scale-y, 1)), var(--xyz-in-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-in-skew-x, var(--xyz-skew-x, 0)), var(--xyz-in-skew-y, var(--xyz-skew-y, 0)))))"],
			["--_xyz-center", "var(--xyz-in-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)"],
			["--_xyz-forward", "var(--xyz-in-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))"],
			["--_xyz-backward", "var(--xyz-in-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)"],
			["--_xyz-duration", "var(--xyz-in-duration, var(--xyz-duration, var(--xyz-in-ease-duration, var(--xyz-ease-duration, var(--xyz-in-duration-default, var(--xyz-duration-default, 0.5s))))))"],
			["--_xyz-delay", "var(--xyz-in-delay, var(--xyz-delay, var(--xyz-in-delay-default, var(--xyz-delay-default, 0s))))"],
			["--_xyz-offset", "(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)"],
			["transform-origin", "var(--xyz-in-origin, var(--xyz-origin, var(--xyz-in-origin-default, var(--xyz-origin-default, center))))"],
			["animation-name", "xyz-in-keyframes, var(--xyz-in-keyframes, var(--xyz-keyframes, var(--xyz-in-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-in-clip,) var(--_xyz-in-filter,) var(--_xyz-in-height,) var(--_xyz-in-width,)"],
			["animation-duration", "calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))"],
			["animation-timing-function", "var(--xyz-in-ease, var(--xyz-ease, var(--xyz-in-ease-default, var(--xyz-ease-default, ease))))"],
			["animation-delay", "calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))"],
			["animation-iteration-count", "var(--xyz-in-iterate, var(--xyz-iterate, var(--xyz-in-iterate-default, var(--xyz-iterate-default, 1))))"],
			["animation-direction", "var(--xyz-in-direction, var(--xyz-direction, var(--xyz-in-direction-default, var(--xyz-direction-default, normal))))"],
			["animation-fill-mode", "both"],
			["animation-composition", "var(--xyz-in-composition, var(--xyz-composition, replace))"],
			["--_xyz-wait", "var(--_xyz-root-stagger, 0s)"],
			["animation-fill-mode", "backwards"]
		],
		rules: []
	},
	{
		prelude: ".xyz-in, .xyz-in .xyz-nested, .xyz-in .xyz-in-nested, [data-xyz-pieces]:where(.xyz-in, .xyz-in .xyz-nested, .xyz-in .xyz-in-nested) :is(xyz-piece, img, svg)",
		declarations: [
			["--_xyz-transform", "var(--xyz-in-transform, var(--xyz-transform, perspective(var(--xyz-in-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-in-translate-x, var(--xyz-translate-x, 0)), var(--xyz-in-translate-y, var(--xyz-translate-y, 0)), var(--xyz-in-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-in-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-in-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-in-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-in-scale-x, var(--xyz-scale-x, 1)), var(--xyz-in-scale-y, var(--xyz-scale-y, 1)), var(--xyz-in-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-in-skew-x, var(--xyz-skew-x, 0)), var(--xyz-in-skew-y, var(--xyz-skew-y, 0)))))"],
			["--_xyz-center", "var(--xyz-in-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)"],
			["--_xyz-forward", "var(--xyz-in-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))"],
			["--_xyz-backward", "var(--xyz-in-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)"],
			["--_xyz-duration", "var(--xyz-in-duration, var(--xyz-duration, var(--xyz-in-ease-duration, var(--xyz-ease-duration, var(--xyz-in-duration-default, var(--xyz-duration-default, 0.5s))))))"],
			["--_xyz-delay", "var(--xyz-in-delay, var(--xyz-delay, var(--xyz-in-delay-default, var(--xyz-delay-default, 0s))))"],
			["--_xyz-offset", "(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)"],
			["transform-origin", "var(--xyz-in-origin, var(--xyz-origin, var(--xyz-in-origin-default, var(--xyz-origin-default, center))))"],
			["animation-name", "xyz-in-keyframes, var(--xyz-in-keyframes, var(--xyz-keyframes, var(--xyz-in-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-in-clip,) var(--_xyz-in-filter,) var(--_xyz-in-height,) var(--_xyz-in-width,)"],
			["animation-duration", "calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))"],
			["animation-timing-function", "var(--xyz-in-ease, var(--xyz-ease, var(--xyz-in-ease-default, var(--xyz-ease-default, ease))))"],
			["animation-delay", "calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))"],
			["animation-iteration-count", "var(--xyz-in-iterate, var(--xyz-iterate, var(--xyz-in-iterate-default, var(--xyz-iterate-default, 1))))"],
			["animation-direction", "var(--xyz-in-direction, var(--xyz-direction, var(--xyz-in-direction-default, var(--xyz-direction-default, normal))))"],
			["animation-fill-mode", "both"],
			["animation-composition", "var(--xyz-in-composition, var(--xyz-composition, replace))"]
		],
		rules: []
	},
	{
		prelude: ".xyz-in",
		declarations: [["--_xyz-wait", "0s"]],
		rules: []
	},
	{
		prelude: ".xyz-in:has(> *)",
		declarations: [["--_xyz-root-stagger", "calc(var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s))"]],
		rules: []
	},
	{
		prelude: ".xyz-in .xyz-nested, .xyz-in .xyz-in-nested",
		declarations: [["--_xyz-wait", "var(--_xyz-root-stagger, 0s)"]],
		rules: []
	},
	{
		prelude: ".xyz-out, .xyz-out .xyz-nested, .xyz-out .xyz-out-nested, [data-xyz-pieces]:where(.xyz-out, .xyz-out .xyz-nested, .xyz-out .xyz-out-nested) :is(xyz-piece, img, svg)",
		declarations: [
			["--_xyz-transform", "var(--xyz-out-transform, var(--xyz-transform, perspective(var(--xyz-out-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-out-translate-x, var(--xyz-translate-x, 0)), var(--xyz-out-translate-y, var(--xyz-translate-y, 0)), var(--xyz-out-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-out-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-out-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-out-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-out-scale-x, var(--xyz-scale-x, 1)), var(--xyz-out-scale-y, var(--xyz-scale-y, 1)), var(--xyz-out-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-out-skew-x, var(--xyz-skew-x, 0)), var(--xyz-out-skew-y, var(--xyz-skew-y, 0)))))"],
			["--_xyz-center", "var(--xyz-out-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)"],
			["--_xyz-forward", "var(--xyz-out-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))"],
			["--_xyz-backward", "var(--xyz-out-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)"],
			["--_xyz-duration", "var(--xyz-out-duration, var(--xyz-duration, var(--xyz-out-ease-duration, var(--xyz-ease-duration, var(--xyz-out-duration-default, var(--xyz-duration-default, 0.5s))))))"],
			["--_xyz-delay", "var(--xyz-out-delay, var(--xyz-delay, var(--xyz-out-delay-default, var(--xyz-delay-default, 0s))))"],
			["--_xyz-offset", "(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)"],
			["transform-origin", "var(--xyz-out-origin, var(--xyz-origin, var(--xyz-out-origin-default, var(--xyz-origin-default, center))))"],
			["animation-name", "xyz-out-keyframes, var(--xyz-out-keyframes, var(--xyz-keyframes, var(--xyz-out-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-out-clip,) var(--_xyz-out-filter,) var(--_xyz-out-height,) var(--_xyz-out-width,)"],
			["animation-duration", "calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))"],
			["animation-timing-function", "var(--xyz-out-ease, var(--xyz-ease, var(--xyz-out-ease-default, var(--xyz-ease-default, ease))))"],
			["animation-delay", "calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))"],
			["animation-iteration-count", "var(--xyz-out-iterate, var(--xyz-iterate, var(--xyz-out-iterate-default, var(--xyz-iterate-default, 1))))"],
			["animation-direction", "var(--xyz-out-direction, var(--xyz-direction, var(--xyz-out-direction-default, reverse)))"],
			["animation-fill-mode", "both"],
			["animation-composition", "var(--xyz-out-composition, var(--xyz-composition, replace))"]
		],
		rules: []
	},
	{
		prelude: ".xyz-out",
		declarations: [["--_xyz-wait", "0s"]],
		rules: []
	},
	{
		prelude: ".xyz-out:has(> *)",
		declarations: [["--_xyz-root-stagger", "calc(var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s))"]],
		rules: []
	},
	{
		prelude: ".xyz-out .xyz-nested, .xyz-out .xyz-out-nested",
		declarations: [["--_xyz-wait", "var(--_xyz-root-stagger, 0s)"]],
		rules: []
	},
	{
		prelude: ".xyz-appear, .xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested, [data-xyz-pieces]:where(.xyz-appear, .xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested) :is(xyz-piece, img, svg)",
		declarations: [
			["--_xyz-transform", "var(--xyz-appear-transform, var(--xyz-transform, perspective(var(--xyz-appear-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-appear-translate-x, var(--xyz-translate-x, 0)), var(--xyz-appear-translate-y, var(--xyz-translate-y, 0)), var(--xyz-appear-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-appear-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-appear-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-appear-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-appear-scale-x, var(--xyz-scale-x, 1)), var(--xyz-appear-scale-y, var(--xyz-scale-y, 1)), var(--xyz-appear-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-appear-skew-x, var(--xyz-skew-x, 0)), var(--xyz-appear-skew-y, var(--xyz-skew-y, 0)))))"],
			["--_xyz-center", "var(--xyz-appear-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)"],
			["--_xyz-forward", "var(--xyz-appear-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))"],
			["--_xyz-backward", "var(--xyz-appear-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)"],
			["--_xyz-duration", "var(--xyz-appear-duration, var(--xyz-duration, var(--xyz-appear-ease-duration, var(--xyz-ease-duration, var(--xyz-appear-duration-default, var(--xyz-duration-default, 0.5s))))))"],
			["--_xyz-delay", "var(--xyz-appear-delay, var(--xyz-delay, var(--xyz-appear-delay-default, var(--xyz-delay-default, 0s))))"],
			["--_xyz-offset", "(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)"],
			["transform-origin", "var(--xyz-appear-origin, var(--xyz-origin, var(--xyz-appear-origin-default, var(--xyz-origin-default, center))))"],
			["animation-name", "xyz-appear-keyframes, var(--xyz-appear-keyframes, var(--xyz-keyframes, var(--xyz-appear-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-appear-clip,) var(--_xyz-appear-filter,) var(--_xyz-appear-height,) var(--_xyz-appear-width,)"],
			["animation-duration", "calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))"],
			["animation-timing-function", "var(--xyz-appear-ease, var(--xyz-ease, var(--xyz-appear-ease-default, var(--xyz-ease-default, ease))))"],
			["animation-delay", "calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))"],
			["animation-iteration-count", "var(--xyz-appear-iterate, var(--xyz-iterate, var(--xyz-appear-iterate-default, var(--xyz-iterate-default, 1))))"],
			["animation-direction", "var(--xyz-appear-direction, var(--xyz-direction, var(--xyz-appear-direction-default, var(--xyz-direction-default, normal))))"],
			["animation-fill-mode", "both"],
			["animation-composition", "var(--xyz-appear-composition, var(--xyz-composition, replace))"]
		],
		rules: []
	},
	{
		prelude: ".xyz-appear",
		declarations: [["--_xyz-wait", "0s"]],
		rules: []
	},
	{
		prelude: ".xyz-appear:has(> *)",
		declarations: [["--_xyz-root-stagger", "calc(var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s))"]],
		rules: []
	},
	{
		prelude: ".xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested",
		declarations: [["--_xyz-wait", "var(--_xyz-root-stagger, 0s)"]],
		rules: []
	},
	{
		prelude: ".xyz-in:is(.xyz-nested, .xyz-in-nested, .xyz-out-nested, .xyz-appear-nested), .xyz-out:is(.xyz-nested, .xyz-in-nested, .xyz-out-nested, .xyz-appear-nested), .xyz-appear:is(.xyz-nested, .xyz-in-nested, .xyz-out-nested, .xyz-appear-nested)",
		declarations: [
			["--_xyz-forward", "0s"],
			["--_xyz-backward", "0s"],
			["--_xyz-wait", "0s"]
		],
		rules: []
	},
	{
		prelude: ":where(.xyz-in, .xyz-out, .xyz-appear)",
		declarations: [["--xyz-start-offset", "initial"]],
		rules: []
	},
	{
		prelude: "[xyz][hidden]:not([hidden=until-found]), [xyz] [hidden]:not([hidden=until-found])",
		declarations: [["display", "none !important"]],
		rules: []
	},
	{
		prelude: "@supports (overlay: auto)",
		declarations: [],
		rules: [
			{
				prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)), .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)) .xyz-out-nested, [data-xyz-pieces]:where(.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)), .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)) .xyz-out-nested) :is(xyz-piece, img, svg)",
				declarations: [
					["--_xyz-transform", "var(--xyz-out-transform, var(--xyz-transform, perspective(var(--xyz-out-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-out-translate-x, var(--xyz-translate-x, 0)), var(--xyz-out-translate-y, var(--xyz-translate-y, 0)), var(--xyz-out-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-out-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-out-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-out-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-out-scale-x, var(--xyz-scale-x, 1)), var(--xyz-out-scale-y, var(--xyz-scale-y, 1)), var(--xyz-out-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-out-skew-x, var(--xyz-skew-x, 0)), var(--xyz-out-skew-y, var(--xyz-skew-y, 0)))))"],
					["--_xyz-center", "var(--xyz-out-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)"],
					["--_xyz-forward", "var(--xyz-out-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))"],
					["--_xyz-backward", "var(--xyz-out-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)"],
					["--_xyz-duration", "var(--xyz-out-duration, var(--xyz-duration, var(--xyz-out-ease-duration, var(--xyz-ease-duration, var(--xyz-out-duration-default, var(--xyz-duration-default, 0.5s))))))"],
					["--_xyz-delay", "var(--xyz-out-delay, var(--xyz-delay, var(--xyz-out-delay-default, var(--xyz-delay-default, 0s))))"],
					["--_xyz-offset", "(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)"],
					["transform-origin", "var(--xyz-out-origin, var(--xyz-origin, var(--xyz-out-origin-default, var(--xyz-origin-default, center))))"],
					["animation-name", "xyz-out-keyframes, var(--xyz-out-keyframes, var(--xyz-keyframes, var(--xyz-out-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-out-clip,) var(--_xyz-out-filter,) var(--_xyz-out-height,) var(--_xyz-out-width,)"],
					["animation-duration", "calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))"],
					["animation-timing-function", "var(--xyz-out-ease, var(--xyz-ease, var(--xyz-out-ease-default, var(--xyz-ease-default, ease))))"],
					["animation-delay", "calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))"],
					["animation-iteration-count", "var(--xyz-out-iterate, var(--xyz-iterate, var(--xyz-out-iterate-default, var(--xyz-iterate-default, 1))))"],
					["animation-direction", "var(--xyz-out-direction, var(--xyz-direction, var(--xyz-out-direction-default, reverse)))"],
					["animation-fill-mode", "both"],
					["animation-composition", "var(--xyz-out-composition, var(--xyz-composition, replace))"]
				],
				rules: []
			},
			{
				prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open))",
				declarations: [["--_xyz-wait", "0s"]],
				rules: []
			},
			{
				prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)):has(> *)",
				declarations: [["--_xyz-root-stagger", "calc(var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s))"]],
				rules: []
			},
			{
				prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)) .xyz-out-nested",
				declarations: [["--_xyz-wait", "var(--_xyz-root-stagger, 0s)"]],
				rules: []
			},
			{
				prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open))::backdrop",
				declarations: [["animation", "inherit"], ["animation-name", "xyz-out-backdrop"]],
				rules: []
			},
			{
				prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open))",
				declarations: [
					["transition-property", "display, overlay"],
					["transition-duration", "0s"],
					["transition-delay", "calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1) + var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))"],
					["transition-behavior", "allow-discrete"],
					["pointer-events", "none"]
				],
				rules: []
			}
		]
	},
	{
		prelude: "details.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):not([open])::details-content",
		declarations: [
			["--_xyz-wait", "0s"],
			["--_xyz-transform", "var(--xyz-out-transform, var(--xyz-transform, perspective(var(--xyz-out-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-out-translate-x, var(--xyz-translate-x, 0)), var(--xyz-out-translate-y, var(--xyz-translate-y, 0)), var(--xyz-out-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-out-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-out-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-out-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-out-scale-x, var(--xyz-scale-x, 1)), var(--xyz-out-scale-y, var(--xyz-scale-y, 1)), var(--xyz-out-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-out-skew-x, var(--xyz-skew-x, 0)), var(--xyz-out-skew-y, var(--xyz-skew-y, 0)))))"],
			["--_xyz-duration", "var(--xyz-out-duration, var(--xyz-duration, var(--xyz-out-ease-duration, var(--xyz-ease-duration, var(--xyz-out-duration-default, var(--xyz-duration-default, 0.5s))))))"],
			["--_xyz-delay", "var(--xyz-out-delay, var(--xyz-delay, var(--xyz-out-delay-default, var(--xyz-delay-default, 0s))))"],
			["--_xyz-offset", "(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)"],
			["transform-origin", "var(--xyz-out-origin, var(--xyz-origin, var(--xyz-out-origin-default, var(--xyz-origin-default, center))))"],
			["animation-name", "xyz-out-keyframes, var(--xyz-out-keyframes, var(--xyz-keyframes, var(--xyz-out-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-out-clip,) var(--_xyz-out-filter,) var(--_xyz-out-height,) var(--_xyz-out-width,)"],
			["animation-duration", "calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))"],
			["animation-timing-function", "var(--xyz-out-ease, var(--xyz-ease, var(--xyz-out-ease-default, var(--xyz-ease-default, ease))))"],
			["animation-delay", "calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))"],
			["animation-iteration-count", "var(--xyz-out-iterate, var(--xyz-iterate, var(--xyz-out-iterate-default, var(--xyz-iterate-default, 1))))"],
			["animation-direction", "var(--xyz-out-direction, var(--xyz-direction, var(--xyz-out-direction-default, reverse)))"],
			["animation-fill-mode", "both"],
			["animation-composition", "var(--xyz-out-composition, var(--xyz-composition, replace))"]
		],
		rules: []
	},
	{
		prelude: "details.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(:not([open])) .xyz-nested:where(:not(summary *)), details.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(:not([open])) .xyz-out-nested:where(:not(summary *))",
		declarations: [
			["--_xyz-transform", "var(--xyz-out-transform, var(--xyz-transform, perspective(var(--xyz-out-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-out-translate-x, var(--xyz-translate-x, 0)), var(--xyz-out-translate-y, var(--xyz-translate-y, 0)), var(--xyz-out-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-out-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-out-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-out-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-out-scale-x, var(--xyz-scale-x, 1)), var(--xyz-out-scale-y, var(--xyz-scale-y, 1)), var(--xyz-out-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-out-skew-x, var(--xyz-skew-x, 0)), var(--xyz-out-skew-y, var(--xyz-skew-y, 0)))))"],
			["--_xyz-center", "var(--xyz-out-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)"],
			["--_xyz-forward", "var(--xyz-out-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))"],
			["--_xyz-backward", "var(--xyz-out-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)"],
			["--_xyz-duration", "var(--xyz-out-duration, var(--xyz-duration, var(--xyz-out-ease-duration, var(--xyz-ease-duration, var(--xyz-out-duration-default, var(--xyz-duration-default, 0.5s))))))"],
			["--_xyz-delay", "var(--xyz-out-delay, var(--xyz-delay, var(--xyz-out-delay-default, var(--xyz-delay-default, 0s))))"],
			["--_xyz-offset", "(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)"],
			["transform-origin", "var(--xyz-out-origin, var(--xyz-origin, var(--xyz-out-origin-default, var(--xyz-origin-default, center))))"],
			["animation-name", "xyz-out-keyframes, var(--xyz-out-keyframes, var(--xyz-keyframes, var(--xyz-out-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-out-clip,) var(--_xyz-out-filter,) var(--_xyz-out-height,) var(--_xyz-out-width,)"],
			["animation-duration", "calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))"],
			["animation-timing-function", "var(--xyz-out-ease, var(--xyz-ease, var(--xyz-out-ease-default, var(--xyz-ease-default, ease))))"],
			["animation-delay", "calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))"],
			["animation-iteration-count", "var(--xyz-out-iterate, var(--xyz-iterate, var(--xyz-out-iterate-default, var(--xyz-iterate-default, 1))))"],
			["animation-direction", "var(--xyz-out-direction, var(--xyz-direction, var(--xyz-out-direction-default, reverse)))"],
			["animation-fill-mode", "both"],
			["animation-composition", "var(--xyz-out-composition, var(--xyz-composition, replace))"],
			["--_xyz-wait", "var(--_xyz-root-stagger, 0s)"]
		],
		rules: []
	},
	{
		prelude: "details.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):not([open])::details-content",
		declarations: [
			["transition-property", "content-visibility"],
			["transition-duration", "0s"],
			["transition-delay", "calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1) + var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))"],
			["transition-behavior", "allow-discrete"]
		],
		rules: []
	},
	{
		prelude: "details:not([open]):has(> .xyz-auto)::details-content",
		declarations: [
			["--_xyz-duration", "var(--xyz-out-duration, var(--xyz-duration, var(--xyz-out-ease-duration, var(--xyz-ease-duration, var(--xyz-out-duration-default, var(--xyz-duration-default, 0.5s))))))"],
			["--_xyz-delay", "var(--xyz-out-delay, var(--xyz-delay, var(--xyz-out-delay-default, var(--xyz-delay-default, 0s))))"],
			["--_xyz-offset", "(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)"],
			["transition-property", "content-visibility"],
			["transition-duration", "0s"],
			["transition-delay", "calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1) + var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))"],
			["transition-behavior", "allow-discrete"]
		],
		rules: []
	},
	{
		prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]), .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]) .xyz-out-nested, [data-xyz-pieces]:where(.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]), .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]) .xyz-out-nested) :is(xyz-piece, img, svg)",
		declarations: [
			["--_xyz-transform", "var(--xyz-out-transform, var(--xyz-transform, perspective(var(--xyz-out-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-out-translate-x, var(--xyz-translate-x, 0)), var(--xyz-out-translate-y, var(--xyz-translate-y, 0)), var(--xyz-out-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-out-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-out-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-out-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-out-scale-x, var(--xyz-scale-x, 1)), var(--xyz-out-scale-y, var(--xyz-scale-y, 1)), var(--xyz-out-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-out-skew-x, var(--xyz-skew-x, 0)), var(--xyz-out-skew-y, var(--xyz-skew-y, 0)))))"],
			["--_xyz-center", "var(--xyz-out-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)"],
			["--_xyz-forward", "var(--xyz-out-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))"],
			["--_xyz-backward", "var(--xyz-out-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)"],
			["--_xyz-duration", "var(--xyz-out-duration, var(--xyz-duration, var(--xyz-out-ease-duration, var(--xyz-ease-duration, var(--xyz-out-duration-default, var(--xyz-duration-default, 0.5s))))))"],
			["--_xyz-delay", "var(--xyz-out-delay, var(--xyz-delay, var(--xyz-out-delay-default, var(--xyz-delay-default, 0s))))"],
			["--_xyz-offset", "(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)"],
			["transform-origin", "var(--xyz-out-origin, var(--xyz-origin, var(--xyz-out-origin-default, var(--xyz-origin-default, center))))"],
			["animation-name", "xyz-out-keyframes, var(--xyz-out-keyframes, var(--xyz-keyframes, var(--xyz-out-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-out-clip,) var(--_xyz-out-filter,) var(--_xyz-out-height,) var(--_xyz-out-width,)"],
			["animation-duration", "calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))"],
			["animation-timing-function", "var(--xyz-out-ease, var(--xyz-ease, var(--xyz-out-ease-default, var(--xyz-ease-default, ease))))"],
			["animation-delay", "calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))"],
			["animation-iteration-count", "var(--xyz-out-iterate, var(--xyz-iterate, var(--xyz-out-iterate-default, var(--xyz-iterate-default, 1))))"],
			["animation-direction", "var(--xyz-out-direction, var(--xyz-direction, var(--xyz-out-direction-default, reverse)))"],
			["animation-fill-mode", "both"],
			["animation-composition", "var(--xyz-out-composition, var(--xyz-composition, replace))"],
			["animation-iteration-count", "1"]
		],
		rules: []
	},
	{
		prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed])",
		declarations: [["--_xyz-wait", "0s"]],
		rules: []
	},
	{
		prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]):has(> *)",
		declarations: [["--_xyz-root-stagger", "calc(var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s))"]],
		rules: []
	},
	{
		prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]) .xyz-out-nested",
		declarations: [["--_xyz-wait", "var(--_xyz-root-stagger, 0s)"]],
		rules: []
	},
	{
		prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed])",
		declarations: [
			["transition-property", "visibility, max-height"],
			["transition-duration", "0s"],
			["transition-delay", "calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1) + var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))"],
			["transition-behavior", "allow-discrete"],
			["visibility", "hidden"]
		],
		rules: []
	},
	{
		prelude: "@supports (transition-behavior: allow-discrete)",
		declarations: [],
		rules: [{
			prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed])[xyz*=expand-height]",
			declarations: [["max-height", "0"]],
			rules: []
		}]
	},
	{
		prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]):is([role=tabpanel], [data-rac][inert]:not([role], [data-placement]))",
		declarations: [["display", "none !important"]],
		rules: []
	},
	{
		prelude: ":where([style*=navigation-menu-viewport][data-state=closed]:not(.xyz-auto):has(.xyz-auto))",
		declarations: [
			["--xyz-opacity", "0"],
			["--_xyz-duration", "var(--xyz-out-duration, var(--xyz-duration, var(--xyz-out-ease-duration, var(--xyz-ease-duration, var(--xyz-out-duration-default, var(--xyz-duration-default, 0.5s))))))"],
			["--_xyz-delay", "var(--xyz-out-delay, var(--xyz-delay, var(--xyz-out-delay-default, var(--xyz-delay-default, 0s))))"],
			["--_xyz-offset", "(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)"],
			["animation", "xyz-out-keyframes calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1))) reverse both"]
		],
		rules: []
	},
	{
		prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-swipe=end], [data-swipe-direction][data-ending-style])",
		declarations: [
			["transform", "translate(var(--radix-toast-swipe-end-x, var(--reka-toast-swipe-end-x, var(--toast-swipe-movement-x, 0))), var(--radix-toast-swipe-end-y, var(--reka-toast-swipe-end-y, var(--toast-swipe-movement-y, 0))))"],
			["translate", "none !important"],
			["--xyz-out-composition", "add, replace, replace, replace, replace, replace, replace"]
		],
		rules: []
	},
	{
		prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-instant]:not([role=menu][data-instant=click])), .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-instant]:not([role=menu][data-instant=click])) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-instant]:not([role=menu][data-instant=click])) .xyz-in-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-instant]:not([role=menu][data-instant=click])) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-instant]:not([role=menu][data-instant=click])) .xyz-out-nested",
		declarations: [["animation-duration", "0s"], ["animation-delay", "0s"]],
		rules: []
	},
	{
		prelude: "@property --_xyz-natural-height",
		declarations: [["syntax", "\"*\""], ["inherits", "false"]],
		rules: []
	},
	{
		prelude: "@supports not (interpolate-size: allow-keywords)",
		declarations: [],
		rules: [
			{
				prelude: "@keyframes xyz-in-measured",
				declarations: [],
				rules: [{
					prelude: "from",
					declarations: [
						["height", "var(--xyz-in-expand-height, var(--xyz-expand-height))"],
						["min-height", "0"],
						["overflow", "hidden"],
						["padding-top", "0"],
						["margin-top", "0"],
						["border-top-width", "0"],
						["padding-bottom", "0"],
						["margin-bottom", "0"],
						["border-bottom-width", "0"]
					],
					rules: []
				}, {
					prelude: "to",
					declarations: [["height", "var(--_xyz-natural-height, auto)"], ["overflow", "hidden"]],
					rules: []
				}]
			},
			{
				prelude: "@keyframes xyz-out-measured",
				declarations: [],
				rules: [{
					prelude: "from",
					declarations: [
						["height", "var(--xyz-out-expand-height, var(--xyz-expand-height))"],
						["min-height", "0"],
						["overflow", "hidden"],
						["padding-top", "0"],
						["margin-top", "0"],
						["border-top-width", "0"],
						["padding-bottom", "0"],
						["margin-bottom", "0"],
						["border-bottom-width", "0"]
					],
					rules: []
				}, {
					prelude: "to",
					declarations: [["height", "var(--_xyz-natural-height, auto)"], ["overflow", "hidden"]],
					rules: []
				}]
			},
			{
				prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear))[style*=height]:is([xyz~=expand-height], [xyz~=in-expand-height])",
				declarations: [["--_xyz-natural-height", "var(--radix-collapsible-content-height, var(--reka-collapsible-content-height, var(--reka-accordion-content-height, var(--bits-collapsible-content-height, var(--bits-accordion-content-height, var(--height, var(--collapsible-panel-height, var(--accordion-panel-height, var(--disclosure-panel-height, auto)))))))))"], ["--_xyz-in-height", ", xyz-in-measured"]],
				rules: []
			},
			{
				prelude: ".xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear))[style*=height]:is([xyz~=expand-height], [xyz~=out-expand-height])",
				declarations: [["--_xyz-natural-height", "var(--radix-collapsible-content-height, var(--reka-collapsible-content-height, var(--reka-accordion-content-height, var(--bits-collapsible-content-height, var(--bits-accordion-content-height, var(--height, var(--collapsible-panel-height, var(--accordion-panel-height, var(--disclosure-panel-height, auto)))))))))"], ["--_xyz-out-height", ", xyz-out-measured"]],
				rules: []
			}
		]
	},
	{
		prelude: "[data-side^=top], [data-placement^=top], [data-anchor^=top]",
		declarations: [["--_xyz-side-x", "0"], ["--_xyz-side-y", "1"]],
		rules: []
	},
	{
		prelude: "[data-side^=bottom], [data-placement^=bottom], [data-anchor^=bottom]",
		declarations: [["--_xyz-side-x", "0"], ["--_xyz-side-y", "-1"]],
		rules: []
	},
	{
		prelude: "[data-side^=left], [data-placement^=left], [data-anchor^=left]",
		declarations: [["--_xyz-side-x", "1"], ["--_xyz-side-y", "0"]],
		rules: []
	},
	{
		prelude: "[data-side^=right], [data-placement^=right], [data-anchor^=right]",
		declarations: [["--_xyz-side-x", "-1"], ["--_xyz-side-y", "0"]],
		rules: []
	},
	{
		prelude: "[data-side^=inline-start], [data-placement^=inline-start], [data-anchor^=inline-start]",
		declarations: [["--_xyz-side-x", "var(--_xyz-inline, 1)"], ["--_xyz-side-y", "0"]],
		rules: []
	},
	{
		prelude: "[data-side^=inline-end], [data-placement^=inline-end], [data-anchor^=inline-end]",
		declarations: [["--_xyz-side-x", "calc(-1 * var(--_xyz-inline, 1))"], ["--_xyz-side-y", "0"]],
		rules: []
	},
	{
		prelude: ":where(dialog, [popover])",
		declarations: [
			["--_xyz-anchor-x", "initial"],
			["--_xyz-anchor-y", "initial"],
			["--_xyz-anchor-origin", "initial"]
		],
		rules: []
	},
	{
		prelude: ":where([xyz*=anchor], .xyz-auto, .xyz-in, .xyz-out, dialog, [popover], [role$=dialog], [role=menu], [role=listbox], [role=tooltip]):is([data-side], [data-placement], [data-anchor])",
		declarations: [
			["--_xyz-anchor-x", "var(--_xyz-side-x)"],
			["--_xyz-anchor-y", "var(--_xyz-side-y)"],
			["--_xyz-anchor-edge", "calc(50% + 50% * var(--_xyz-anchor-x, 0)) calc(50% + 50% * var(--_xyz-anchor-y, -1))"],
			["--_xyz-anchor-origin", "var(--radix-popper-transform-origin, var(--reka-popper-transform-origin, var(--bits-floating-transform-origin, var(--transform-origin, var(--trigger-anchor-point, var(--_xyz-anchor-edge))))))"]
		],
		rules: []
	},
	{
		prelude: ".xyz-scroll-page:is([xyz*=\"narrow-100%\"], [xyz*=\"short-100%\"])",
		declarations: [["scale", "0"]],
		rules: []
	},
	{
		prelude: "@supports (animation-timeline: view())",
		declarations: [],
		rules: [{
			prelude: "@media screen",
			declarations: [],
			rules: [
				{
					prelude: ".xyz-scroll, .xyz-scroll-page, .xyz-parallax, .xyz-scroll .xyz-nested, .xyz-scroll .xyz-in-nested, .xyz-scroll-page .xyz-nested, .xyz-scroll-page .xyz-in-nested, .xyz-parallax .xyz-nested, .xyz-parallax .xyz-in-nested, [data-xyz-pieces]:where(.xyz-scroll, .xyz-scroll-page, .xyz-parallax, .xyz-scroll .xyz-nested, .xyz-scroll .xyz-in-nested, .xyz-scroll-page .xyz-nested, .xyz-scroll-page .xyz-in-nested, .xyz-parallax .xyz-nested, .xyz-parallax .xyz-in-nested) :is(xyz-piece, img, svg)",
					declarations: [
						["--_xyz-transform", "var(--xyz-in-transform, var(--xyz-transform, perspective(var(--xyz-in-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-in-translate-x, var(--xyz-translate-x, 0)), var(--xyz-in-translate-y, var(--xyz-translate-y, 0)), var(--xyz-in-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-in-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-in-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-in-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-in-scale-x, var(--xyz-scale-x, 1)), var(--xyz-in-scale-y, var(--xyz-scale-y, 1)), var(--xyz-in-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-in-skew-x, var(--xyz-skew-x, 0)), var(--xyz-in-skew-y, var(--xyz-skew-y, 0)))))"],
						["--_xyz-center", "var(--xyz-in-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)"],
						["--_xyz-forward", "var(--xyz-in-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))"],
						["--_xyz-backward", "var(--xyz-in-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)"],
						["--_xyz-duration", "var(--xyz-in-duration, var(--xyz-duration, var(--xyz-in-ease-duration, var(--xyz-ease-duration, var(--xyz-in-duration-default, var(--xyz-duration-default, 0.5s))))))"],
						["--_xyz-delay", "var(--xyz-in-delay, var(--xyz-delay, var(--xyz-in-delay-default, var(--xyz-delay-default, 0s))))"],
						["--_xyz-offset", "(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)"],
						["transform-origin", "var(--xyz-in-origin, var(--xyz-origin, var(--xyz-in-origin-default, var(--xyz-origin-default, center))))"],
						["animation-name", "xyz-in-keyframes, var(--xyz-in-keyframes, var(--xyz-keyframes, var(--xyz-in-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-in-clip,) var(--_xyz-in-filter,) var(--_xyz-in-height,) var(--_xyz-in-width,)"],
						["animation-duration", "calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))"],
						["animation-timing-function", "var(--xyz-in-ease, var(--xyz-ease, var(--xyz-in-ease-default, var(--xyz-ease-default, ease))))"],
						["animation-delay", "calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))"],
						["animation-iteration-count", "var(--xyz-in-iterate, var(--xyz-iterate, var(--xyz-in-iterate-default, var(--xyz-iterate-default, 1))))"],
						["animation-direction", "var(--xyz-in-direction, var(--xyz-direction, var(--xyz-in-direction-default, var(--xyz-direction-default, normal))))"],
						["animation-fill-mode", "both"],
						["animation-composition", "var(--xyz-in-composition, var(--xyz-composition, replace))"],
						["animation-timing-function", "var(--_xyz-sweep, var(--xyz-in-ease, var(--xyz-ease, var(--_xyz-steady, var(--xyz-in-ease-default, var(--xyz-ease-default, ease))))))"],
						["animation-timeline", "var(--_xyz-timeline)"],
						["animation-range", "var(--xyz-scroll-range, var(--_xyz-range))"]
					],
					rules: []
				},
				{
					prelude: ".xyz-scroll, .xyz-scroll-page, .xyz-parallax",
					declarations: [["--_xyz-wait", "0s"]],
					rules: []
				},
				{
					prelude: ".xyz-scroll:has(> *), .xyz-scroll-page:has(> *), .xyz-parallax:has(> *)",
					declarations: [["--_xyz-root-stagger", "calc(var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s))"]],
					rules: []
				},
				{
					prelude: ".xyz-scroll .xyz-nested, .xyz-scroll .xyz-in-nested, .xyz-scroll-page .xyz-nested, .xyz-scroll-page .xyz-in-nested, .xyz-parallax .xyz-nested, .xyz-parallax .xyz-in-nested",
					declarations: [["--_xyz-wait", "var(--_xyz-root-stagger, 0s)"]],
					rules: []
				},
				{
					prelude: ".xyz-scroll, .xyz-scroll-page, .xyz-parallax",
					declarations: [
						["--_xyz-timeline", "--_xyz-scroll"],
						["--_xyz-sweep", "initial"],
						["--_xyz-steady", "initial"],
						["--_xyz-range", "entry"],
						["view-timeline-name", "--_xyz-scroll"]
					],
					rules: []
				},
				{
					prelude: ".xyz-scroll-page",
					declarations: [
						["--_xyz-timeline", "scroll(root)"],
						["--_xyz-steady", "linear"],
						["--_xyz-range", "normal"]
					],
					rules: []
				},
				{
					prelude: ".xyz-parallax",
					declarations: [["--_xyz-sweep", "linear(0, min(2, 1 + var(--xyz-motion, var(--_xyz-motion, 1))))"], ["--_xyz-range", "cover"]],
					rules: []
				},
				{
					prelude: ".xyz-scroll-page:is([xyz*=\"narrow-100%\"], [xyz*=\"short-100%\"])",
					declarations: [["scale", "none"], ["animation-duration", "1s"]],
					rules: []
				}
			]
		}]
	},
	{
		prelude: "[data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested])",
		declarations: [["animation-name", "none !important"]],
		rules: []
	},
	{
		prelude: "xyz-text[data-probed]::after",
		declarations: [
			["content", "\" \""],
			["position", "fixed"],
			["white-space", "pre"]
		],
		rules: []
	},
	{
		prelude: "[data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]), [data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) a, [data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) u, [data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) s, [data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) ins, [data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) del",
		declarations: [["text-decoration-color", "transparent"]],
		rules: []
	},
	{
		prelude: "[data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) xyz-text, [data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) xyz-word",
		declarations: [["text-decoration", "inherit"]],
		rules: []
	},
	{
		prelude: "[data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) xyz-piece",
		declarations: [
			["text-indent", "0"],
			["text-align", "start"],
			["text-decoration-line", "var(--_xyz-line, inherit)"],
			["text-decoration-style", "var(--_xyz-line-style, inherit)"],
			["text-decoration-color", "var(--_xyz-line-color, currentcolor)"],
			["background-image", "var(--_xyz-picture, none)"]
		],
		rules: []
	},
	{
		prelude: "[data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) xyz-piece[data-inner]",
		declarations: [["text-transform", "none"]],
		rules: []
	},
	{
		prelude: "[data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) xyz-word:not([data-broken])",
		declarations: [["white-space", "nowrap"]],
		rules: []
	},
	{
		prelude: "[data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) xyz-word:not([data-broken]) xyz-piece",
		declarations: [["display", "inline-block"]],
		rules: []
	},
	{
		prelude: "[data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) xyz-text:not([data-plain]) xyz-word:not([data-broken])::before, [data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) xyz-text:not([data-plain]) xyz-word:not([data-broken])::after",
		declarations: [["--_xyz-edge", "var(--_xyz-mark, '\\200e')"], ["content", "var(--_xyz-edge)/\"\""]],
		rules: []
	},
	{
		prelude: "@supports not (-moz-appearance: none)",
		declarations: [],
		rules: [{
			prelude: "xyz-piece[data-inner]",
			declarations: [["text-transform", "none"]],
			rules: []
		}]
	},
	{
		prelude: "[data-xyz-pieces=letters] xyz-word:not([data-dir])::before",
		declarations: [["content", "\"\\200e \"/\"\""]],
		rules: []
	},
	{
		prelude: "@supports (-moz-appearance: none)",
		declarations: [],
		rules: [{
			prelude: "xyz-text[data-first] > xyz-word:first-child:is(:not([data-dir=rtl]), [dir=rtl] *)::before",
			declarations: [["display", "none"]],
			rules: []
		}]
	},
	{
		prelude: "xyz-text[data-gap]::before",
		declarations: [["content", "\"\"/\" \""]],
		rules: []
	},
	{
		prelude: "[data-xyz-pieces] xyz-word[data-said]::after",
		declarations: [["content", "var(--_xyz-edge, \"\")/var(--_xyz-said, \"\") !important"]],
		rules: []
	},
	{
		prelude: "xyz-word[data-dir=rtl]",
		declarations: [["--_xyz-mark", "'\\200f'"]],
		rules: []
	},
	{
		prelude: "xyz-word[data-dir=none]",
		declarations: [["--_xyz-mark", "'\\2060'"]],
		rules: []
	},
	{
		prelude: "@media (scripting: enabled)",
		declarations: [],
		rules: [{
			prelude: "[data-xyz-split]:is(.xyz-in, .xyz-appear):not([data-xyz-pieces], [data-xyz-whole], [data-xyz-split=false])",
			declarations: [["--_xyz-wait", "1s"]],
			rules: []
		}]
	},
	{
		prelude: ".xyz-in::backdrop",
		declarations: [["animation", "inherit"], ["animation-name", "xyz-in-backdrop"]],
		rules: []
	},
	{
		prelude: "@keyframes xyz-in-backdrop",
		declarations: [],
		rules: [{
			prelude: "from",
			declarations: [["opacity", "0"]],
			rules: []
		}]
	},
	{
		prelude: ".xyz-out::backdrop",
		declarations: [["animation", "inherit"], ["animation-name", "xyz-out-backdrop"]],
		rules: []
	},
	{
		prelude: "@keyframes xyz-out-backdrop",
		declarations: [],
		rules: [{
			prelude: "from",
			declarations: [["opacity", "0"]],
			rules: []
		}]
	},
	{
		prelude: ".xyz-appear::backdrop",
		declarations: [["animation", "inherit"], ["animation-name", "xyz-appear-backdrop"]],
		rules: []
	},
	{
		prelude: "@keyframes xyz-appear-backdrop",
		declarations: [],
		rules: [{
			prelude: "from",
			declarations: [["opacity", "0"]],
			rules: []
		}]
	},
	{
		prelude: "@media screen",
		declarations: [],
		rules: [{
			prelude: "[data-xyz-waiting]",
			declarations: [["opacity", "calc(1 - 999 * var(--xyz-motion, 1)) !important"]],
			rules: []
		}]
	},
	{
		prelude: "[dir]",
		declarations: [["--_xyz-inline", "1"]],
		rules: []
	},
	{
		prelude: "[dir=rtl i], [dir=auto]:dir(rtl), :host(:dir(rtl))",
		declarations: [["--_xyz-inline", "-1"]],
		rules: []
	},
	{
		prelude: ":where([class*=xyz-])",
		declarations: [["--xyz-index", "0"], ["--xyz-index-rev", "0"]],
		rules: []
	},
	{
		prelude: "@supports (order: sibling-index())",
		declarations: [],
		rules: [{
			prelude: ":where([class*=xyz-])",
			declarations: [["--xyz-index", "calc(sibling-index() - 1)"], ["--xyz-index-rev", "calc(sibling-count() - sibling-index())"]],
			rules: []
		}]
	},
	{
		prelude: "@property --_xyz-root-stagger",
		declarations: [
			["syntax", "\"<time>\""],
			["inherits", "true"],
			["initial-value", "0s"]
		],
		rules: []
	},
	{
		prelude: "@supports not (order: sibling-index())",
		declarations: [],
		rules: [
			{
				prelude: ":where([class*=xyz-]:nth-child(1))",
				declarations: [["--xyz-index", "0"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(2))",
				declarations: [["--xyz-index", "1"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(3))",
				declarations: [["--xyz-index", "2"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(4))",
				declarations: [["--xyz-index", "3"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(5))",
				declarations: [["--xyz-index", "4"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(6))",
				declarations: [["--xyz-index", "5"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(7))",
				declarations: [["--xyz-index", "6"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(8))",
				declarations: [["--xyz-index", "7"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(9))",
				declarations: [["--xyz-index", "8"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(10))",
				declarations: [["--xyz-index", "9"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(11))",
				declarations: [["--xyz-index", "10"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(12))",
				declarations: [["--xyz-index", "11"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(13))",
				declarations: [["--xyz-index", "12"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(14))",
				declarations: [["--xyz-index", "13"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(15))",
				declarations: [["--xyz-index", "14"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(16))",
				declarations: [["--xyz-index", "15"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(17))",
				declarations: [["--xyz-index", "16"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(18))",
				declarations: [["--xyz-index", "17"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(19))",
				declarations: [["--xyz-index", "18"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-child(20))",
				declarations: [["--xyz-index", "19"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(1))",
				declarations: [["--xyz-index-rev", "0"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(2))",
				declarations: [["--xyz-index-rev", "1"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(3))",
				declarations: [["--xyz-index-rev", "2"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(4))",
				declarations: [["--xyz-index-rev", "3"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(5))",
				declarations: [["--xyz-index-rev", "4"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(6))",
				declarations: [["--xyz-index-rev", "5"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(7))",
				declarations: [["--xyz-index-rev", "6"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(8))",
				declarations: [["--xyz-index-rev", "7"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(9))",
				declarations: [["--xyz-index-rev", "8"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(10))",
				declarations: [["--xyz-index-rev", "9"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(11))",
				declarations: [["--xyz-index-rev", "10"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(12))",
				declarations: [["--xyz-index-rev", "11"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(13))",
				declarations: [["--xyz-index-rev", "12"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(14))",
				declarations: [["--xyz-index-rev", "13"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(15))",
				declarations: [["--xyz-index-rev", "14"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(16))",
				declarations: [["--xyz-index-rev", "15"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(17))",
				declarations: [["--xyz-index-rev", "16"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(18))",
				declarations: [["--xyz-index-rev", "17"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(19))",
				declarations: [["--xyz-index-rev", "18"]],
				rules: []
			},
			{
				prelude: ":where([class*=xyz-]:nth-last-child(20))",
				declarations: [["--xyz-index-rev", "19"]],
				rules: []
			}
		]
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(1)), :where(:host .xyz-out:nth-child(1)), :where(:host .xyz-appear:nth-child(1)), :where(:host .xyz-auto:nth-child(1)), :where(:host .xyz-scroll:nth-child(1))",
		declarations: [["--xyz-index", "0"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(2)), :where(:host .xyz-out:nth-child(2)), :where(:host .xyz-appear:nth-child(2)), :where(:host .xyz-auto:nth-child(2)), :where(:host .xyz-scroll:nth-child(2))",
		declarations: [["--xyz-index", "1"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(3)), :where(:host .xyz-out:nth-child(3)), :where(:host .xyz-appear:nth-child(3)), :where(:host .xyz-auto:nth-child(3)), :where(:host .xyz-scroll:nth-child(3))",
		declarations: [["--xyz-index", "2"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(4)), :where(:host .xyz-out:nth-child(4)), :where(:host .xyz-appear:nth-child(4)), :where(:host .xyz-auto:nth-child(4)), :where(:host .xyz-scroll:nth-child(4))",
		declarations: [["--xyz-index", "3"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(5)), :where(:host .xyz-out:nth-child(5)), :where(:host .xyz-appear:nth-child(5)), :where(:host .xyz-auto:nth-child(5)), :where(:host .xyz-scroll:nth-child(5))",
		declarations: [["--xyz-index", "4"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(6)), :where(:host .xyz-out:nth-child(6)), :where(:host .xyz-appear:nth-child(6)), :where(:host .xyz-auto:nth-child(6)), :where(:host .xyz-scroll:nth-child(6))",
		declarations: [["--xyz-index", "5"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(7)), :where(:host .xyz-out:nth-child(7)), :where(:host .xyz-appear:nth-child(7)), :where(:host .xyz-auto:nth-child(7)), :where(:host .xyz-scroll:nth-child(7))",
		declarations: [["--xyz-index", "6"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(8)), :where(:host .xyz-out:nth-child(8)), :where(:host .xyz-appear:nth-child(8)), :where(:host .xyz-auto:nth-child(8)), :where(:host .xyz-scroll:nth-child(8))",
		declarations: [["--xyz-index", "7"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(9)), :where(:host .xyz-out:nth-child(9)), :where(:host .xyz-appear:nth-child(9)), :where(:host .xyz-auto:nth-child(9)), :where(:host .xyz-scroll:nth-child(9))",
		declarations: [["--xyz-index", "8"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(10)), :where(:host .xyz-out:nth-child(10)), :where(:host .xyz-appear:nth-child(10)), :where(:host .xyz-auto:nth-child(10)), :where(:host .xyz-scroll:nth-child(10))",
		declarations: [["--xyz-index", "9"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(11)), :where(:host .xyz-out:nth-child(11)), :where(:host .xyz-appear:nth-child(11)), :where(:host .xyz-auto:nth-child(11)), :where(:host .xyz-scroll:nth-child(11))",
		declarations: [["--xyz-index", "10"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(12)), :where(:host .xyz-out:nth-child(12)), :where(:host .xyz-appear:nth-child(12)), :where(:host .xyz-auto:nth-child(12)), :where(:host .xyz-scroll:nth-child(12))",
		declarations: [["--xyz-index", "11"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(13)), :where(:host .xyz-out:nth-child(13)), :where(:host .xyz-appear:nth-child(13)), :where(:host .xyz-auto:nth-child(13)), :where(:host .xyz-scroll:nth-child(13))",
		declarations: [["--xyz-index", "12"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(14)), :where(:host .xyz-out:nth-child(14)), :where(:host .xyz-appear:nth-child(14)), :where(:host .xyz-auto:nth-child(14)), :where(:host .xyz-scroll:nth-child(14))",
		declarations: [["--xyz-index", "13"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(15)), :where(:host .xyz-out:nth-child(15)), :where(:host .xyz-appear:nth-child(15)), :where(:host .xyz-auto:nth-child(15)), :where(:host .xyz-scroll:nth-child(15))",
		declarations: [["--xyz-index", "14"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(16)), :where(:host .xyz-out:nth-child(16)), :where(:host .xyz-appear:nth-child(16)), :where(:host .xyz-auto:nth-child(16)), :where(:host .xyz-scroll:nth-child(16))",
		declarations: [["--xyz-index", "15"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(17)), :where(:host .xyz-out:nth-child(17)), :where(:host .xyz-appear:nth-child(17)), :where(:host .xyz-auto:nth-child(17)), :where(:host .xyz-scroll:nth-child(17))",
		declarations: [["--xyz-index", "16"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(18)), :where(:host .xyz-out:nth-child(18)), :where(:host .xyz-appear:nth-child(18)), :where(:host .xyz-auto:nth-child(18)), :where(:host .xyz-scroll:nth-child(18))",
		declarations: [["--xyz-index", "17"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(19)), :where(:host .xyz-out:nth-child(19)), :where(:host .xyz-appear:nth-child(19)), :where(:host .xyz-auto:nth-child(19)), :where(:host .xyz-scroll:nth-child(19))",
		declarations: [["--xyz-index", "18"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-child(20)), :where(:host .xyz-out:nth-child(20)), :where(:host .xyz-appear:nth-child(20)), :where(:host .xyz-auto:nth-child(20)), :where(:host .xyz-scroll:nth-child(20))",
		declarations: [["--xyz-index", "19"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(1)), :where(:host .xyz-out:nth-last-child(1)), :where(:host .xyz-appear:nth-last-child(1)), :where(:host .xyz-auto:nth-last-child(1)), :where(:host .xyz-scroll:nth-last-child(1))",
		declarations: [["--xyz-index-rev", "0"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(2)), :where(:host .xyz-out:nth-last-child(2)), :where(:host .xyz-appear:nth-last-child(2)), :where(:host .xyz-auto:nth-last-child(2)), :where(:host .xyz-scroll:nth-last-child(2))",
		declarations: [["--xyz-index-rev", "1"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(3)), :where(:host .xyz-out:nth-last-child(3)), :where(:host .xyz-appear:nth-last-child(3)), :where(:host .xyz-auto:nth-last-child(3)), :where(:host .xyz-scroll:nth-last-child(3))",
		declarations: [["--xyz-index-rev", "2"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(4)), :where(:host .xyz-out:nth-last-child(4)), :where(:host .xyz-appear:nth-last-child(4)), :where(:host .xyz-auto:nth-last-child(4)), :where(:host .xyz-scroll:nth-last-child(4))",
		declarations: [["--xyz-index-rev", "3"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(5)), :where(:host .xyz-out:nth-last-child(5)), :where(:host .xyz-appear:nth-last-child(5)), :where(:host .xyz-auto:nth-last-child(5)), :where(:host .xyz-scroll:nth-last-child(5))",
		declarations: [["--xyz-index-rev", "4"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(6)), :where(:host .xyz-out:nth-last-child(6)), :where(:host .xyz-appear:nth-last-child(6)), :where(:host .xyz-auto:nth-last-child(6)), :where(:host .xyz-scroll:nth-last-child(6))",
		declarations: [["--xyz-index-rev", "5"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(7)), :where(:host .xyz-out:nth-last-child(7)), :where(:host .xyz-appear:nth-last-child(7)), :where(:host .xyz-auto:nth-last-child(7)), :where(:host .xyz-scroll:nth-last-child(7))",
		declarations: [["--xyz-index-rev", "6"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(8)), :where(:host .xyz-out:nth-last-child(8)), :where(:host .xyz-appear:nth-last-child(8)), :where(:host .xyz-auto:nth-last-child(8)), :where(:host .xyz-scroll:nth-last-child(8))",
		declarations: [["--xyz-index-rev", "7"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(9)), :where(:host .xyz-out:nth-last-child(9)), :where(:host .xyz-appear:nth-last-child(9)), :where(:host .xyz-auto:nth-last-child(9)), :where(:host .xyz-scroll:nth-last-child(9))",
		declarations: [["--xyz-index-rev", "8"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(10)), :where(:host .xyz-out:nth-last-child(10)), :where(:host .xyz-appear:nth-last-child(10)), :where(:host .xyz-auto:nth-last-child(10)), :where(:host .xyz-scroll:nth-last-child(10))",
		declarations: [["--xyz-index-rev", "9"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(11)), :where(:host .xyz-out:nth-last-child(11)), :where(:host .xyz-appear:nth-last-child(11)), :where(:host .xyz-auto:nth-last-child(11)), :where(:host .xyz-scroll:nth-last-child(11))",
		declarations: [["--xyz-index-rev", "10"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(12)), :where(:host .xyz-out:nth-last-child(12)), :where(:host .xyz-appear:nth-last-child(12)), :where(:host .xyz-auto:nth-last-child(12)), :where(:host .xyz-scroll:nth-last-child(12))",
		declarations: [["--xyz-index-rev", "11"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(13)), :where(:host .xyz-out:nth-last-child(13)), :where(:host .xyz-appear:nth-last-child(13)), :where(:host .xyz-auto:nth-last-child(13)), :where(:host .xyz-scroll:nth-last-child(13))",
		declarations: [["--xyz-index-rev", "12"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(14)), :where(:host .xyz-out:nth-last-child(14)), :where(:host .xyz-appear:nth-last-child(14)), :where(:host .xyz-auto:nth-last-child(14)), :where(:host .xyz-scroll:nth-last-child(14))",
		declarations: [["--xyz-index-rev", "13"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(15)), :where(:host .xyz-out:nth-last-child(15)), :where(:host .xyz-appear:nth-last-child(15)), :where(:host .xyz-auto:nth-last-child(15)), :where(:host .xyz-scroll:nth-last-child(15))",
		declarations: [["--xyz-index-rev", "14"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(16)), :where(:host .xyz-out:nth-last-child(16)), :where(:host .xyz-appear:nth-last-child(16)), :where(:host .xyz-auto:nth-last-child(16)), :where(:host .xyz-scroll:nth-last-child(16))",
		declarations: [["--xyz-index-rev", "15"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(17)), :where(:host .xyz-out:nth-last-child(17)), :where(:host .xyz-appear:nth-last-child(17)), :where(:host .xyz-auto:nth-last-child(17)), :where(:host .xyz-scroll:nth-last-child(17))",
		declarations: [["--xyz-index-rev", "16"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(18)), :where(:host .xyz-out:nth-last-child(18)), :where(:host .xyz-appear:nth-last-child(18)), :where(:host .xyz-auto:nth-last-child(18)), :where(:host .xyz-scroll:nth-last-child(18))",
		declarations: [["--xyz-index-rev", "17"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(19)), :where(:host .xyz-out:nth-last-child(19)), :where(:host .xyz-appear:nth-last-child(19)), :where(:host .xyz-auto:nth-last-child(19)), :where(:host .xyz-scroll:nth-last-child(19))",
		declarations: [["--xyz-index-rev", "18"]],
		rules: []
	},
	{
		prelude: ":where(:host .xyz-in:nth-last-child(20)), :where(:host .xyz-out:nth-last-child(20)), :where(:host .xyz-appear:nth-last-child(20)), :where(:host .xyz-auto:nth-last-child(20)), :where(:host .xyz-scroll:nth-last-child(20))",
		declarations: [["--xyz-index-rev", "19"]],
		rules: []
	},
	{
		prelude: ":where([data-xyz-counted])",
		declarations: [["--xyz-index", "var(--_xyz-index)"], ["--xyz-index-rev", "var(--_xyz-index-rev)"]],
		rules: []
	},
	{
		prelude: "@keyframes xyz-in-height",
		declarations: [],
		rules: [{
			prelude: "from",
			declarations: [
				["height", "var(--xyz-in-expand-height, var(--xyz-expand-height))"],
				["min-height", "0"],
				["overflow", "hidden"],
				["padding-top", "0"],
				["margin-top", "0"],
				["border-top-width", "0"],
				["padding-bottom", "0"],
				["margin-bottom", "0"],
				["border-bottom-width", "0"]
			],
			rules: []
		}, {
			prelude: "to",
			declarations: [["overflow", "hidden"]],
			rules: []
		}]
	},
	{
		prelude: "@keyframes xyz-out-height",
		declarations: [],
		rules: [{
			prelude: "from",
			declarations: [
				["height", "var(--xyz-out-expand-height, var(--xyz-expand-height))"],
				["min-height", "0"],
				["overflow", "hidden"],
				["padding-top", "0"],
				["margin-top", "0"],
				["border-top-width", "0"],
				["padding-bottom", "0"],
				["margin-bottom", "0"],
				["border-bottom-width", "0"]
			],
			rules: []
		}, {
			prelude: "to",
			declarations: [["overflow", "hidden"]],
			rules: []
		}]
	},
	{
		prelude: "@keyframes xyz-appear-height",
		declarations: [],
		rules: [{
			prelude: "from",
			declarations: [
				["height", "var(--xyz-appear-expand-height, var(--xyz-expand-height))"],
				["min-height", "0"],
				["overflow", "hidden"],
				["padding-top", "0"],
				["margin-top", "0"],
				["border-top-width", "0"],
				["padding-bottom", "0"],
				["margin-bottom", "0"],
				["border-bottom-width", "0"]
			],
			rules: []
		}, {
			prelude: "to",
			declarations: [["overflow", "hidden"]],
			rules: []
		}]
	},
	{
		prelude: "@keyframes xyz-in-width",
		declarations: [],
		rules: [{
			prelude: "from",
			declarations: [
				["width", "var(--xyz-in-expand-width, var(--xyz-expand-width))"],
				["min-width", "0"],
				["overflow", "hidden"],
				["padding-left", "0"],
				["margin-left", "0"],
				["border-left-width", "0"],
				["padding-right", "0"],
				["margin-right", "0"],
				["border-right-width", "0"]
			],
			rules: []
		}, {
			prelude: "to",
			declarations: [["overflow", "hidden"]],
			rules: []
		}]
	},
	{
		prelude: "@keyframes xyz-out-width",
		declarations: [],
		rules: [{
			prelude: "from",
			declarations: [
				["width", "var(--xyz-out-expand-width, var(--xyz-expand-width))"],
				["min-width", "0"],
				["overflow", "hidden"],
				["padding-left", "0"],
				["margin-left", "0"],
				["border-left-width", "0"],
				["padding-right", "0"],
				["margin-right", "0"],
				["border-right-width", "0"]
			],
			rules: []
		}, {
			prelude: "to",
			declarations: [["overflow", "hidden"]],
			rules: []
		}]
	},
	{
		prelude: "@keyframes xyz-appear-width",
		declarations: [],
		rules: [{
			prelude: "from",
			declarations: [
				["width", "var(--xyz-appear-expand-width, var(--xyz-expand-width))"],
				["min-width", "0"],
				["overflow", "hidden"],
				["padding-left", "0"],
				["margin-left", "0"],
				["border-left-width", "0"],
				["padding-right", "0"],
				["margin-right", "0"],
				["border-right-width", "0"]
			],
			rules: []
		}, {
			prelude: "to",
			declarations: [["overflow", "hidden"]],
			rules: []
		}]
	},
	{
		prelude: "@keyframes xyz-in-filter",
		declarations: [],
		rules: [{
			prelude: "from",
			declarations: [["filter", "blur(var(--xyz-in-blur, var(--xyz-blur, 0))) grayscale(var(--xyz-in-grayscale, var(--xyz-grayscale, 0)))"], ["animation-composition", "add"]],
			rules: []
		}]
	},
	{
		prelude: "@keyframes xyz-out-filter",
		declarations: [],
		rules: [{
			prelude: "from",
			declarations: [["filter", "blur(var(--xyz-out-blur, var(--xyz-blur, 0))) grayscale(var(--xyz-out-grayscale, var(--xyz-grayscale, 0)))"], ["animation-composition", "add"]],
			rules: []
		}]
	},
	{
		prelude: "@keyframes xyz-appear-filter",
		declarations: [],
		rules: [{
			prelude: "from",
			declarations: [["filter", "blur(var(--xyz-appear-blur, var(--xyz-blur, 0))) grayscale(var(--xyz-appear-grayscale, var(--xyz-grayscale, 0)))"], ["animation-composition", "add"]],
			rules: []
		}]
	},
	{
		prelude: "@keyframes xyz-in-clip",
		declarations: [],
		rules: [{
			prelude: "0%",
			declarations: [["clip-path", "var(--xyz-in-clip, var(--xyz-clip, inset(min(var(--xyz-in-translate-y, var(--xyz-translate-y, 0px)) * -1.25, var(--xyz-in-translate-y, var(--xyz-translate-y, 0px)) * -99 - 0.25em) min(var(--xyz-in-translate-x, var(--xyz-translate-x, 0px)) * 1.25, var(--xyz-in-translate-x, var(--xyz-translate-x, 0px)) * 99 - 0.25em) min(var(--xyz-in-translate-y, var(--xyz-translate-y, 0px)) * 1.25, var(--xyz-in-translate-y, var(--xyz-translate-y, 0px)) * 99 - 0.25em) min(var(--xyz-in-translate-x, var(--xyz-translate-x, 0px)) * -1.25, var(--xyz-in-translate-x, var(--xyz-translate-x, 0px)) * -99 - 0.25em))))"]],
			rules: []
		}, {
			prelude: "99.9%",
			declarations: [["clip-path", "var(--xyz-in-clip-end, var(--xyz-clip-end))"]],
			rules: []
		}]
	},
	{
		prelude: "@keyframes xyz-out-clip",
		declarations: [],
		rules: [{
			prelude: "0%",
			declarations: [["clip-path", "var(--xyz-out-clip, var(--xyz-clip, inset(min(var(--xyz-out-translate-y, var(--xyz-translate-y, 0px)) * -1.25, var(--xyz-out-translate-y, var(--xyz-translate-y, 0px)) * -99 - 0.25em) min(var(--xyz-out-translate-x, var(--xyz-translate-x, 0px)) * 1.25, var(--xyz-out-translate-x, var(--xyz-translate-x, 0px)) * 99 - 0.25em) min(var(--xyz-out-translate-y, var(--xyz-translate-y, 0px)) * 1.25, var(--xyz-out-translate-y, var(--xyz-translate-y, 0px)) * 99 - 0.25em) min(var(--xyz-out-translate-x, var(--xyz-translate-x, 0px)) * -1.25, var(--xyz-out-translate-x, var(--xyz-translate-x, 0px)) * -99 - 0.25em))))"]],
			rules: []
		}, {
			prelude: "99.9%",
			declarations: [["clip-path", "var(--xyz-out-clip-end, var(--xyz-clip-end))"]],
			rules: []
		}]
	},
	{
		prelude: "@keyframes xyz-appear-clip",
		declarations: [],
		rules: [{
			prelude: "0%",
			declarations: [["clip-path", "var(--xyz-appear-clip, var(--xyz-clip, inset(min(var(--xyz-appear-translate-y, var(--xyz-translate-y, 0px)) * -1.25, var(--xyz-appear-translate-y, var(--xyz-translate-y, 0px)) * -99 - 0.25em) min(var(--xyz-appear-translate-x, var(--xyz-translate-x, 0px)) * 1.25, var(--xyz-appear-translate-x, var(--xyz-translate-x, 0px)) * 99 - 0.25em) min(var(--xyz-appear-translate-y, var(--xyz-translate-y, 0px)) * 1.25, var(--xyz-appear-translate-y, var(--xyz-translate-y, 0px)) * 99 - 0.25em) min(var(--xyz-appear-translate-x, var(--xyz-translate-x, 0px)) * -1.25, var(--xyz-appear-translate-x, var(--xyz-translate-x, 0px)) * -99 - 0.25em))))"]],
			rules: []
		}, {
			prelude: "99.9%",
			declarations: [["clip-path", "var(--xyz-appear-clip-end, var(--xyz-clip-end))"]],
			rules: []
		}]
	},
	{
		prelude: "@keyframes xyz-tada",
		declarations: [],
		rules: [{
			prelude: "from",
			declarations: [["transform", "rotate(3deg)"], ["animation-composition", "add"]],
			rules: []
		}]
	},
	{
		prelude: "@keyframes xyz-in-keyframes",
		declarations: [],
		rules: [{
			prelude: "0%",
			declarations: [["opacity", "var(--xyz-in-opacity, var(--xyz-opacity, 1))"], ["animation-composition", "replace"]],
			rules: []
		}, {
			prelude: "0e0%",
			declarations: [["transform", "var(--_xyz-transform)"]],
			rules: []
		}]
	},
	{
		prelude: "@keyframes xyz-out-keyframes",
		declarations: [],
		rules: [{
			prelude: "0%",
			declarations: [["opacity", "var(--xyz-out-opacity, var(--xyz-opacity, 1))"], ["animation-composition", "replace"]],
			rules: []
		}, {
			prelude: "0e0%",
			declarations: [["transform", "var(--_xyz-transform)"]],
			rules: []
		}]
	},
	{
		prelude: "@keyframes xyz-appear-keyframes",
		declarations: [],
		rules: [{
			prelude: "0%",
			declarations: [["opacity", "var(--xyz-appear-opacity, var(--xyz-opacity, 1))"], ["animation-composition", "replace"]],
			rules: []
		}, {
			prelude: "0e0%",
			declarations: [["transform", "var(--_xyz-transform)"]],
			rules: []
		}]
	},
	{
		prelude: ":where([xyz]:not([xyz~=inherit]):is(.xyz-in, [class*=nested], :not(.xyz-in, .xyz-out, .xyz-appear), :has(> *)))",
		declarations: [
			["--xyz-in-transform", "initial"],
			["--xyz-in-keyframes", "initial"],
			["--xyz-in-ease-duration", "initial"],
			["--xyz-in-clip-end", "initial"],
			["--xyz-in-clip", "initial"],
			["--xyz-in-rhythm-share", "initial"],
			["--xyz-in-translate-x", "initial"],
			["--xyz-in-translate-y", "initial"],
			["--xyz-in-duration", "initial"],
			["--xyz-in-ease", "initial"],
			["--xyz-in-composition", "initial"],
			["--xyz-in-delay", "initial"],
			["--xyz-in-stagger-center", "initial"],
			["--xyz-in-stagger", "initial"],
			["--xyz-in-stagger-rev", "initial"],
			["--xyz-in-perspective", "initial"],
			["--xyz-in-iterate", "initial"],
			["--xyz-in-direction", "initial"],
			["--xyz-in-origin", "initial"],
			["--xyz-in-opacity", "initial"],
			["--xyz-in-translate-z", "initial"],
			["--xyz-in-rotate-x", "initial"],
			["--xyz-in-rotate-y", "initial"],
			["--xyz-in-rotate-z", "initial"],
			["--xyz-in-skew-x", "initial"],
			["--xyz-in-skew-y", "initial"],
			["--xyz-in-scale-x", "initial"],
			["--xyz-in-scale-y", "initial"],
			["--xyz-in-scale-z", "initial"],
			["--xyz-in-blur", "initial"],
			["--xyz-in-grayscale", "initial"],
			["--xyz-in-expand-height", "initial"],
			["--xyz-in-expand-width", "initial"],
			["--_xyz-in-clip", "initial"],
			["--_xyz-in-filter", "initial"],
			["--_xyz-in-height", "initial"],
			["--_xyz-in-width", "initial"]
		],
		rules: []
	},
	{
		prelude: ":where([xyz]:not([xyz~=inherit]):is(.xyz-out, [class*=nested], :not(.xyz-in, .xyz-out, .xyz-appear), :has(> *)))",
		declarations: [
			["--xyz-out-transform", "initial"],
			["--xyz-out-keyframes", "initial"],
			["--xyz-out-ease-duration", "initial"],
			["--xyz-out-clip-end", "initial"],
			["--xyz-out-clip", "initial"],
			["--xyz-out-rhythm-share", "initial"],
			["--xyz-out-translate-x", "initial"],
			["--xyz-out-translate-y", "initial"],
			["--xyz-out-duration", "initial"],
			["--xyz-out-ease", "initial"],
			["--xyz-out-composition", "initial"],
			["--xyz-out-delay", "initial"],
			["--xyz-out-stagger-center", "initial"],
			["--xyz-out-stagger", "initial"],
			["--xyz-out-stagger-rev", "initial"],
			["--xyz-out-perspective", "initial"],
			["--xyz-out-iterate", "initial"],
			["--xyz-out-direction", "initial"],
			["--xyz-out-origin", "initial"],
			["--xyz-out-opacity", "initial"],
			["--xyz-out-translate-z", "initial"],
			["--xyz-out-rotate-x", "initial"],
			["--xyz-out-rotate-y", "initial"],
			["--xyz-out-rotate-z", "initial"],
			["--xyz-out-skew-x", "initial"],
			["--xyz-out-skew-y", "initial"],
			["--xyz-out-scale-x", "initial"],
			["--xyz-out-scale-y", "initial"],
			["--xyz-out-scale-z", "initial"],
			["--xyz-out-blur", "initial"],
			["--xyz-out-grayscale", "initial"],
			["--xyz-out-expand-height", "initial"],
			["--xyz-out-expand-width", "initial"],
			["--_xyz-out-clip", "initial"],
			["--_xyz-out-filter", "initial"],
			["--_xyz-out-height", "initial"],
			["--_xyz-out-width", "initial"]
		],
		rules: []
	},
	{
		prelude: ":where([xyz]:not([xyz~=inherit]):is(.xyz-appear, [class*=nested], :not(.xyz-in, .xyz-out, .xyz-appear), :has(> *)))",
		declarations: [
			["--xyz-appear-transform", "initial"],
			["--xyz-appear-keyframes", "initial"],
			["--xyz-appear-ease-duration", "initial"],
			["--xyz-appear-clip-end", "initial"],
			["--xyz-appear-clip", "initial"],
			["--xyz-appear-rhythm-share", "initial"],
			["--xyz-appear-translate-x", "initial"],
			["--xyz-appear-translate-y", "initial"],
			["--xyz-appear-duration", "initial"],
			["--xyz-appear-ease", "initial"],
			["--xyz-appear-composition", "initial"],
			["--xyz-appear-delay", "initial"],
			["--xyz-appear-stagger-center", "initial"],
			["--xyz-appear-stagger", "initial"],
			["--xyz-appear-stagger-rev", "initial"],
			["--xyz-appear-perspective", "initial"],
			["--xyz-appear-iterate", "initial"],
			["--xyz-appear-direction", "initial"],
			["--xyz-appear-origin", "initial"],
			["--xyz-appear-opacity", "initial"],
			["--xyz-appear-translate-z", "initial"],
			["--xyz-appear-rotate-x", "initial"],
			["--xyz-appear-rotate-y", "initial"],
			["--xyz-appear-rotate-z", "initial"],
			["--xyz-appear-skew-x", "initial"],
			["--xyz-appear-skew-y", "initial"],
			["--xyz-appear-scale-x", "initial"],
			["--xyz-appear-scale-y", "initial"],
			["--xyz-appear-scale-z", "initial"],
			["--xyz-appear-blur", "initial"],
			["--xyz-appear-grayscale", "initial"],
			["--xyz-appear-expand-height", "initial"],
			["--xyz-appear-expand-width", "initial"],
			["--_xyz-appear-clip", "initial"],
			["--_xyz-appear-filter", "initial"],
			["--_xyz-appear-height", "initial"],
			["--_xyz-appear-width", "initial"]
		],
		rules: []
	},
	{
		prelude: ":where([xyz]:not([xyz~=inherit]))",
		declarations: [
			["--xyz-transform", "initial"],
			["--xyz-keyframes", "initial"],
			["--xyz-ease-duration", "initial"],
			["--xyz-clip-end", "initial"],
			["--xyz-clip", "initial"],
			["--xyz-rhythm-share", "initial"],
			["--xyz-translate-x", "initial"],
			["--xyz-translate-y", "initial"],
			["--xyz-duration", "initial"],
			["--xyz-ease", "initial"],
			["--xyz-composition", "initial"],
			["--xyz-delay", "initial"],
			["--xyz-stagger-center", "initial"],
			["--xyz-stagger", "initial"],
			["--xyz-stagger-rev", "initial"],
			["--xyz-perspective", "initial"],
			["--xyz-iterate", "initial"],
			["--xyz-direction", "initial"],
			["--xyz-origin", "initial"],
			["--xyz-opacity", "initial"],
			["--xyz-translate-z", "initial"],
			["--xyz-rotate-x", "initial"],
			["--xyz-rotate-y", "initial"],
			["--xyz-rotate-z", "initial"],
			["--xyz-skew-x", "initial"],
			["--xyz-skew-y", "initial"],
			["--xyz-scale-x", "initial"],
			["--xyz-scale-y", "initial"],
			["--xyz-scale-z", "initial"],
			["--xyz-blur", "initial"],
			["--xyz-grayscale", "initial"],
			["--xyz-expand-height", "initial"],
			["--xyz-expand-width", "initial"]
		],
		rules: []
	},
	{
		prelude: ":where(:root)",
		declarations: [
			["--xyz-ease-default", "ease"],
			["--xyz-duration-default", "0.5s"],
			["--xyz-delay-default", "0s"],
			["--xyz-stagger-default", "0.25s"],
			["--xyz-iterate-default", "1"],
			["--xyz-direction-default", "normal"],
			["--xyz-origin-default", "center"],
			["--xyz-perspective-default", "none"],
			["--xyz-opacity-default", "1"],
			["--xyz-translate-default", "25%"],
			["--xyz-translate-z-default", "300px"],
			["--xyz-rotate-default", "0.25turn"],
			["--xyz-scale-default", "0.5"],
			["--xyz-skew-default", "30deg"],
			["--xyz-blur-default", "8px"],
			["--xyz-rhythm-rest-default", "0.5"],
			["--xyz-out-direction-default", "reverse"]
		],
		rules: []
	},
	{
		prelude: ":root, :host",
		declarations: [["--_xyz-attribute", "xyz"]],
		rules: []
	},
	{
		prelude: "@media (prefers-reduced-motion)",
		declarations: [],
		rules: [{
			prelude: ":root, :host",
			declarations: [["--_xyz-motion", "0"]],
			rules: []
		}]
	},
	{
		prelude: "@media print",
		declarations: [],
		rules: [{
			prelude: "[class*=xyz-]",
			declarations: [["--xyz-motion", "0 !important"]],
			rules: []
		}]
	}
];
/** The rules for hover and press, with attributes such as `[press-scale]` in place of the words. */
var POINTER = [
	{
		prelude: ":where([hover-timing], [hover-origin], [hover-translate], [hover-scale], [hover-rotate], [hover-flip], [hover-opacity], [hover-filter], [hover-skew], [press-timing], [press-origin], [press-translate], [press-scale], [press-rotate], [press-flip], [press-opacity], [press-filter], [press-skew])",
		declarations: [
			["--xyz-hover-duration", "initial"],
			["--xyz-hover-ease", "initial"],
			["--xyz-hover-ease-duration", "initial"],
			["--xyz-hover-origin", "initial"],
			["--xyz-hover-translate-x", "initial"],
			["--xyz-hover-translate-y", "initial"],
			["--xyz-hover-translate-z", "initial"],
			["--xyz-hover-scale-x", "initial"],
			["--xyz-hover-scale-y", "initial"],
			["--xyz-hover-scale-z", "initial"],
			["--xyz-hover-rotate-z", "initial"],
			["--xyz-hover-rotate-x", "initial"],
			["--xyz-hover-rotate-y", "initial"],
			["--xyz-hover-opacity", "initial"],
			["--xyz-hover-blur", "initial"],
			["--xyz-hover-grayscale", "initial"],
			["--xyz-hover-skew-x", "initial"],
			["--xyz-hover-skew-y", "initial"],
			["--xyz-press-duration", "initial"],
			["--xyz-press-ease", "initial"],
			["--xyz-press-ease-duration", "initial"],
			["--xyz-press-origin", "initial"],
			["--xyz-press-translate-x", "initial"],
			["--xyz-press-translate-y", "initial"],
			["--xyz-press-translate-z", "initial"],
			["--xyz-press-scale-x", "initial"],
			["--xyz-press-scale-y", "initial"],
			["--xyz-press-scale-z", "initial"],
			["--xyz-press-rotate-z", "initial"],
			["--xyz-press-rotate-x", "initial"],
			["--xyz-press-rotate-y", "initial"],
			["--xyz-press-opacity", "initial"],
			["--xyz-press-blur", "initial"],
			["--xyz-press-grayscale", "initial"],
			["--xyz-press-skew-x", "initial"],
			["--xyz-press-skew-y", "initial"],
			["--_xyz-hover-duration", "var(--xyz-hover-duration, var(--xyz-hover-ease-duration, var(--xyz-hover-duration-default, 0.2s)))"],
			["--_xyz-hover-time", "calc(var(--_xyz-hover-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))"],
			["--_xyz-hover-ease", "var(--xyz-hover-ease, var(--xyz-hover-ease-default, ease-out))"],
			["--xyz-hover-transition", "translate var(--_xyz-hover-time) var(--_xyz-hover-ease), scale var(--_xyz-hover-time) var(--_xyz-hover-ease), rotate var(--_xyz-hover-time) var(--_xyz-hover-ease)"]
		],
		rules: []
	},
	{
		prelude: "@layer properties",
		declarations: [],
		rules: [{
			prelude: ":where([hover-timing], [hover-origin], [hover-translate], [hover-scale], [hover-rotate], [hover-flip], [hover-opacity], [hover-filter], [hover-skew], [press-timing], [press-origin], [press-translate], [press-scale], [press-rotate], [press-flip], [press-opacity], [press-filter], [press-skew])",
			declarations: [["transition", "var(--xyz-hover-transition)"]],
			rules: []
		}]
	},
	{
		prelude: ":where([hover-opacity], [press-opacity])",
		declarations: [["--xyz-hover-transition", "translate var(--_xyz-hover-time) var(--_xyz-hover-ease), scale var(--_xyz-hover-time) var(--_xyz-hover-ease), rotate var(--_xyz-hover-time) var(--_xyz-hover-ease), opacity var(--_xyz-hover-time) var(--_xyz-hover-ease)"]],
		rules: []
	},
	{
		prelude: ":where([hover-filter], [press-filter])",
		declarations: [["--xyz-hover-transition", "translate var(--_xyz-hover-time) var(--_xyz-hover-ease), scale var(--_xyz-hover-time) var(--_xyz-hover-ease), rotate var(--_xyz-hover-time) var(--_xyz-hover-ease), opacity var(--_xyz-hover-time) var(--_xyz-hover-ease), filter var(--_xyz-hover-time) var(--_xyz-hover-ease)"]],
		rules: []
	},
	{
		prelude: ":where([hover-skew], [press-skew])",
		declarations: [["--xyz-hover-transition", "translate var(--_xyz-hover-time) var(--_xyz-hover-ease), scale var(--_xyz-hover-time) var(--_xyz-hover-ease), rotate var(--_xyz-hover-time) var(--_xyz-hover-ease), opacity var(--_xyz-hover-time) var(--_xyz-hover-ease), filter var(--_xyz-hover-time) var(--_xyz-hover-ease), transform var(--_xyz-hover-time) var(--_xyz-hover-ease)"]],
		rules: []
	},
	{
		prelude: ":where([hover-origin], [press-origin])",
		declarations: [["transform-origin", "var(--xyz-press-origin, var(--xyz-hover-origin, center))"]],
		rules: []
	},
	{
		prelude: "@media (hover: hover)",
		declarations: [],
		rules: [
			{
				prelude: ":is([hover-translate]):is(:hover, :where(.xyz-hover:hover) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
				declarations: [["translate", "var(--xyz-hover-translate-x, 0) var(--xyz-hover-translate-y, 0) var(--xyz-hover-translate-z, 0)"]],
				rules: []
			},
			{
				prelude: ":is([hover-scale]):is(:hover, :where(.xyz-hover:hover) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
				declarations: [["scale", "var(--xyz-hover-scale-x, 1) var(--xyz-hover-scale-y, 1) var(--xyz-hover-scale-z, 1)"]],
				rules: []
			},
			{
				prelude: ":is([hover-rotate]):is(:hover, :where(.xyz-hover:hover) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
				declarations: [["rotate", "var(--xyz-hover-rotate-z, 0deg)"]],
				rules: []
			},
			{
				prelude: ":is([hover-flip]):is(:hover, :where(.xyz-hover:hover) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
				declarations: [["rotate", "tan(atan2(var(--xyz-hover-rotate-x, 0deg), 1turn)) tan(atan2(var(--xyz-hover-rotate-y, 0deg), 1turn)) tan(atan2(var(--xyz-hover-rotate-z, 0deg), 1turn)) hypot(var(--xyz-hover-rotate-x, 0deg), var(--xyz-hover-rotate-y, 0deg), var(--xyz-hover-rotate-z, 0deg))"]],
				rules: []
			},
			{
				prelude: ":is([hover-opacity]):is(:hover, :where(.xyz-hover:hover) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
				declarations: [["opacity", "var(--xyz-hover-opacity, 1)"]],
				rules: []
			},
			{
				prelude: ":is([hover-filter]):is(:hover, :where(.xyz-hover:hover) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
				declarations: [["filter", "blur(var(--xyz-hover-blur, 0)) grayscale(var(--xyz-hover-grayscale, 0))"]],
				rules: []
			},
			{
				prelude: ":is([hover-skew]):is(:hover, :where(.xyz-hover:hover) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
				declarations: [["transform", "skew(var(--xyz-hover-skew-x, 0), var(--xyz-hover-skew-y, 0))"]],
				rules: []
			}
		]
	},
	{
		prelude: ":is([hover-translate]):is(:focus-visible, :where(.xyz-hover:is(:focus-visible, :has(:focus-visible))) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
		declarations: [["translate", "var(--xyz-hover-translate-x, 0) var(--xyz-hover-translate-y, 0) var(--xyz-hover-translate-z, 0)"]],
		rules: []
	},
	{
		prelude: ":is([hover-scale]):is(:focus-visible, :where(.xyz-hover:is(:focus-visible, :has(:focus-visible))) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
		declarations: [["scale", "var(--xyz-hover-scale-x, 1) var(--xyz-hover-scale-y, 1) var(--xyz-hover-scale-z, 1)"]],
		rules: []
	},
	{
		prelude: ":is([hover-rotate]):is(:focus-visible, :where(.xyz-hover:is(:focus-visible, :has(:focus-visible))) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
		declarations: [["rotate", "var(--xyz-hover-rotate-z, 0deg)"]],
		rules: []
	},
	{
		prelude: ":is([hover-flip]):is(:focus-visible, :where(.xyz-hover:is(:focus-visible, :has(:focus-visible))) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
		declarations: [["rotate", "tan(atan2(var(--xyz-hover-rotate-x, 0deg), 1turn)) tan(atan2(var(--xyz-hover-rotate-y, 0deg), 1turn)) tan(atan2(var(--xyz-hover-rotate-z, 0deg), 1turn)) hypot(var(--xyz-hover-rotate-x, 0deg), var(--xyz-hover-rotate-y, 0deg), var(--xyz-hover-rotate-z, 0deg))"]],
		rules: []
	},
	{
		prelude: ":is([hover-opacity]):is(:focus-visible, :where(.xyz-hover:is(:focus-visible, :has(:focus-visible))) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
		declarations: [["opacity", "var(--xyz-hover-opacity, 1)"]],
		rules: []
	},
	{
		prelude: ":is([hover-filter]):is(:focus-visible, :where(.xyz-hover:is(:focus-visible, :has(:focus-visible))) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
		declarations: [["filter", "blur(var(--xyz-hover-blur, 0)) grayscale(var(--xyz-hover-grayscale, 0))"]],
		rules: []
	},
	{
		prelude: ":is([hover-skew]):is(:focus-visible, :where(.xyz-hover:is(:focus-visible, :has(:focus-visible))) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
		declarations: [["transform", "skew(var(--xyz-hover-skew-x, 0), var(--xyz-hover-skew-y, 0))"]],
		rules: []
	},
	{
		prelude: ":is([press-timing]):is(:active, :where(.xyz-hover:active) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
		declarations: [
			["--_xyz-hover-duration", "var(--xyz-press-duration, var(--xyz-hover-duration, var(--xyz-press-ease-duration, var(--xyz-hover-ease-duration, var(--xyz-hover-duration-default, 0.2s)))))"],
			["--_xyz-hover-time", "calc(var(--_xyz-hover-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))"],
			["--_xyz-hover-ease", "var(--xyz-press-ease, var(--xyz-hover-ease, var(--xyz-hover-ease-default, ease-out)))"]
		],
		rules: []
	},
	{
		prelude: ":is([press-translate]):is(:active, :where(.xyz-hover:active) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
		declarations: [["translate", "var(--xyz-press-translate-x, var(--xyz-hover-translate-x, 0)) var(--xyz-press-translate-y, var(--xyz-hover-translate-y, 0)) var(--xyz-press-translate-z, var(--xyz-hover-translate-z, 0))"]],
		rules: []
	},
	{
		prelude: ":is([press-scale]):is(:active, :where(.xyz-hover:active) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
		declarations: [["scale", "var(--xyz-press-scale-x, var(--xyz-hover-scale-x, 1)) var(--xyz-press-scale-y, var(--xyz-hover-scale-y, 1)) var(--xyz-press-scale-z, var(--xyz-hover-scale-z, 1))"]],
		rules: []
	},
	{
		prelude: ":is([press-rotate]):is(:active, :where(.xyz-hover:active) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
		declarations: [["rotate", "var(--xyz-press-rotate-z, var(--xyz-hover-rotate-z, 0deg))"]],
		rules: []
	},
	{
		prelude: ":is([press-flip]):is(:active, :where(.xyz-hover:active) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
		declarations: [["rotate", "tan(atan2(var(--xyz-press-rotate-x, var(--xyz-hover-rotate-x, 0deg)), 1turn)) tan(atan2(var(--xyz-press-rotate-y, var(--xyz-hover-rotate-y, 0deg)), 1turn)) tan(atan2(var(--xyz-press-rotate-z, var(--xyz-hover-rotate-z, 0deg)), 1turn)) hypot(var(--xyz-press-rotate-x, var(--xyz-hover-rotate-x, 0deg)), var(--xyz-press-rotate-y, var(--xyz-hover-rotate-y, 0deg)), var(--xyz-press-rotate-z, var(--xyz-hover-rotate-z, 0deg)))"]],
		rules: []
	},
	{
		prelude: ":is([press-opacity]):is(:active, :where(.xyz-hover:active) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
		declarations: [["opacity", "var(--xyz-press-opacity, var(--xyz-hover-opacity, 1))"]],
		rules: []
	},
	{
		prelude: ":is([press-filter]):is(:active, :where(.xyz-hover:active) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
		declarations: [["filter", "blur(var(--xyz-press-blur, var(--xyz-hover-blur, 0))) grayscale(var(--xyz-press-grayscale, var(--xyz-hover-grayscale, 0)))"]],
		rules: []
	},
	{
		prelude: ":is([press-skew]):is(:active, :where(.xyz-hover:active) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))",
		declarations: [["transform", "skew(var(--xyz-press-skew-x, var(--xyz-hover-skew-x, 0)), var(--xyz-press-skew-y, var(--xyz-hover-skew-y, 0)))"]],
		rules: []
	}
];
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
// src/compiler/generate/tokens.ts
/** The words in rising precedence. Named phrases come first, so that a token written beside one beats it. */
function meaningsOf(words, { named }, ownTokens) {
	const own = /* @__PURE__ */ new Set([...named.keys(), ...[...ownTokens].flatMap(formsOf)]);
	const sorted = [...words].sort();
	const phrases = [...named].flatMap(([name, tokens]) => sorted.filter((word) => splitBreakpoint(word).rest === name).map((word) => ({
		word,
		tokens
	})));
	const tokens = sorted.flatMap((word) => parseToken(word) ?? []).filter((token) => !(yields(token) && own.has(splitBreakpoint(token.text).rest))).sort(byPrecedence);
	return [...phrases, ...tokens.map((token) => ({
		word: token.text,
		tokens: [token]
	}))];
}
/** Like `switch-on` in scss/_effects.scss. A filter with no amount changes nothing, so it is on in every mode. */
function switchesOf({ utility, mode }) {
	const { effect } = UTILITIES[utility];
	if (!effect || followsPointer({ mode })) return [];
	const switches = (mode && effect !== "filter" ? [mode] : MODES).map((mode) => [`--_xyz-${mode}-${effect}`, `, xyz-${mode}-${effect}`]);
	return /height|width/.test(effect) ? [...switches, ["interpolate-size", "allow-keywords"]] : switches;
}
var selectorOf = (word) => `[xyz~="${word}"]`;
var ruleFor = (word, tokens) => rule(selectorOf(word), [...new Map(tokens.flatMap((token) => [...variablesOf(token), ...switchesOf(token)]))]);
/** What the words set at one breakpoint, or with none, at all widths. */
function rulesAt(breakpoint, meanings, { queries }) {
	const within = (prefix, rules) => prefix && rules.length > 0 ? [{
		prelude: `@media ${queries.get(prefix)}`,
		declarations: [],
		rules
	}] : rules;
	return within(breakpoint, meanings.flatMap(({ word, tokens }) => {
		const outer = splitBreakpoint(word).breakpoint;
		const here = tokens.filter((token) => (token.breakpoint ?? outer) === breakpoint);
		return here.length > 0 ? within(outer === breakpoint ? void 0 : outer, [ruleFor(word, here)]) : [];
	}));
}
var tokenRules = (meanings, lexicon) => [void 0, ...lexicon.queries.keys()].flatMap((breakpoint) => rulesAt(breakpoint, meanings, lexicon));
// src/compiler/generate/pointer.ts
var PLACEHOLDER = new RegExp(`^\\[(${POINTER_STATES.join("|")})-\\w+\\]`);
function pointerRules(meanings) {
	const subjects = meanings.flatMap(({ word, tokens }) => tokens.filter(followsPointer).map(({ mode, utility }) => ({
		placeholder: `[${mode}-${POINTER_KINDS[utility]}]`,
		selector: selectorOf(word)
	})));
	return mapRules(POINTER, (rule) => {
		let canMatch = true;
		const prelude = mapCalls(rule.prelude, (name, inside) => {
			if (!PLACEHOLDER.test(inside)) return `${name}(${inside})`;
			const placeholders = splitList(inside);
			const matching = subjects.filter(({ placeholder }) => placeholders.includes(placeholder));
			canMatch &&= matching.length > 0;
			return `${name}(${[...new Set(matching.map(({ selector }) => selector))].join(", ")})`;
		});
		return canMatch ? {
			...rule,
			prelude
		} : void 0;
	});
}
// src/compiler/generate/fold.ts
var NUMBER = String.raw`-?(?:\d+\.?\d*|\.\d+)`;
/** Parentheses that only group, and are no function's. */
var OPEN = String.raw`(?<![\w-])(?:calc)?\(`;
var drop = (pattern) => ({
	pattern,
	to: () => ""
});
var REWRITES = [
	{
		pattern: new RegExp(`${OPEN}(${NUMBER}[a-z%]*) *\\)`, "g"),
		to: (_, measure) => measure
	},
	{
		pattern: new RegExp(`${OPEN}(${NUMBER})([a-z%]*) \\* -1\\)`, "g"),
		to: (_, number, unit) => formatNumber(-Number(number)) + unit
	},
	{
		pattern: new RegExp(`${OPEN}(${NUMBER}) ([+-]) (${NUMBER})\\)`, "g"),
		to: (_, a, sign, b) => formatNumber(sign === "+" ? Number(a) + Number(b) : Number(a) - Number(b))
	},
	drop(/ \* 1(?=\))/g),
	drop(/ \+ 0s(?= \+|\))|(?<=\()0s \+ /g),
	{
		pattern: /^calc\(0s \* var\((?!--_xyz-offset)[^*+]*\)$/g,
		to: () => "0s"
	},
	drop(/ (rotate[XYZ]\(0\)|scale3d\(1, 1, 1\)|skew\(0, 0\))/g),
	drop(/(?<=-keyframes), none *$/g),
	drop(/ +(?=\)|$)/g)
];
/** Works out the constants in a value, so that the browser has less to parse for each element. */
function fold(value) {
	const folded = REWRITES.reduce((text, { pattern, to }) => text.replace(pattern, to), value);
	return folded === value ? value : fold(folded);
}
// src/compiler/generate/poses.ts
var TRANSFORM = "--_xyz-transform";
/** A shorter formula is as quick to read as an inherited variable that stands for it. */
var FEWEST_LOOK_UPS = 5;
/** Bounds what poses add to the sheet, and to the matching of each element. */
var MOST_PHRASES = 40;
function compose(formula, phrase, sheet) {
	const selectors = new Set(wordsOf(phrase).map(selectorOf));
	const variables = new Map(sheet.flatMap(({ prelude, declarations }) => selectors.has(prelude) ? declarations : []));
	return fold(mapVars(formula, (name, fallback = "\0") => variables.get(name)?.includes("var(") ? keepVar(name, fallback) : variables.get(name) ?? fallback));
}
function resolvePoses(sheet, phrases, outside) {
	const declarations = flatten(sheet).flatMap((rule) => rule.declarations);
	const formulas = [...new Set(declarations.flatMap(([name, value]) => name === TRANSFORM ? value : []))];
	const fixed = formulas.filter((formula) => varsIn(formula).length > 0 && !varsIn(formula).some((name) => outside.sets(name)));
	const inherited = new Map(fixed.filter((formula) => varsIn(formula).length >= FEWEST_LOOK_UPS).map((formula, index) => [formula, `--_xyz-pose-${index}`]));
	const targets = [...inherited, ...(formulas.length === 1 ? fixed : []).map((formula) => [formula, TRANSFORM])];
	const whole = phrases.filter((phrase) => !wordsOf(phrase).includes(INHERIT)).slice(0, MOST_PHRASES);
	if (targets.length === 0 || whole.length === 0) return sheet;
	const byPose = /* @__PURE__ */ new Map();
	for (const phrase of whole) {
		const poses = targets.map(([formula, name]) => [name, compose(formula, phrase, sheet)]);
		const selector = `[xyz="${phrase}"][xyz]`;
		const same = byPose.get(poses.join());
		if (same) same.prelude += `, ${selector}`;
		else byPose.set(poses.join(), rule(selector, poses));
	}
	const cleared = [...inherited.values()].map((name) => [name, "initial"]);
	return mapRules([
		...sheet,
		rule(":where([xyz])", cleared),
		...byPose.values()
	], (rule) => ({
		...rule,
		declarations: rule.declarations.map(([name, value]) => [name, name === TRANSFORM && !rule.prelude.startsWith("[") && inherited.has(value) ? keepVar(inherited.get(value), value) : value])
	}));
}
// src/compiler/generate/selectors.ts
var classesOf = (selector) => selector.match(/(?<=\.)xyz-[\w-]+/g) ?? [];
/** Every class of the full sheet. */
var CLASSES = [...new Set(flatten([...CORE, ...POINTER]).flatMap(({ prelude }) => classesOf(prelude)))];
/** The selectors of a list that can match, given the classes in use. */
function prune(list, classes) {
	return splitList(list).flatMap((selector) => {
		let canMatch = classesOf(mapCalls(selector, () => "")).every((name) => classes.has(name));
		const pruned = mapCalls(selector, (name, inside) => {
			if (name === ":not") return `:not(${prune(inside, classes) || inside})`;
			if (name === ":has" && !prune(inside, classes)) canMatch = false;
			if (name !== ":is" && name !== ":where") return `${name}(${inside})`;
			const rest = prune(inside, classes);
			if (!rest) canMatch = false;
			return name === ":is" && /^\.[\w-]+$/.test(rest) ? rest : `${name}(${rest})`;
		});
		return canMatch ? pruned : [];
	}).join(", ");
}
var keepClasses = (rules, classes) => mapRules(rules, (rule) => {
	const prelude = rule.prelude.startsWith("@") ? rule.prelude : prune(rule.prelude, classes);
	return prelude ? {
		...rule,
		prelude
	} : void 0;
});
/** Drops each selector that has a part which the project cannot have. */
var withoutSelectors = (rules, part) => mapRules(rules, (rule) => {
	const prelude = splitList(rule.prelude).filter((selector) => !part.test(selector)).join(", ");
	return prelude ? {
		...rule,
		prelude
	} : void 0;
});
/** Makes rules that were written for `xyz` match `data-xyz` instead, or as well. */
function forAttributes(rules, attributes) {
	const [first = "xyz", second] = attributes;
	const rewrite = (_, test = "") => second ? `:is([${first}${test}], [${second}${test}])` : `[${first}${test}]`;
	const rewritten = mapRules(rules, (rule) => ({
		...rule,
		prelude: rule.prelude.replace(/\[xyz([~*]?=(?:"[^"]*"|[\w-]+))?\]/g, rewrite),
		declarations: rule.declarations.map(([name, value]) => [name, name === "--_xyz-attribute" ? first : value])
	}));
	if (!second) return rewritten;
	return [...rewritten, ...[second, first].map((name) => rule(`[${name}], :root:has([data-xyz-page][${name}])`, [["--_xyz-attribute", name]]))];
}
// src/compiler/generate/specialise.ts
var isVariable = (name) => name.startsWith("--");
var isPrivate = (name) => name.startsWith("--_xyz-");
var valueIn = ({ declarations }, name) => new Map(declarations).get(name);
function substitute(rules, outside) {
	const setters = /* @__PURE__ */ new Map();
	const values = /* @__PURE__ */ new Map();
	for (const rule of flatten(rules)) for (const [name, value] of rule.declarations.filter(([name]) => isVariable(name))) {
		if (!setters.has(name)) setters.set(name, []);
		setters.get(name).push(rule);
		if (value !== "initial") values.set(name, (values.get(name) ?? /* @__PURE__ */ new Set()).add(value));
	}
	const resolve = (rule, reader, name, fallback) => {
		if (outside.sets(name)) return keepVar(name, fallback);
		if (!values.has(name)) return fallback ?? "\0";
		const [only, other] = values.get(name);
		const isSure = fallback === void 0 && isPrivate(name);
		if (other === void 0 && !only.includes("var(") && (isSure || fallback === only)) return only;
		const own = valueIn(rule, name);
		if (isSure && own && setters.get(name).every((setter) => valueIn(setter, reader))) return own;
		return keepVar(name, fallback);
	};
	return mapRules(rules, (rule) => ({
		...rule,
		declarations: rule.declarations.flatMap(([reader, formula]) => {
			const value = fold(mapVars(formula, (name, fallback) => resolve(rule, reader, name, fallback)));
			if (!value.includes("\0")) return [[reader, value]];
			return isVariable(reader) ? [[reader, "initial"]] : [];
		})
	}));
}
function dropUnused(rules, outside) {
	const declarations = flatten(rules).flatMap((rule) => rule.declarations);
	const read = new Set(declarations.flatMap(([, value]) => varsIn(value)));
	const set = new Set(declarations.flatMap(([name, value]) => value === "initial" ? [] : name));
	const played = new Set(declarations.flatMap(([, value]) => value.match(/(?<![\w-])xyz-[\w-]+/g) ?? []));
	const isNeeded = (name) => !isVariable(name) || (read.has(name) || outside.reads(name)) && (set.has(name) || outside.sets(name));
	return mapRules(rules, (rule) => {
		const [keyword, name] = rule.prelude.split(" ");
		if (keyword === "@keyframes" && !played.has(name)) return;
		if (keyword === "@property" && !isNeeded(name)) return;
		const isIdle = (name, value) => name === "animation-composition" && value === "replace" && !keyword.startsWith("0%");
		return {
			...rule,
			declarations: rule.declarations.filter(([name, value]) => isNeeded(name) && !isIdle(name, value))
		};
	});
}
function specialise(rules, outside) {
	const next = dropUnused(substitute(rules, outside), outside);
	return print(next) === print(rules) ? rules : specialise(next, outside);
}
var PARTS = {
	dialogs: {
		joins: "calls",
		sign: new RegExp([
			String.raw`dialog(?<=(?:<|%|\(["':]|tag[. ]:?|(?:as|is|tag)=["'])dialog)(?![\w-])|<DIALOG|dialog(?<=^[ \t]*dialog)[#.(]`,
			String.raw`show(?:Modal|Popover)\b|popover[tT]arget`,
			String.raw`popover(?<=<[a-zA-Z][^<]{0,999}[\s:]popover)(?:[=>/]|\s+(?:[^<>]*=|[\w\s-]*/?>))`,
			String.raw`popover(?<=\(popover|\w\(\w[^()\n]{0,200} popover)[ )=]`,
			String.raw`popover["']?\s?[:=,]\s?(?:["'](?:auto|manual|hint|["'])|true)`
		].join("|"), "m")
	},
	expand: {
		joins: "transitions",
		words: /expand-(height|width)/
	},
	sideways: { joins: "transitions" },
	cross: {
		joins: "swaps",
		sign: /cross(?<=["'`]cross)["'`]/,
		hasEngine: true
	},
	text: {
		call: "split",
		attribute: "data-xyz-split",
		hasEngine: true
	},
	reveal: {
		call: "reveal",
		attribute: "data-xyz-reveal",
		hasEngine: true,
		startsTransitions: true
	},
	lists: {
		call: "group",
		attribute: "data-xyz-group",
		hasEngine: true,
		startsTransitions: true
	},
	play: {
		call: "play",
		isAsync: true,
		attribute: "data-xyz-play",
		startsTransitions: true
	},
	sequence: {
		call: "sequence",
		attribute: "data-xyz-sequence",
		joins: "transitions"
	},
	shared: {
		attribute: "data-xyz-shared",
		startsItself: true
	},
	spring: { call: "spring" }
};
/** Whether a part has no sign of its own. It then comes with whatever plays motion. */
var alwaysJoins = ({ joins, sign, words, attribute }) => Boolean(joins) && !(sign ?? words ?? attribute);
// src/compiler/generate/usage.ts
/** The default effect of a page change, and what a preset switches the phrase off with. */
var PAGE_WORDS = ["fade", "duration-0"];
/** The runtime reads these. */
var RUNTIME_READS = [
	"--_xyz-attribute",
	"--_xyz-transform",
	"--xyz-duration-default",
	"--xyz-ease-default",
	"--xyz-motion",
	"--_xyz-motion"
];
/** The bindings and the runtime write these. */
var RUNTIME_SETS = [
	"--xyz-index",
	"--xyz-index-rev",
	"--_xyz-index",
	"--_xyz-index-rev",
	"--_xyz-line",
	"--_xyz-line-style",
	"--_xyz-line-color",
	"--_xyz-picture",
	"--_xyz-said"
];
/** A test tool or a browser extension may set this without any file showing it. */
var MOTION = "--xyz-motion";
var TRIGGER_CLASSES = [
	"xyz-auto",
	"xyz-scroll",
	"xyz-scroll-page",
	"xyz-parallax"
];
var FORMS = [...MODES, ...POINTER_STATES];
/** Guesses the tokens that halves belong to: `duration-` in `duration-${time}`, or `-2` in `${side}-2`. */
function complete(halves, known, lexicon) {
	const { listed, has, isStem } = lexicon;
	const tokens = known.flatMap((word) => parseToken(word) ?? []);
	const heads = [...new Set(tokens.map(({ utility, mode }) => inMode(utility, mode)))];
	const plain = listed.filter((word) => !splitMode(word, FORMS).mode && !word.includes(":"));
	const startingWith = (stem) => listed.filter((word) => word.startsWith(stem));
	return halves.flatMap((half) => {
		const { breakpoint, rest: afterBreakpoint } = splitBreakpoint(half);
		if (breakpoint) return (afterBreakpoint ? complete([afterBreakpoint], known, lexicon) : known).map((word) => atBreakpoint(word, breakpoint));
		if (half.startsWith(":")) return PREFIXES.map((prefix) => prefix + half);
		if (half === "-") return heads.flatMap((head) => startingWith(`${head}-`));
		if (!half.startsWith("-")) {
			const { mode, rest } = splitMode(half, FORMS);
			return rest ? startingWith(half) : known.map((word) => inMode(word, mode));
		}
		const joined = [...MODES, ...heads].map((head) => head + half);
		if (half.endsWith("-")) return joined.filter(isStem).flatMap(startingWith);
		return [...joined, .../[a-z]/.test(half) ? plain.filter((word) => word.endsWith(half)) : []].filter(has);
	});
}
/** The page script plays any token in either mode. */
function pageFormsOf(word) {
	const { breakpoint, rest } = splitBreakpoint(word);
	return ["in", "out"].map((mode) => atBreakpoint(inMode(splitMode(rest).rest, mode), breakpoint));
}
function usedWords({ words, usesPages }, lexicon) {
	const found = [.../* @__PURE__ */ new Set([...words.keys(), ...usesPages ? PAGE_WORDS : []])];
	const known = found.filter((word) => lexicon.has(word));
	const halves = found.filter((word) => !lexicon.has(word));
	const used = [.../* @__PURE__ */ new Set([...known, ...complete(halves, known, lexicon)])].filter(lexicon.has);
	return /* @__PURE__ */ new Set([...used, ...usesPages ? used.flatMap(pageFormsOf).filter(lexicon.has) : []]);
}
function isAmong(names) {
	const stems = [...names].filter((name) => name.endsWith("-"));
	return (name) => names.has(name) || stems.some((stem) => name.startsWith(stem));
}
/** Whether a script made from these findings holds nothing but reveals. */
function onlyReveals({ features, usesBundle }) {
	const others = [...features.keys()].filter((feature) => feature !== "reveal" && !PARTS[feature]?.sign);
	return !usesBundle && others.length === 0 && features.has("reveal");
}
/** The modes that a script can play when it holds nothing but reveals. Undefined if other code may play any. */
function modesOfReveals(findings) {
	if (onlyReveals(findings)) return findings.mayMirror ? ["xyz-appear", "xyz-out"] : ["xyz-appear"];
}
/** `hasOwnScript` says that the page's script is made from these same findings, and so can do nothing more. */
function usedClasses(findings, all, hasOwnScript) {
	const { names, features, usesRuntime, usesPages } = findings;
	const active = MODES.map((mode) => `xyz-${mode}`);
	const triggers = TRIGGER_CLASSES.filter((name) => names.has(name));
	const seen = all.filter((name) => !TRIGGER_CLASSES.includes(name)).filter(isAmong(names));
	const mayPlayAnyMode = usesRuntime || [...features.keys()].some((feature) => !PARTS[feature]?.sign) || !active.some((name) => seen.includes(name));
	const ofScript = (hasOwnScript ? modesOfReveals(findings) : void 0) ?? (mayPlayAnyMode ? active : []);
	const byKeyframes = active.filter((name) => names.has(`${name}-keyframes`));
	return /* @__PURE__ */ new Set([
		...seen,
		...triggers,
		...byKeyframes,
		...usesPages || triggers.length > 0 ? active : ofScript
	]);
}
/** What tells the selectors for backdrops, split text, expansions and shadow roots, where the project has none. */
var unusedSelectors = ({ features, usesTopLayer, splitsText, usesShadowRoots }, words) => [
	...[...words].some((word) => /(narrow|short)-100%/.test(word)) ? [] : [/narrow-100%/],
	...usesTopLayer ? [] : [/::backdrop/],
	...splitsText || features.has("text") ? [] : [/xyz-(piece|word|text|split)/],
	...[...words].some((word) => word.includes("expand-height")) ? [] : [/expand-height/],
	...usesShadowRoots ? [] : [/:host \./]
];
function outsideOf({ names, reads }) {
	const isNamed = isAmong(names);
	return {
		sets: (name) => !/^--_?xyz-/.test(name) || isNamed(name) || RUNTIME_SETS.includes(name) || name === MOTION,
		reads: (name) => isNamed(name) || reads.has(name) || RUNTIME_READS.includes(name)
	};
}
// src/compiler/generate/index.ts
/** Reveals start a few at a time. With more phrases than this, their poses would cost bytes and save little time. */
var MOST_POSES_FOR_REVEALS = 8;
/** The full sheet, cut down to what a project uses. */
function generate(findings, words, lexicon, hasOwnScript) {
	const classes = usedClasses(findings, CLASSES, hasOwnScript);
	const outside = outsideOf(findings);
	const meanings = meaningsOf(words, lexicon, findings.ownTokens);
	const tokens = tokenRules(meanings, lexicon);
	const rules = [...CORE, ...pointerRules(meanings)];
	const sheet = specialise([...keepClasses(unusedSelectors(findings, words).reduce(withoutSelectors, rules), classes), ...tokens], outside);
	const isFixed = (word) => lexicon.has(word) && !word.includes(":") && !lexicon.named.get(word)?.some(({ breakpoint }) => breakpoint);
	const phrases = [...findings.phrases].filter((phrase) => wordsOf(phrase).every(isFixed)).sort();
	const skipsPoses = hasOwnScript && onlyReveals(findings) && phrases.length > MOST_POSES_FOR_REVEALS;
	const attributes = ["xyz", "data-xyz"].filter((name) => findings.attributes.has(name));
	return print(forAttributes(resolvePoses(sheet, skipsPoses ? [] : phrases, outside), attributes));
}
// src/compiler/lexicon.ts
/** A phrase as it is in one mode: the tokens for other modes drop out, and those for this one beat the plain ones. */
function narrow(tokens, mode) {
	if (!mode) return tokens;
	return [void 0, mode].flatMap((own) => tokens.filter((token) => token.mode === own && hasForm(token.utility, mode)).map((token) => ({
		...token,
		mode
	})));
}
function expand(phrases, name, within = []) {
	const fail = (reason) => {
		throw new Error(`xyz: in the named phrase "${name}": ${reason}`);
	};
	if (within.includes(name)) fail(`it contains itself (${[...within, name].join(" → ")}). Spell one of them out.`);
	const words = wordsOf(phrases[name]);
	const isNamed = (word) => Object.hasOwn(phrases, splitMode(splitBreakpoint(word).rest).rest);
	const own = words.filter((word) => !isNamed(word)).map((word) => word === "inherit" ? fail("\"inherit\" works only in the attribute itself. Write it there, beside the name.") : parseToken(word) ?? fail(explainUnknown(word, Object.keys(phrases)).message));
	return [...words.filter(isNamed).flatMap((word) => {
		const { breakpoint, rest: form } = splitBreakpoint(word);
		const { mode, rest } = splitMode(form);
		const tokens = narrow(expand(phrases, rest, [...within, name]), mode);
		if (breakpoint && tokens.some((token) => token.breakpoint)) fail(`"${rest}" has breakpoints of its own, so it cannot follow "${breakpoint}:" here. Spell it out.`);
		return tokens.map((token) => breakpoint ? {
			...token,
			breakpoint
		} : token);
	}), ...own.sort(byPrecedence)];
}
function checkName(name) {
	if (!/^[a-z][\w-]*(?<!-)$/i.test(name)) throw new Error(`xyz: bad phrase name "${name}"; use letters, digits and dashes, starting with a letter.`);
	const token = parseToken(name);
	if (name === "inherit" || token && !yields(token) || splitMode(name).mode) throw new Error(`xyz: the phrase name "${name}" is already a word, or starts with a mode. Pick another name.`);
}
function createLexicon({ phrases = {}, breakpoints } = {}) {
	const named = /* @__PURE__ */ new Map();
	Object.keys(phrases).forEach(checkName);
	for (const name of Object.keys(phrases)) {
		const tokens = expand(phrases, name);
		for (const { mode } of formsOf(name).map((form) => splitMode(form))) named.set(inMode(name, mode), narrow(tokens, mode));
	}
	const listed = [.../* @__PURE__ */ new Set([
		...allTokens(),
		...allPointerTokens(),
		INHERIT,
		...named.keys()
	])];
	const words = new Set(listed);
	const stems = new Set(listed.flatMap((word) => [...word.matchAll(/-/g)].map(({ index }) => word.slice(0, index + 1))));
	const starts = new Set(listed.map((word) => splitBreakpoint(word).rest.split("-")[0]));
	return {
		named,
		sign: new RegExp(String.raw`\b(?:${[...starts].join("|")})\b|\}-|-(?=\[)`, "g"),
		queries: queriesFor(breakpoints),
		listed,
		has(word) {
			const { breakpoint, rest } = splitBreakpoint(word);
			if (breakpoint && (rest === "inherit" || rest.includes(":"))) return false;
			return words.has(rest) || /[\d%\]]$/.test(word) && parseToken(word) !== void 0;
		},
		isStem(text) {
			const { breakpoint, rest } = splitBreakpoint(text);
			return breakpoint ? rest === "" || stems.has(rest) : stems.has(text) && text !== "max-";
		}
	};
}
// src/compiler/scan/features.ts
var CORE_CALLS = [
	"appear",
	"enter",
	"leave",
	"swap",
	"toggle",
	"xyz"
];
/** The feature that `data-xyz-toggle` needs. */
var BUTTONS = "buttons";
var partsBy = (key) => Object.entries(PARTS).flatMap(([name, entry]) => entry[key] ? [[entry[key], name]] : []);
var PART_OF_CALL = new Map(partsBy("call"));
var CALLS = [...CORE_CALLS, ...PART_OF_CALL.keys()];
/** The feature that is a function of `window.XYZ`. */
var callFeature = (name) => `${name}()`;
var FEATURE_OF_ATTRIBUTE = new Map([["data-xyz-toggle", BUTTONS], ...partsBy("attribute")]);
/** As markup, a server-side helper and `dataset` spell it: `data-xyz-reveal`, `xyz_reveal`, `xyzReveal`. */
var ATTRIBUTE = new RegExp(String.raw`xyz(?<![a-z]xyz)[-_]?(${[...FEATURE_OF_ATTRIBUTE.keys()].join("|").replaceAll("data-xyz-", "")})(?![\w-])`, "gi");
/** With no name after it, as in `const { enter } = XYZ`, it is handed on. In prose it is followed by a word or a tag. */
var GLOBAL = /(?<![\w$-])XYZ(?:\s{0,99}\??\.(\w+)|(?=\??\.?\[|["'`]\])|(?<=[=(,:.]\s{0,9}XYZ)(?![\w-]| \w))/g;
var CALL = new RegExp(String.raw`(?<![\w$-])(${CALLS.join("|")})(?![\w$-])`, "g");
var mentionsOf = (text, pattern, featureOf) => Array.from(text.matchAll(pattern), ({ 1: name = "", index }) => ({
	feature: featureOf(name),
	offset: index
}));
function callsIn(text) {
	if (!text.includes("XYZ")) return [];
	const pattern = [...text.matchAll(GLOBAL)].some(([, name]) => !name) ? CALL : GLOBAL;
	return [...mentionsOf(text, pattern, (name) => CALLS.includes(name) ? callFeature(name) : void 0), ...mentionsOf(text, pattern, (name) => PART_OF_CALL.get(name))];
}
/** What stands in a comment or a code sample is not used. */
function findFeatures(text, { features }, createLocate) {
	const mentions = [...mentionsOf(text, ATTRIBUTE, (name) => FEATURE_OF_ATTRIBUTE.get(`data-xyz-${name.toLowerCase()}`)), ...callsIn(text)].filter(({ feature }) => feature);
	const locate = mentions.length > 0 ? createLocate() : void 0;
	for (const { feature, offset } of mentions.sort((a, b) => a.offset - b.offset)) if (!features.has(feature) && locate(offset)) features.set(feature, offset);
}
/** The signs that may stand in a file that never names us, as a `<dialog>` does. */
function findSigns(text, { features }) {
	for (const [name, { sign }] of Object.entries(PARTS)) {
		const offset = sign ? text.search(sign) : -1;
		if (offset >= 0) note(features, name, offset);
	}
}
/** The features that a name stands for, be it that of a part, of a function or of an attribute. */
function featuresNamed(name) {
	const part = Object.hasOwn(PARTS, name) || name === "buttons" ? name : FEATURE_OF_ATTRIBUTE.get(name) ?? PART_OF_CALL.get(name);
	const call = CORE_CALLS.includes(name) ? name : PARTS[part ?? ""]?.call;
	return [...part ? [part] : [], ...call ? [callFeature(call)] : []];
}
// src/compiler/scan/names.ts
/** It looks back from `xyz-`, which is far quicker to search for than what may stand before it. */
var NAME = /xyz-(?<=(var\(\s{0,99})?(--_?)?xyz-)[\w-]*/g;
/** A selector for a token, or Sass that makes one. */
var OWN_TOKEN = /\[(?:data-)?xyz~=\s{0,9}\\?["']?([^\s"'\\\]]{1,200})|xyz-make-keyframes\(\s{0,99}["']?([\w-]+)/gi;
/** These mixins and functions set and read variables without naming them. */
var SASS_API = /xyz-(apply|utility|var|make-keyframes)\(/;
var RUNTIME = /xyz-motion(?!\/(postcss|vite|scss|[\w./-]{0,40}\.css))|xyz\.global|\bXYZ\.|Xyz[A-Z]|xyz-transition|data-xyz-(toggle|reveal|group)|xyz_(toggle|reveal|group)|@animxyz/;
var BUNDLE = /["']xyz-motion(?!\/(postcss|vite|scss))|xyz\.(global|core)|Xyz[A-Z]|xyz-transition|@animxyz/;
/** Any reveal but one with no value, or with a plain one that is not `mirror`. */
var MIRROR = /xyz[-_]?reveal(?![\w-]|=(["']?)(repeat|true)?\1[\s/>]|\s*[/>]|\s+[\w:@])|:data-xyz-reveal=/i;
var PAGES = /xyz-pages|XYZPages|xyz-motion\/pages|data-xyz-(page|exit|entry|preset)/i;
var TEXT = /xyz[-_]split|XyzText|xyz-text|XYZ\.split|\bsplit\b[\w\s,]{0,200}\}\s{0,9}(from|=)/;
var DATA_ATTRIBUTE = /data[-_]xyz(?![\w-])|data: ?\{[^}]{0,200}\bxyz:|dataset\.xyz\b|xyz-data\b/i;
/** An app on Vue 2 or React 17 keeps AnimXYZ's components, which set these from inside `node_modules`. */
var ANIMXYZ_COMPONENTS = /@animxyz\/(react|vue)|(React|Vue)AnimXyz/;
var SET_BY_ANIMXYZ = [
	"xyz-in",
	"xyz-out",
	"xyz-appear",
	"xyz-paused-all",
	"--xyz-index",
	"--xyz-index-rev"
];
function findNames(text, findings) {
	for (const [match, read, dashes = ""] of text.matchAll(NAME)) findings[read && !match.endsWith("-") ? "reads" : "names"].add(dashes + match);
	for (const [, selected, made] of text.matchAll(OWN_TOKEN)) findings.ownTokens.add(selected ?? made);
	if (/["'`]--xyz["'`]/.test(text)) findings.names.add("--xyz-");
	if (SASS_API.test(text)) findings.names.add("--xyz-").add("--_xyz-");
	if (ANIMXYZ_COMPONENTS.test(text)) for (const name of SET_BY_ANIMXYZ) findings.names.add(name);
	if (DATA_ATTRIBUTE.test(text)) findings.attributes.add("data-xyz");
	findings.usesRuntime ||= RUNTIME.test(text);
	findings.usesBundle ||= BUNDLE.test(text);
	findings.mayMirror ||= MIRROR.test(text);
	findings.splitsText ||= TEXT.test(text);
	findings.usesPages ||= PAGES.test(text);
}
// src/compiler/safelist.ts
/** These stand for the attribute, and for all that the page script sets. */
var SIGNS = ["data-xyz", "xyz-pages"];
var FEATURES = [
	...Object.keys(PARTS),
	BUTTONS,
	...CALLS
];
/** What a file that used every entry would give. An entry that keeps nothing is a mistake, and throws. */
function findingsOfSafelist(safelist, lexicon) {
	const findings = noFindings();
	const variables = varsIn(print([...CORE, ...POINTER])).filter((name) => name.startsWith("--xyz-"));
	const declared = print(CORE).match(/--xyz-[\w-]+-default/g);
	const names = [.../* @__PURE__ */ new Set([
		...CLASSES,
		...variables,
		...declared
	])];
	for (const entry of safelist) {
		const words = typeof entry === "string" ? wordsOf(entry) : [...lexicon.listed, ...names].filter((word) => word.search(entry) >= 0);
		if (words.length === 0) throw new Error(`xyz: in the safelist: ${entry} matches no word, class or variable. Fix or remove it.`);
		for (const word of words) {
			const features = featuresNamed(word);
			if (lexicon.has(word)) findings.words.set(word, 0);
			else if (features.length > 0) for (const feature of features) findings.features.set(feature, 0);
			else if (names.includes(word) || SIGNS.includes(word)) findNames(word, findings);
			else {
				const reason = word.includes("xyz") ? `unknown name "${word}". ${hintFor(word, [
					...names,
					...SIGNS,
					...FEATURE_OF_ATTRIBUTE.keys()
				]) || "Remove it, or see the reference for the names."}`.trimEnd() : explainUnknown(word, [...lexicon.named.keys(), ...FEATURES]).message;
				throw new Error(`xyz: in the safelist: ${reason}`);
			}
		}
	}
	findings.usesTopLayer = findings.names.has("xyz-auto") || findings.features.has("dialogs");
	findings.usesRuntime = findings.features.size > 0;
	return findings;
}
// src/compiler/files/read.ts
var HEAD_SIZE = 8e3;
/** Text has the codes from tab to carriage return, and the escape of some Japanese encodings. */
var isControl = (code) => code < 9 || code > 13 && code < 32 && code !== 27;
var swapBytes = (unit) => unit >> 8 | (unit & 255) << 8;
function encodingOf(bytes) {
	const head = bytes.subarray(0, HEAD_SIZE);
	if (head[0] === 255 && head[1] === 254) return "utf-16le";
	if (head[0] === 254 && head[1] === 255) return "utf-16be";
	if (!head.includes(0)) return "bytes";
	const units = Array.from({ length: Math.floor(head.length / 2) }, (_, index) => head.readUInt16LE(index * 2));
	const isText = (codes) => !codes.some(isControl) && codes.filter((code) => code < 128).length * 4 > codes.length;
	if (isText(units)) return "utf-16le";
	if (isText(units.map(swapBytes))) return "utf-16be";
	return head.filter(isControl).length * 100 > head.length ? "binary" : "bytes";
}
/** Nearly every file fits into this, which spares each a buffer of its own. */
var scratch = Buffer.allocUnsafe(1 << 18);
/** The start of an open file, or all of it. The next call overwrites the result. */
var readStart = (file) => scratch.subarray(0, (0, node_fs.readSync)(file, scratch, 0, scratch.length, 0));
var isBinary = (file) => encodingOf(readStart(file)) === "binary";
function decode(bytes, encoding) {
	if (encoding === "utf-16le") return bytes.toString("utf16le");
	if (encoding === "utf-16be") return bytes.subarray(0, bytes.length - bytes.length % 2).swap16().toString("utf16le");
	return bytes.toString((0, node_buffer.isUtf8)(bytes) ? "utf8" : "latin1");
}
/** Undefined for a binary file. */
function readText(file, size) {
	const start = readStart(file);
	const bytes = start.length === size ? start : (0, node_fs.readFileSync)(file);
	const encoding = encodingOf(bytes);
	return encoding === "binary" ? void 0 : decode(bytes, encoding).replace(/^\uFEFF/, "");
}
// src/compiler/script/banner.ts
/** Starts each of our minified scripts, which are one line long. */
var BANNER = "/*!xyz-motion*/";
/** A user's own bundle may start with our script, but then it goes on. */
var isOurScript = (text) => text.startsWith("/*!xyz-motion*/") && !text.trimEnd().includes("\n");
/** The index of the `>` that closes `<%` or `<?`, or else `limit`. */
function endOfTag(text, start, limit) {
	const sign = text[start + 1];
	let index = start + 3;
	while (index < limit && !(text[index] === ">" && text[index - 1] === sign)) index += 1;
	return index;
}
/** The index of the `}` that closes the first `{`, or else `limit`. */
function endOfBraces(text, start, limit) {
	let depth = 0;
	for (let index = start; index < limit; index++) {
		if (text[index] === "{") depth += 1;
		if (text[index] !== "}") continue;
		depth -= 1;
		if (depth === 0) return index;
	}
	return limit;
}
/** The length of the template expression at `start`: `{…}`, `${…}`, `#{…}`, `<%…%>` or `<?…?>`. 0 if there is none. */
function holeAt(text, start, limit) {
	const opening = text.slice(start, start + 2);
	const isTag = opening === "<%" || opening === "<?";
	const isBraces = opening.startsWith("{") || opening === "${" || opening === "#{";
	if (!isTag && !isBraces) return 0;
	const last = isTag ? endOfTag(text, start, limit) : endOfBraces(text, start, limit);
	return Math.min(last + 1, limit) - start;
}
/** What can neither end a string nor start an expression, and so need not be read character by character. */
var PLAIN = /[\w %.,-]*/y;
/** Reads from the quote at `open` to its partner, which a quote inside a template expression is not. */
function readQuoted(text, open, limit) {
	const quote = text[open] === "\\" ? text.slice(open, open + 2) : text[open];
	const start = open + quote.length;
	PLAIN.lastIndex = start;
	PLAIN.test(text);
	let index = Math.max(start, Math.min(PLAIN.lastIndex, limit));
	let masked = text.slice(start, index);
	while (index < limit && !text.startsWith(quote, index)) {
		const hole = holeAt(text, index, limit);
		const piece = hole ? "\0".repeat(hole) : text.slice(index, index + (text[index] === "\\" ? 2 : 1));
		masked += piece;
		index += piece.length;
	}
	const isClosed = index < limit;
	return {
		start,
		masked,
		end: isClosed ? index + quote.length : limit,
		isClosed
	};
}
// src/compiler/scan/literal.ts
/** Signs of a template language whose expressions have no clear end: `@Model.Effect`, `$effect`, `%s`, `' + a + '`. */
var OPEN_TEMPLATE = /[$@#<>|\\+*=~^&"'`[]|(^|[\s-])%|__/;
/** A value in brackets is one word even with spaces in it, which are then its mistake. */
var WORD = /[\w-]{1,40}-\[[^[\]]{1,200}\](?!\S)|\S+/g;
var UNREADABLE = {
	isDynamic: true,
	doubts: []
};
var judge$1 = remember((masked, lexicon) => {
	if (OPEN_TEMPLATE.test(masked.replace(/-\[([^[\]$@'"]{1,200}\]|[^\s$@]*)/g, "-"))) return UNREADABLE;
	const matches = [...masked.matchAll(WORD)];
	const words = matches.map(([word]) => word);
	const isWhole = !masked.includes("\0");
	const clashes = isWhole ? clashesIn(words.flatMap((word) => parseToken(word) ?? [])) : [];
	const doubts = matches.flatMap(({ 0: word, index: offset }) => {
		const clash = clashes.find(({ loser }) => loser.text === word);
		if (clash) return {
			word,
			offset,
			cancelled: explainClash(clash),
			rival: clash.winner.text
		};
		return !word.includes("\0") && /[a-z\d]/i.test(word) && !lexicon.has(word) ? {
			word,
			offset
		} : [];
	});
	return {
		isDynamic: !isWhole,
		phrase: isWhole ? words.join(" ") : void 0,
		hasToken: words.some(lexicon.has),
		doubts
	};
});
function judgeLiteral({ quoted, isSurelyPhrase }, text, lexicon, findings, locate) {
	const { isDynamic, phrase, hasToken, doubts } = quoted.isClosed ? judge$1(quoted.masked, lexicon) : UNREADABLE;
	if (isDynamic) for (const name of namesInTemplate(text, quoted, lexicon)) findings.sources.add(name);
	if (phrase) findings.phrases.add(phrase);
	for (const { offset, ...doubt } of doubts) {
		const place = locate(quoted.start + offset);
		if (place) findings.suspects.push({
			...place,
			...doubt,
			mayBeUnrelated: !isSurelyPhrase && !hasToken
		});
	}
}
// src/compiler/scan/locator.ts
/** How a comment starts in HTML and in template languages, and how it then ends. */
var COMMENTS = {
	"<!--": "-->",
	"{# ": "#}",
	"{% comment": "endcomment",
	"<%#": "%>",
	"{{/*": "*/",
	"{{--": "--}}",
	"{{!--": "--}}"
};
var escape = (text) => text.replace(/[{}*]/g, "\\$&");
var MARK = new RegExp(`\\r\\n?|\\n|\`+|${Object.entries(COMMENTS).flat().map(escape).join("|")}|&lt;|&gt;|>`, "g");
var FENCE = /^[\s>*+\-\d.)]*(`{3,}|~{3,})/;
var COMMENT_LINE = /^\s*(\/\/|\/\*|\* )/;
/** Offsets must not fall from call to call, so that the text is walked once. */
function createLocator(text, isMarkdown) {
	const marks = text.matchAll(MARK);
	let next = marks.next().value;
	let line = 0;
	let lineStart = 0;
	let isSampleLine = false;
	let commentEnd;
	let inEscapedTag = false;
	let inIndentedBlock = false;
	let isAfterBlank = true;
	/** The marks that opened the Markdown code block, and the code span, that the walk is in. */
	let fence;
	let span;
	function isMarkdownSample(head) {
		const mark = FENCE.exec(head)?.[1];
		if (!fence) fence = mark;
		else if (mark?.startsWith(fence)) fence = void 0;
		const isBlank = head.trim() === "";
		if (isAfterBlank && !isBlank) inIndentedBlock = /^( {4}|\t)/.test(head);
		isAfterBlank = isBlank;
		return fence !== void 0 || inIndentedBlock;
	}
	function startLine(start) {
		line += 1;
		lineStart = start;
		span = void 0;
		inEscapedTag = false;
		const [head] = /^[^\r\n]*/.exec(text.slice(start, start + 80));
		isSampleLine = isMarkdown ? isMarkdownSample(head) : COMMENT_LINE.test(head);
	}
	function pass({ 0: mark, index }) {
		if (/[\r\n]/.test(mark)) startLine(index + mark.length);
		else if (mark === commentEnd) commentEnd = void 0;
		else if (mark in COMMENTS) commentEnd ??= COMMENTS[mark];
		else if (!mark.startsWith("`")) inEscapedTag = mark === "&lt;";
		else if (isMarkdown) span = span === mark ? void 0 : span ?? mark;
	}
	startLine(0);
	return (offset) => {
		for (; next && next.index < offset; next = marks.next().value) pass(next);
		if (!isSampleLine && !span && !commentEnd && !inEscapedTag) return {
			line,
			column: offset - lineStart + 1
		};
	};
}
// src/compiler/scan/expression.ts
var GAP = /(?:\s+|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$))*/y;
var LEXEME = /([\w$]+)|(&&|\|\||\?\?|\S)/y;
var BEFORE_VALUE = [
	"",
	",",
	"?",
	":",
	"&&",
	"||",
	"??",
	"(",
	"[",
	"{"
];
var AFTER_VALUE = /$|[,:;)\]}]|\.(join|filter)\(|(?<=\n\s*)[\w<]/y;
var AFTER_KEY = /[:,}]/y;
function matchAt(pattern, text, index) {
	pattern.lastIndex = index;
	return pattern.exec(text);
}
/**
* Reads until a closing bracket that it did not open. `source` ends where the expression must.
* `isSingle` also stops it at a comma or semicolon. `objects` is the role of an object literal.
*/
function readExpression(source, start, isSingle, objects) {
	const pieces = [];
	const open = [];
	let beforePrevious = "";
	let previous = "";
	let lexemes = 0;
	let end = start;
	const skipGap = () => end + matchAt(GAP, source, end)[0].length;
	const follows = (pattern) => matchAt(pattern, source, skipGap()) !== null;
	for (; skipGap() < source.length; lexemes++) {
		const at = skipGap();
		const [lexeme, name, symbol = ""] = matchAt(LEXEME, source, at);
		const role = open.at(-1)?.role ?? "values";
		const isKey = role === "keys" && (previous === "{" || previous === ",");
		const isValue = role === "values" && BEFORE_VALUE.includes(previous) || role === "options" && beforePrevious === "xyz" && previous === ":";
		const startsStatement = name && source.slice(end, at).includes("\n") && ![...BEFORE_VALUE, "+"].includes(previous);
		const isClosing = /[)\]}]/.test(symbol);
		const isSeparator = /[,;]/.test(symbol) || startsStatement;
		if (open.length === 0 && (isClosing || isSingle && isSeparator)) break;
		end = at + lexeme.length;
		if (/["'`]/.test(symbol)) {
			const quoted = readQuoted(source, at, source.length);
			end = quoted.end;
			if (isKey || isValue && follows(AFTER_VALUE)) pieces.push(quoted);
		} else if (name && isKey && follows(AFTER_KEY)) pieces.push({
			start: at,
			masked: name,
			end,
			isClosed: true
		});
		else if (/[([{]/.test(symbol)) {
			const isCall = symbol === "(" && previous === "xyz";
			if (isCall) objects = "keys";
			const roleInPhrase = symbol === "{" ? objects : "values";
			open.push({
				role: isValue || isCall ? roleInPhrase : "other",
				firstPiece: pieces.length
			});
		} else if (isClosing) {
			const { firstPiece } = open.pop();
			if (!follows(AFTER_VALUE)) pieces.length = firstPiece;
		}
		beforePrevious = previous;
		previous = lexeme;
	}
	return {
		pieces,
		isDynamic: lexemes > pieces.length || pieces.length > 1,
		end: Math.max(end, skipGap())
	};
}
// src/compiler/scan/phrases.ts
/** Reading never goes back, and gives up this far into a value, so that time stays linear. */
var REACH = 4e3;
var PLACE = new RegExp([
	String.raw`(?<![\w$-])(?<attribute>(?:data-|v-)?xyz|data-xyz-(?:exit|entry))(?:\|\w{1,9})?\]?(?<equals>\s{0,99}=(?![=>])\s{0,99})`,
	String.raw`(?<![\w$.:-])(?:data-)?xyz(?:["']?\s{0,99}(?::(?!start|end)|=>)|(?:["']\s{0,99},))`,
	String.raw`(?<![\w$-])(?<link>exit|entry)\s{0,99}:\s{0,99}(?=["'])`,
	String.raw`(?<![\w$-])(?<call>xyz|xyz-apply)\(`
].join("|"), "gi");
/** `{xyz}` in Svelte, `{ xyz }` in an object, and `:xyz` with no value in Vue. */
var SHORTHAND = /[{,]\s{0,99}xyz\s{0,99}(?![\w\s,]{0,200}\}\s{0,9}from\b)[,}]|(\s|v-bind):xyz[\s/>]/;
/** Whether the text between an attribute's quotes is code, as in Vue, Alpine and Angular. */
var isBound = (before, name) => name === "v-xyz" || name !== void 0 && /((^|\s|bind):|\[(attr\.)?)$/.test(before);
function readAttribute(source, start, before, name) {
	if (source[start] === "{") return readExpression(source, start + 1, false, /(transition|in|out):$/.test(before) ? "options" : "other");
	if (/(\.|\b(const|let|var) )$/.test(before) && !/\[attr\.$/.test(before)) return readExpression(source, start, true, "other");
	if (!/^\\?["'`]/.test(source.slice(start, start + 2))) {
		const [masked] = /^[^\s>]*?(?=\/>|[\s>]|$)/.exec(source.slice(start));
		const end = start + masked.length;
		return {
			pieces: [{
				start,
				masked,
				end,
				isClosed: true
			}],
			isDynamic: !/^(\/?>|\s+[\w/>])/.test(source.slice(end, end + 99)),
			end
		};
	}
	const quoted = readQuoted(source, start, source.length);
	if (!isBound(before, name)) return {
		pieces: [quoted],
		isDynamic: false,
		end: quoted.end
	};
	return {
		...readExpression(source.slice(0, quoted.start + quoted.masked.length), quoted.start, false, "keys"),
		end: quoted.end
	};
}
/** Adds the words of each phrase to `findings`, and yields its literal parts in the order of the text. */
function* findPhrases(text, lexicon, findings) {
	if (SHORTHAND.test(text)) {
		findings.sources.add("xyz");
		findings.attributes.add("xyz");
	}
	PLACE.lastIndex = 0;
	for (let match = PLACE.exec(text); match; match = PLACE.exec(text)) {
		const { attribute, equals, link, call } = match.groups;
		const name = attribute?.toLowerCase();
		const start = PLACE.lastIndex;
		const before = text.slice(Math.max(0, match.index - 12), match.index);
		if (name && before.endsWith("[") && !match[0].includes("]")) continue;
		if (link && !findings.usesPages) continue;
		const source = text.slice(0, start + REACH);
		const { pieces, isDynamic, end } = name ? readAttribute(source, start, before, name) : readExpression(source, start, !call, call ? "keys" : "other");
		PLACE.lastIndex = Math.max(start, end);
		const isAttribute = name !== void 0 && /[\s"'(:[]$|attr\.$/.test(before) && !/\b(const|let|var) $/.test(before);
		if (!name && !call && /^xyz/i.test(match[0]) || isAttribute && /^(v-)?xyz$/.test(name)) findings.attributes.add("xyz");
		if (isDynamic && !link) for (const source of namesIn(codeOf(text, start, end, isBound(before, name)))) findings.sources.add(source);
		keepAllWords(text, start, end, lexicon, findings);
		const isSurelyPhrase = isAttribute && equals === "=" && /["'{\\]/.test(text[start]);
		for (const quoted of pieces) yield {
			quoted,
			isSurelyPhrase
		};
	}
}
// src/compiler/scan/index.ts
/** A copy of one of our own files names everything, and asks for nothing. */
var isOurs = (text, path) => isStylesheet(path) ? /--_xyz-(attribute|transform)\s*:/.test(text) : isOurScript(text) || /xyz(-pages)?\.(global(\.dev)?\.js|\w+-data\.json)$/.test(path);
var SHADOW_ROOT = /attachShadow|shadowroot|ShadowDom|:host|customElement|CustomElement|LitElement/;
function findUnmistakablePhrases(text, lexicon, { words }) {
	for (const { start, tokens, isUnmistakable } of findStrays(text, lexicon, true)) if (isUnmistakable) for (const token of tokens) note(words, token, start);
}
function scan(source, path, lexicon) {
	const findings = noFindings();
	const text = isOurs(source, path) ? "" : source.replace(/\\[nrt]/g, "  ");
	const file = {
		path,
		text,
		findings
	};
	if (!isStylesheet(path)) {
		findUnmistakablePhrases(text, lexicon, findings);
		findSigns(text, findings);
	}
	findings.usesTopLayer = findings.features.has("dialogs") || /::backdrop|xyz-auto/.test(text);
	findings.usesShadowRoots = SHADOW_ROOT.test(text);
	if (!/xyz/i.test(text)) return file;
	const createLocate = () => createLocator(text, /\.(mdx?|markdown)$/i.test(path));
	findNames(text, findings);
	if (!isStylesheet(path)) findFeatures(text, findings, createLocate);
	let locator;
	const locate = (offset) => {
		locator ??= createLocate();
		return locator(offset);
	};
	for (const literal of findPhrases(text, lexicon, findings)) judgeLiteral(literal, text, lexicon, findings, locate);
	return file;
}
// src/compiler/scanner.ts
/** In ms. A file this fresh could change again without a new time stamp, on a file system with a coarse clock. */
var SETTLING_TIME = 2e3;
var versionOf = ({ size, mtimeMs, ctimeMs }) => `${size} ${mtimeMs} ${ctimeMs}`;
function createScanner(lexicon, maxFileSize = 2e7) {
	const cache = /* @__PURE__ */ new Map();
	function scanFile(path) {
		const cached = cache.get(path);
		if (cached && cached.version === versionOf((0, node_fs.statSync)(path))) return cached.scanned;
		const file = (0, node_fs.openSync)(path, "r");
		try {
			return scanOpenFile(path, file);
		} finally {
			(0, node_fs.closeSync)(file);
		}
	}
	function scanOpenFile(path, file) {
		const stats = (0, node_fs.fstatSync)(file);
		const { size, mtimeMs } = stats;
		if (size > maxFileSize && !isBinary(file)) throw new Error(`its ${size} bytes are over the limit of ${maxFileSize}. Leave it out of "content", or raise "maxFileSize"`);
		const scanned = scan((size > maxFileSize ? void 0 : readText(file, size)) ?? "", path, lexicon);
		if (Date.now() - mtimeMs > SETTLING_TIME) cache.set(path, {
			version: versionOf(stats),
			scanned
		});
		return scanned;
	}
	return (files, root, unsaved) => {
		for (const path of cache.keys()) if (!files.has(path)) cache.delete(path);
		const scanned = [];
		const problems = [];
		for (const file of files) try {
			const text = unsaved?.get(file);
			scanned.push(text === void 0 ? scanFile(file) : scan(text, file, lexicon));
		} catch (error) {
			if (error.code === "ENOENT") continue;
			problems.push({
				message: `${(0, node_path.relative)(root, file)} was not scanned: ${error.message}.`,
				file
			});
		}
		return {
			scanned,
			problems
		};
	};
}
// src/compiler/script/choose.ts
/** These open and close dialogs. */
var SHOWING = [BUTTONS, ...[
	"appear",
	"enter",
	"leave",
	"swap",
	"toggle"
].map(callFeature)];
var TRANSITIONING = [...SHOWING, ...Object.keys(PARTS).filter((name) => PARTS[name].startsTransitions)];
var startsTransitions = (features) => TRANSITIONING.some((name) => features.has(name));
/** Whether a word needs a part, by its own name or as a named phrase. */
var needsPart = (word, name, { named }) => [word, ...(named.get(splitBreakpoint(word).rest) ?? []).map(({ utility }) => utility)].some((each) => PARTS[name]?.words?.test(each));
/** A part that only joins in is of no use unless the script plays something. */
function usedFeatures({ features }, words, lexicon) {
	const unasked = Object.keys(PARTS).filter((name) => alwaysJoins(PARTS[name]) || [...words].some((word) => needsPart(word, name, lexicon)));
	const isOfUse = (name) => {
		const { joins, attribute, call } = PARTS[name] ?? {};
		if (!joins || attribute || call) return true;
		if (joins === "swaps") return features.has(callFeature("swap"));
		return joins === "calls" ? SHOWING.some((feature) => features.has(feature)) : startsTransitions(features);
	};
	return new Set([...features.keys(), ...unasked].filter(isOfUse));
}
// src/compiler/why.ts
var MOST_PLACES = 20;
/** The place in the form that editors link, and the code around it. */
function describePlace({ path, text }, offset, root) {
	const lines = text.slice(0, offset).split(/\r\n?|\n/);
	const before = lines.at(-1);
	const [after] = /^[^\r\n]*/.exec(text.slice(offset, offset + 60));
	return `${(0, node_path.relative)(root, path)}:${lines.length}:${before.length + 1}: ${(before.slice(-40) + after).trim()}`;
}
function explain(asked, evidence) {
	const { root, scanned, flowing, safelisted, words, features, lexicon } = evidence;
	const name = featuresNamed(asked)[0] ?? asked;
	/** Whether a found word is the one asked for, a half of it, or one that needs the part. */
	function leadsToName(found) {
		if (features.has(name) && needsPart(found, name, lexicon)) return true;
		if (!words.has(name)) return false;
		return lexicon.has(found) ? found === name : complete([found], [...words], lexicon).includes(name);
	}
	function offsetIn(findings, text, isMeant, more = /* @__PURE__ */ new Map()) {
		if (features.has(name) && findings.features.has(name)) return findings.features.get(name);
		if (findings.names.has(name)) return text.indexOf(name);
		const [word, start] = [...findings.words, ...more].find(([found]) => isMeant(found)) ?? [];
		return word === void 0 ? void 0 : text.indexOf(word, start);
	}
	const placesBy = (isMeant) => [...offsetIn(safelisted, "", isMeant) === void 0 ? [] : ["the safelist"], ...scanned.flatMap((file) => {
		const offset = offsetIn(file.findings, file.text, isMeant, flowing.get(file));
		return offset === void 0 ? [] : describePlace(file, offset, root);
	})];
	let places = placesBy(leadsToName);
	if (places.length === 0 && words.has(name)) places = ["the page transition script, which plays `fade`, and any word as both exit and entrance", ...placesBy((found) => splitMode(found).rest === splitMode(name).rest)];
	if (places.length === 0 && features.has(name)) places = ["the rest of the script, as this part acts in every transition"];
	if (places.length === 0) return [`"${asked}" is not kept: no scanned file uses it. To keep it, add --safelist ${asked}`];
	const more = places.length > MOST_PLACES ? [`and ${places.length - MOST_PLACES} more files`] : [];
	return [
		`"${asked}" is kept by:`,
		...places.slice(0, MOST_PLACES),
		...more
	];
}
// src/compiler/builder.ts
function listFiles(content, root, options) {
	const problems = [];
	const matches = [...new Set(content.sources.map(({ pattern }) => pattern))].flatMap((pattern) => {
		const files = content.sources.filter((source) => source.pattern === pattern).flatMap((source) => content.filesOf(source));
		const lack = options.content ? `"${pattern}" matches no file` : "there is no source file";
		if (files.length === 0) problems.push({
			message: `${lack} in ${root}. Check the option "content".`,
			pattern
		});
		return files;
	});
	if (matches.length > 0 && !options.safelist?.length && matches.every(isStylesheet)) problems.push({ message: "only stylesheets were scanned. Add your markup and scripts to the option \"content\"." });
	return {
		files: new Set(matches.sort()),
		problems
	};
}
/** With no file and no safelist, the sheet would be empty, and take the place of a good one. */
function judge(problems, { strict, safelist }, files) {
	if (!(strict || files.size === 0 && !safelist?.length) || problems.length === 0) return { warnings: problems };
	return {
		warnings: [],
		failure: problems.map(({ message }) => message).join("\n")
	};
}
/**
* Throws on bad options. `hasOwnScript` says that a script is made from the build's `features` too.
* `unsaved` has texts to scan in place of their files.
*/
function createBuilder(options, hasOwnScript = false, unsaved) {
	checkOptions(options);
	const lexicon = createLexicon(options);
	const safelisted = findingsOfSafelist(options.safelist ?? [], lexicon);
	const scanFiles = createScanner(lexicon, options.maxFileSize);
	return (root, hostCss, defaultExclusions = []) => {
		const content = findContent(root, options.content ?? [...DEFAULT_CONTENT, ...defaultExclusions]);
		const listed = listFiles(content, root, options);
		const { scanned, problems } = scanFiles(listed.files, root, unsaved);
		const host = noFindings();
		findNames(hostCss, host);
		const flowing = wordsThatFlow(scanned, lexicon);
		const findings = mergeFindings([
			...scanned.map((file) => file.findings),
			safelisted,
			host
		]);
		for (const words of flowing.values()) for (const [word, offset] of words) findings.words.set(word, offset);
		const words = usedWords(findings, lexicon);
		const features = /* @__PURE__ */ new Set([...usedFeatures(findings, words, lexicon), ...safelisted.features.keys()]);
		const typos = diagnose(scanned, [...lexicon.named.keys(), ...findings.ownTokens], root);
		return {
			css: generate(findings, words, lexicon, hasOwnScript),
			...judge([
				...listed.problems,
				...problems,
				...typos
			], options, listed.files),
			features,
			explain: (name) => explain(name, {
				root,
				scanned,
				flowing,
				safelisted,
				words,
				features,
				lexicon
			}),
			files: [...listed.files],
			content
		};
	};
}
Object.defineProperty(exports, "BANNER", {
	enumerable: true,
	get: function() {
		return BANNER;
	}
});
Object.defineProperty(exports, "BREAKPOINTS", {
	enumerable: true,
	get: function() {
		return BREAKPOINTS;
	}
});
Object.defineProperty(exports, "BUTTONS", {
	enumerable: true,
	get: function() {
		return BUTTONS;
	}
});
Object.defineProperty(exports, "CALLS", {
	enumerable: true,
	get: function() {
		return CALLS;
	}
});
Object.defineProperty(exports, "DEFAULT_CONTENT", {
	enumerable: true,
	get: function() {
		return DEFAULT_CONTENT;
	}
});
Object.defineProperty(exports, "FEATURE_OF_ATTRIBUTE", {
	enumerable: true,
	get: function() {
		return FEATURE_OF_ATTRIBUTE;
	}
});
Object.defineProperty(exports, "PARTS", {
	enumerable: true,
	get: function() {
		return PARTS;
	}
});
Object.defineProperty(exports, "__commonJSMin", {
	enumerable: true,
	get: function() {
		return __commonJSMin;
	}
});
Object.defineProperty(exports, "__exportAll", {
	enumerable: true,
	get: function() {
		return __exportAll;
	}
});
Object.defineProperty(exports, "__toESM", {
	enumerable: true,
	get: function() {
		return __toESM;
	}
});
Object.defineProperty(exports, "callFeature", {
	enumerable: true,
	get: function() {
		return callFeature;
	}
});
Object.defineProperty(exports, "checkOptions", {
	enumerable: true,
	get: function() {
		return checkOptions;
	}
});
Object.defineProperty(exports, "createBuilder", {
	enumerable: true,
	get: function() {
		return createBuilder;
	}
});
Object.defineProperty(exports, "createLexicon", {
	enumerable: true,
	get: function() {
		return createLexicon;
	}
});
Object.defineProperty(exports, "decode", {
	enumerable: true,
	get: function() {
		return decode;
	}
});
Object.defineProperty(exports, "encodingOf", {
	enumerable: true,
	get: function() {
		return encodingOf;
	}
});
Object.defineProperty(exports, "findContent", {
	enumerable: true,
	get: function() {
		return findContent;
	}
});
Object.defineProperty(exports, "isInside", {
	enumerable: true,
	get: function() {
		return isInside;
	}
});
Object.defineProperty(exports, "isOurScript", {
	enumerable: true,
	get: function() {
		return isOurScript;
	}
});
Object.defineProperty(exports, "isOurs", {
	enumerable: true,
	get: function() {
		return isOurs;
	}
});
Object.defineProperty(exports, "isStylesheet", {
	enumerable: true,
	get: function() {
		return isStylesheet;
	}
});
Object.defineProperty(exports, "nearest", {
	enumerable: true,
	get: function() {
		return nearest;
	}
});
Object.defineProperty(exports, "readText", {
	enumerable: true,
	get: function() {
		return readText;
	}
});
Object.defineProperty(exports, "startsTransitions", {
	enumerable: true,
	get: function() {
		return startsTransitions;
	}
});
Object.defineProperty(exports, "toPosix", {
	enumerable: true,
	get: function() {
		return toPosix;
	}
});
Object.defineProperty(exports, "watchableParts", {
	enumerable: true,
	get: function() {
		return watchableParts;
	}
});
