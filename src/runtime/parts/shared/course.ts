// The way that an element is known to be on. Its place then follows from the time, with no look at each frame.
import type { Box } from '../../dom/index.js';

export interface Course {
  animation: Animation;
  /** How far it goes, and how much it grows. */
  distance: Box;
  /** Null until it has started, and once it has ended. */
  startTime: CSSNumberish | null;
  /** Called when scrolling or a change of layout has moved the element as well. */
  onDrift?: () => void;
}

/** The travels that are under way. */
export const travels = new WeakMap<Element, Course>();

export function courseOf(animation: Animation, distance: Box): Course {
  const course: Course = { animation, distance, startTime: null };
  const noteStart = (): void => {
    course.startTime = animation.playState === 'running' ? animation.startTime : null;
  };
  for (const moment of [animation.ready, animation.finished]) moment.then(noteStart, () => {});
  return course;
}

/** From 0 to 1, after easing. */
export function progressOn(course?: Course): number {
  if (!course) return 1;
  let { animation } = course;
  // A list cancels its glides when it changes again, which is just when their progress is needed.
  if (animation.playState === 'idle' && course.startTime !== null) {
    animation = new Animation(new KeyframeEffect(null, null, animation.effect!.getTiming()));
    animation.currentTime = Number(document.timeline.currentTime) - Number(course.startTime);
  }
  return animation.effect!.getComputedTiming().progress ?? 1;
}

/** The course of each element that travels, or that a list is gliding to its place. */
export function findCourses(root: Document | ShadowRoot, elements: Set<Element>): Map<Element, Course> {
  const courses = new Map<Element, Course>();
  for (const animation of root.getAnimations()) {
    const effect = animation.effect as KeyframeEffect;
    if (!elements.has(effect.target!) || 'animationName' in animation) continue;
    const translate = effect.getKeyframes()[0]?.translate;
    if (!translate) continue;
    const [x = 0, y = 0] = String(translate)
      .split(' ')
      .map((length) => -parseFloat(length));
    courses.set(effect.target!, travels.get(effect.target!) ?? courseOf(animation, { x, y, width: 0, height: 0 }));
  }
  return courses;
}
