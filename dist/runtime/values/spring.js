import { badArgument } from "../dom/errors.js";
import { SPRINGS } from "./springs.generated.js";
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
export { spring };
