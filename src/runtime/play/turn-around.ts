// Going on from the pose that an interrupted transition had reached.
import { styleOf, type StyledElement } from '../dom/index.js';
import { animationsOf, timingOf, type PartAnimation } from './animations.js';
import type { Batch } from './batch.js';
import { lifeOf } from './state.js';

type Pose = Pick<CSSStyleDeclaration, 'opacity' | 'transform'>;

/** For each part in motion, its pose and how far that is from the away pose (0) towards rest (1). */
export type Progress = Map<StyledElement, { pose: Pose; share: number }>;

/** In ms. */
const BLEND_TIME = 200;

function poseOf(element: Element): Pose {
  const { opacity, transform } = styleOf(element);
  return { opacity, transform };
}

export function noteProgress({ owned, parts }: Batch): Progress {
  const isAnyInMotion = [...owned.keys()].some((element) => element.matches('.xyz-in,.xyz-out,.xyz-appear'));
  const progress: Progress = new Map();
  for (const animation of isAnyInMotion ? animationsOf(parts, 'xyz-') : []) {
    const part = animation.effect.target;
    progress.set(part, { pose: poseOf(part), share: timingOf(animation).progress ?? 0 });
  }
  return progress;
}

/** One keyframe serves both ways, so one phrase has the same pose at the same progress. */
function windOn({ mode }: Batch, animations: PartAnimation[], progress: Progress): void {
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
    if (playing) Object.assign(playing, { startTime: performance.now() - animation.currentTime, isFresh: false });
  }
}

/** Where the two modes have different phrases, the poses differ all the same. */
function blend({ mode, parts }: Batch, progress: Progress): void {
  const changes = [...progress].map(([part, { pose }]) => ({ part, from: pose, to: poseOf(part) }));
  for (const { part, from, to } of changes) {
    if (from.opacity === to.opacity && from.transform === to.transform) continue;
    const wouldBrighten = mode === 'out' && Number(to.opacity) - Number(from.opacity) > 0.01;
    const animation = part.animate([from, wouldBrighten ? { opacity: 0 } : {}], { duration: BLEND_TIME, fill: 'both' });
    parts.get(part)!.push(() => animation.cancel());
  }
}

export function turnAround(batch: Batch, animations: PartAnimation[], progress: Progress): void {
  windOn(batch, animations, progress);
  blend(batch, progress);
}
