import { type SpringOptions } from './spring-visit.js';
import type { Visit } from './visit.js';
/** An effect in either dialect: `exit`, `entry` and `trigger`, or `enter`, `usual` and `leave`. */
export interface EffectOptions extends SpringOptions, Omit<Visit, 'event' | 'isDefault' | 'hasOwnTriggers'> {
}
/** A link's effect. What it leaves open comes from the provider's `defaults`. */
export declare const toVisit: (own: EffectOptions, defaults: EffectOptions, event?: MouseEvent) => Visit;
