import { springVisit, type SpringOptions } from './spring-visit.js';
import type { Visit } from './visit.js';

/** An effect in either dialect: `exit`, `entry` and `trigger`, or `enter`, `usual` and `leave`. */
export interface EffectOptions extends SpringOptions, Omit<Visit, 'event' | 'isDefault' | 'hasOwnTriggers'> {}

const isNative = ({ exit, entry, trigger }: EffectOptions): boolean => Boolean(exit ?? entry ?? trigger);

const hasPoses = ({ enter, usual, leave }: EffectOptions): boolean => Boolean(enter ?? usual ?? leave);

const nativeVisit = ({ exit, entry, trigger, mode }: EffectOptions): Visit => ({
  exit,
  entry,
  trigger,
  mode,
  hasOwnTriggers: [{ trigger }, exit, entry].some((each) => each?.trigger !== undefined),
});

function effectOf(own: EffectOptions, defaults: EffectOptions): Visit {
  if (isNative(own)) return nativeVisit(own);
  const mode = own.mode ?? defaults.mode;
  if (isNative(defaults) && !hasPoses(own)) return nativeVisit({ ...defaults, mode });
  return springVisit({
    mode,
    enter: own.enter ?? defaults.enter,
    usual: own.usual ?? defaults.usual,
    leave: own.leave ?? defaults.leave,
  });
}

/** Triggers that were written for React's event may call `persist`, which has long done nothing, or read `nativeEvent`. */
const likeSynthetic = (event: MouseEvent): MouseEvent => Object.assign(event, { persist() {}, nativeEvent: event });

/** A link's effect. What it leaves open comes from the provider's `defaults`. */
export const toVisit = (own: EffectOptions, defaults: EffectOptions, event?: MouseEvent): Visit => ({
  ...effectOf(own, defaults),
  y: own.y,
  preventScrollJump: own.preventScrollJump,
  event: event && likeSynthetic(event),
  isDefault: !isNative(own) && !hasPoses(own),
});
