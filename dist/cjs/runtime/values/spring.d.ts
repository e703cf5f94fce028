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
/**
 * Works out the CSS easing and the duration of a spring, for `--xyz-ease` and `--xyz-duration` or any other animation.
 *
 * @example
 * const { easing, duration } = spring({ tension: 300, friction: 10 });
 */
export declare function spring(config?: SpringName | SpringConfig): Spring;
