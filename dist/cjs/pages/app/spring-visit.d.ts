import { type SpringConfig, type SpringName } from '../../runtime/values/index.js';
import type { Visit } from './visit.js';
export interface Pose {
    opacity?: number;
    transform?: string;
}
export interface MovingPose extends Pose {
    /** A spring, its name, or a duration in ms. @default { duration: 250 } */
    config?: SpringName | (SpringConfig & {
        duration?: number;
    });
    onStart?(pose: Pose): void;
    onFrame?(pose: Pose): void;
    onRest?(pose: Pose): void;
}
export interface SpringOptions {
    /** Out and then in, or both at once. @default 'successive' */
    mode?: 'successive' | 'immediate';
    /** Where the new page comes from. @default { opacity: 0 } */
    enter?: MovingPose;
    /** A page at rest. */
    usual?: Pose;
    /** Where the old page goes. @default { opacity: 0 } */
    leave?: MovingPose;
}
export declare function springVisit({ mode, enter, usual, leave }: SpringOptions): Visit;
