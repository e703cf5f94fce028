// Going on from the pose that an interrupted transition had reached.
import { styleOf, type StyledElement } from '../dom/index.js';
import { animationsOf, timingOf, type MoverAnimation } from './animations.js';
import type { Batch } from './batch.js';
import { ACTIVE, lifeOf } from './state.js';

type Pose = Pick<CSSStyleDeclaration, 'opacity' | 'transform'>;

/** For each mover in motion, its pose and how far that is from the away pose (0) towards rest (1). */
export type Progress = Map<StyledElement, { pose: Pose; share: number }>;

/** In ms. */
const BLEND_TIME = 200;

function poseOf(element: Element): Pose {
  const { opacity, transform } = styleOf(element);
  return { opacity, transform };
}

export function noteProgress({ owned, movers }: Batch): Progress {
  const isAnyInMotion = [...owned.keys()].some((element) => element.matches(ACTIVE));
  const progress: Progress = new Map();
  for (const animation of isAnyInMotion ? animationsOf(movers, 'xyz-') : []) {
    const mover = animation.effect.target;
    progress.set(mover, { pose: poseOf(mover), share: timingOf(animation).progress ?? 0 });
  }
  return progress;
}

/** One keyframe serves both ways, so one phrase has the same pose at the same progress. */
function windOn({ mode }: Batch, animations: MoverAnimation[], progress: Progress): void {
  for (const animation of animations) {
    const old = progress.get(animation.effect.target);
    // A page's own animation of `::before` or the like is no part of the phrase.
    const isOfPhrase = !animation.effect.pseudoElement || animation.animationName.startsWith('xyz-');
    if (!old || !isOfPhrase) continue;
    const { delay, duration } = timingOf(animation);
    const done = mode === 'out' ? 1 - old.share : old.share;
    if (done === 0) continue;
    animation.currentTime = delay + duration * done;
    const { playing } = lifeOf(animation.effect.target);
    if (!playing) continue;
    playing.startTime = performance.now() - animation.currentTime;
    playing.isFresh = false;
  }
}

/** Where the two modes have different phrases, the poses differ all the same. */
function blend({ mode, movers }: Batch, progress: Progress): void {
  const changes = [...progress].map(([mover, { pose }]) => ({ mover, from: pose, to: poseOf(mover) }));
  for (const { mover, from, to } of changes) {
    if (from.opacity === to.opacity && from.transform === to.transform) continue;
    const wouldBrighten = mode === 'out' && Number(to.opacity) - Number(from.opacity) > 0.01;
    const animation = mover.animate([from, wouldBrighten ? { opacity: 0 } : {}], {
      duration: BLEND_TIME,
      fill: 'both',
    });
    movers.get(mover)!.push(() => animation.cancel());
  }
}

export function turnAround(batch: Batch, animations: MoverAnimation[], progress: Progress): void {
  windOn(batch, animations, progress);
  blend(batch, progress);
}
