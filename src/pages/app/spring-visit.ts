// The dialect of gatsby-plugin-transitions: poses and springs.
import { canAnimate, guard, isGiven, listen, styleOf } from '../../runtime/dom/index.js';
import { spring, type Spring, type SpringConfig, type SpringName } from '../../runtime/values/index.js';
import { checkedChoice, checkedTime } from '../checks.js';
import type { SideName } from '../pose.js';
import type { SideOptions, Visit } from './visit.js';

export interface Pose {
  opacity?: number;
  transform?: string;
}

export interface MovingPose extends Pose {
  /** A spring, its name, or a duration in ms. @default { duration: 250 } */
  config?: SpringName | (SpringConfig & { duration?: number });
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

const PLAIN = { duration: 250, easing: 'ease' };

function timingOf(config: MovingPose['config']): Spring {
  if (!config) return PLAIN;
  if (typeof config === 'object' && isGiven(config.duration)) {
    return { ...PLAIN, duration: checkedTime('config.duration', config.duration) ?? PLAIN.duration };
  }
  let timing = PLAIN;
  guard(() => {
    timing = spring(config);
  });
  return timing;
}

const frameOf = ({ opacity, transform }: Pose = {}): Keyframe => ({
  ...(isGiven(opacity) && { opacity }),
  ...(transform && { transform }),
});

/** With no animation, it starts and rests at once. */
function reportProgress(node: Element, animation: Animation | undefined, pose: MovingPose): void {
  const tell = (name: 'onStart' | 'onFrame' | 'onRest'): boolean =>
    guard(() => pose[name]?.({ opacity: Number(styleOf(node).opacity), transform: styleOf(node).transform }));
  const onFrame = (): void => {
    if (animation?.playState !== 'running' || !node.isConnected) return;
    tell('onFrame');
    requestAnimationFrame(onFrame);
  };
  tell('onStart');
  if (pose.onFrame) onFrame();
  if (animation) animation.onfinish = () => tell('onRest');
  else tell('onRest');
}

/** Any transform, even `scale(1)`, would go on holding the page's fixed elements. So one that does nothing is let go. */
function releaseIdleTransform(node: Element, animation: Animation, { opacity }: Pose): void {
  listen(animation, 'finish', () => {
    if (!new DOMMatrix(styleOf(node).transform).isIdentity) return;
    (animation.effect as KeyframeEffect).setKeyframes([frameOf({ opacity })]);
  });
}

export function springVisit({ mode, enter = { opacity: 0 }, usual, leave = { opacity: 0 } }: SpringOptions): Visit {
  /** Going back, a page takes the pose that the `other` had. */
  function side(name: SideName, own: MovingPose, other: MovingPose): SideOptions {
    const { duration, easing } = timingOf(own.config);
    return {
      length: duration / 1000,
      trigger({ node, reversed, ...sides }) {
        if (!canAnimate()) {
          reportProgress(node, undefined, own);
          return;
        }
        const away = frameOf(reversed ? other : own);
        // An exit starts from wherever the page is; an entrance holds `usual`.
        const animation = node.animate(name === 'exit' ? [{}, away] : [away, frameOf(usual)], {
          duration: sides[name].length! * 1000,
          easing,
          fill: name === 'exit' || usual ? 'both' : 'backwards',
        });
        if (name === 'entry' && usual) releaseIdleTransform(node, animation, usual);
        reportProgress(node, animation, own);
      },
    };
  }
  return {
    exit: side('exit', leave, enter),
    entry: side('entry', enter, leave),
    mode: checkedChoice('mode', mode, ['successive', 'immediate']) ?? 'successive',
  };
}
