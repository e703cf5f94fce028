// Finding out what a phrase would do to an element, by playing it on a stand-in.
//
// A class and an attribute on the element itself would reach its nested elements, replace an animation that it has, and
// be lost when a framework renders it.
import { groupBy, styleOf, type StyledElement } from '../../dom/index.js';
import { animationsOf, phraseAttributeOf } from '../../core/index.js';

/** One animation, as `Element.animate` takes it. */
export interface Score {
  target: Element;
  frames: Keyframe[];
  timing: EffectTiming;
}

const isVariable = (name: string): boolean => name.startsWith('--');

function copyVariables(from: CSSStyleDeclaration, names: Iterable<string>, to: HTMLElement): void {
  for (const name of [...names].filter(isVariable)) to.style.setProperty(name, from.getPropertyValue(name));
}

/** An unseen box, inside one that has the element's variables. */
function standInFor(element: StyledElement, phrase: string | undefined, index: number, count: number): HTMLElement {
  const style = styleOf(element);
  const context = document.createElement('div');
  const standIn = context.appendChild(document.createElement('div'));
  context.style.cssText = `position:fixed;visibility:hidden;font-size:${style.fontSize}`;
  // Older Chromium lists variables only in the map, which Firefox lacks.
  copyVariables(style, element.computedStyleMap?.().keys() ?? Array.from(style), context);

  standIn.className = 'xyz-in';
  standIn.style.cssText = `--xyz-index:${index};--xyz-index-rev:${count - 1 - index}`;
  copyVariables(element.style, Array.from(element.style), standIn);
  if (phrase !== undefined) standIn.setAttribute(phraseAttributeOf(element) || 'xyz', phrase);
  return standIn;
}

/** A browser fills in the two ends with the stand-in's own values. Left out, they will be the element's. */
function withoutFilledEnds(frames: ComputedKeyframe[], standIn: Element): Keyframe[] {
  const unanimated: Record<string, unknown> = { ...styleValuesOf(standIn.parentElement!, frames), opacity: '1' };
  return frames.map((frame) => {
    const isEnd = frame.offset === 0 || frame.offset === 1;
    return Object.fromEntries(Object.entries(frame).filter(([name, value]) => !isEnd || value !== unanimated[name]));
  });
}

/** The properties that keyframes name, as an element has them. */
function styleValuesOf(element: Element, frames: Keyframe[]): Record<string, unknown> {
  const style = styleOf(element) as unknown as Record<string, unknown>;
  const names = frames.flatMap(Object.keys).filter((name) => name !== 'offset');
  return Object.fromEntries(names.map((name) => [name, style[name]]));
}

/** Adding takes an animation off the compositor, so only a transform that the element has is added to. */
function fitTo(element: Element, frames: Keyframe[]): Keyframe[] {
  if (styleOf(element).transform === 'none') return frames;
  return frames.flatMap(({ transform, ...others }): Keyframe[] =>
    transform ? [others, { offset: others.offset, easing: others.easing, transform, composite: 'add' }] : [others],
  );
}

/** The phrase's origin, if it has one. A shape in an SVG would otherwise turn around the picture's corner. */
function originOf(element: Element, standIn: Element): Keyframe[] {
  const asked = ['--xyz-in-origin', '--xyz-origin']
    .map((name) => styleOf(standIn).getPropertyValue(name))
    .find(Boolean);
  const isPlainShape = Boolean((element as SVGElement).ownerSVGElement) && !element.hasAttribute('transform');
  if (!asked && !isPlainShape) return [];
  const frame = { transformOrigin: asked ?? 'center', ...(isPlainShape && { transformBox: 'fill-box' }) };
  return [frame, frame];
}

/** For each element, the animations of `phrase`, or with none, those of the phrase that it is in. */
export function rehearse(elements: StyledElement[], phrase?: string): Map<Element, Score[]> {
  const standIns = elements.map((element, index) => standInFor(element, phrase, index, elements.length));
  elements.forEach((element, index) => {
    // Where the element's stylesheet reaches it.
    const root = element.getRootNode() as Document | ShadowRoot;
    ('body' in root ? root.documentElement : root).append(standIns[index]!.parentElement!);
  });

  const animations = groupBy(animationsOf(new Set(standIns)), ({ effect }) => effect.target);
  const scores = elements.map((target, index) => {
    const standIn = standIns[index]!;
    const own = (animations.get(standIn) ?? []).map(({ effect }) => ({
      target,
      frames: fitTo(target, withoutFilledEnds(effect.getKeyframes(), standIn)),
      timing: effect.getTiming(),
    }));
    const origin = originOf(target, standIn);
    return [target, own[0] && origin.length > 0 ? [...own, { ...own[0], frames: origin }] : own] as const;
  });
  for (const standIn of standIns) standIn.parentElement!.remove();
  return new Map(scores);
}
