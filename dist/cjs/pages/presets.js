const require_style = require("../runtime/dom/style.js");
const require_checks = require("./checks.js");
const require_pose = require("./pose.js");
// src/pages/presets.ts
var DURATIONS = {
	fade: 800,
	swipe: 700,
	cover: 1e3,
	"paint-drip": 1e3,
	morph: 600
};
var VECTORS = {
	left: {
		x: -1,
		y: 0
	},
	right: {
		x: 1,
		y: 0
	},
	up: {
		x: 0,
		y: -1
	},
	down: {
		x: 0,
		y: 1
	}
};
var FADE = [{}, { opacity: 0 }];
/** Returns options that are safe to play, and logs what was wrong with the given ones. */
function checkedPreset(options) {
	const { color } = options;
	const preset = require_checks.checkedChoice("preset", options.preset, Object.keys(DURATIONS)) ?? "fade";
	return {
		...options,
		preset,
		duration: require_checks.checkedTime("duration", options.duration) ?? DURATIONS[preset],
		direction: require_checks.checkedChoice("direction", options.direction, Object.keys(VECTORS)),
		color: require_checks.checked("color", color, CSS.supports("color", color ?? ""), "a CSS colour")
	};
}
var pageBackground = () => [document.body, document.documentElement].map((element) => element && require_style.styleOf(element).backgroundColor).find((color) => color && color !== "rgba(0, 0, 0, 0)") ?? "Canvas";
/** A move by a percentage of the screen. */
function shift(direction, percent) {
	const { x, y } = VECTORS[direction];
	return { translate: `${x * percent}vw ${y * percent}vh` };
}
function swipeFrames({ direction = "right", top, entryOffset = 40 }) {
	const sheet = {
		zIndex: 2,
		backgroundColor: pageBackground(),
		boxShadow: "0 0 3rem #0003"
	};
	const onTop = (percent) => [sheet, {
		...sheet,
		...shift(direction, percent)
	}];
	const beneath = (percent) => [{}, {
		...shift(direction, percent),
		opacity: 0
	}];
	if (top === "entry") return {
		exit: beneath(entryOffset),
		entry: onTop(-100)
	};
	return {
		exit: onTop(100),
		entry: beneath(-entryOffset)
	};
}
function panelFrames({ preset, direction = "left", color = "#4b2571", point }, reversed) {
	const [x, y] = point ?? [innerWidth / 2, innerHeight / 2];
	const toFarthestCorner = Math.hypot(Math.max(x, innerWidth - x), Math.max(y, innerHeight - y));
	const disc = (radius) => ({ clipPath: `circle(${radius}px at ${x}px ${y}px)` });
	const covering = {
		...shift(direction, 0),
		...disc(toFarthestCorner + 1),
		easing: require_pose.EASING,
		backgroundColor: color
	};
	const coming = {
		...covering,
		...preset === "cover" ? shift(direction, -100) : disc(0)
	};
	const gone = {
		...covering,
		...shift(direction, 100)
	};
	const resting = [.45, .55].map((offset) => ({
		...covering,
		offset
	}));
	return reversed ? [
		gone,
		...resting,
		coming
	] : [
		coming,
		...resting,
		gone
	];
}
/** With `reversed`, it is the look of going back: the same motion, played the other way. */
function lookOf(given, reversed) {
	const options = checkedPreset(given);
	const { preset, duration } = options;
	const { exit, entry } = preset === "swipe" ? swipeFrames(options) : {
		exit: FADE,
		entry: FADE
	};
	const panel = preset === "cover" || preset === "paint-drip" ? panelFrames(options, reversed) : void 0;
	return reversed ? {
		duration,
		panel,
		exit: entry,
		entry: exit
	} : {
		duration,
		panel,
		exit,
		entry
	};
}
exports.checkedPreset = checkedPreset;
exports.lookOf = lookOf;
