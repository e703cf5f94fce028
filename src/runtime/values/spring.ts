// scss/_spring.scss runs the same simulation.
import { badArgument } from '../dom/index.js';
import { SPRINGS } from './springs.generated.js';

export type SpringName = keyof typeof SPRINGS;

export interface SpringConfig {
  /** How hard it pulls. @default 170 */
  tension?: number;
  /** How quickly it calms down. @default 26 */
  friction?: number;
  /** @default 1 */
  mass?: number;
  /** Stops on first reaching the target, instead of overshooting. @default false */
  clamp?: boolean;
}

export interface Spring {
  /** A CSS `linear()` function. */
  easing: string;
  /** In ms. */
  duration: number;
}

/** How near its target a spring must be to count as resting. */
const REST = 0.005;
/** The easing has a stop every 5 ms, simulated in 20 steps. */
const STOP_TIME = 5;
const STEPS_PER_STOP = 20;
const STEP_SECONDS = 0.00025;
/** 30 seconds. */
const MOST_STOPS = 6000;

/** The spring's position at each stop, from 0 towards 1. Undefined if it never rests. */
function simulate({ tension = 170, friction = 26, mass = 1, clamp }: SpringConfig): number[] | undefined {
  const isPhysical = tension > 0 && mass > 0 && friction >= 0;
  const stops: number[] = [];
  let offset = -1;
  let speed = 0;
  // An offset of 2 or more means that the steps are too coarse for so stiff a spring.
  while (isPhysical && offset < 2 && stops.length <= MOST_STOPS) {
    const isResting = offset ** 2 + (speed ** 2 * mass) / tension <= REST ** 2;
    if (isResting || (clamp && offset >= 0)) return stops;
    stops.push(Number((1 + offset).toFixed(3)));
    for (let step = 0; step < STEPS_PER_STOP; step++) {
      speed -= ((tension * offset + friction * speed) / mass) * STEP_SECONDS;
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
export function spring(config: SpringName | SpringConfig = {}): Spring {
  const isName = typeof config !== 'object';
  if (isName && !Object.hasOwn(SPRINGS, config)) throw badArgument('spring', config, Object.keys(SPRINGS).join(', '));
  const stops = simulate(isName ? SPRINGS[config] : (config ?? {}));
  if (!stops) throw badArgument('spring', config, 'a positive tension, friction and mass that rest within 30 s');
  return { easing: `linear(${stops.join()},1)`, duration: stops.length * STOP_TIME };
}
