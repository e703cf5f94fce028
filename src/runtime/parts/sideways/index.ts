// An element that moves beyond the edge would let the page, or a scroller in it, scroll sideways meanwhile.
import type { MoverAnimation, Part } from '../../core/index.js';
import { ancestorsOf, setStyle, shared, styleOf, type StyledElement } from '../../dom/index.js';

/** In px. A body with the browser's own margins still counts as being as wide as the page. */
const BODY_MARGINS = 16;

/** For each scroller that had nothing to scroll sideways when it was last measured, the elements to clip. */
const clippable = new WeakMap<Element, Element[]>();

const clip = /* @__PURE__ */ shared((element: Element) =>
  // `clip` would stop a scroller's vertical scrolling, and `hidden` would make the body a scroller.
  setStyle(element as StyledElement, 'overflow-x', element.matches('html,body') ? 'clip' : 'hidden'),
);

const isScroller = (element: Element): boolean =>
  element !== document.body && (clippable.has(element) || /auto|scroll/.test(styleOf(element).overflowX));

/** Elements often share a parent, which is then looked at once. */
function scrollersOf(elements: Iterable<Element>): Set<Element> {
  const byParent = new Map(Array.from(elements, (element) => [element.parentNode, element]));
  return new Set(
    Array.from(byParent.values(), (element) => ancestorsOf(element).find(isScroller) ?? document.documentElement),
  );
}

function toClip(scroller: Element): Element[] {
  const { documentElement: root, body } = document;
  if (scroller.scrollWidth > scroller.clientWidth) return [];
  if (scroller !== root) return [scroller];
  // A body with an overflow of its own hands it to the page, and would stop doing so.
  if (styleOf(body).overflowY !== 'visible') return [body];
  // On the root alone, it stops the reader's scrolling. A phone would still widen its viewport.
  return body.offsetWidth < root.clientWidth - BODY_MARGINS ? [root] : [root, body];
}

/** The functions of a transform that do nothing, or only move up and down. A DOMMatrix would crash Chromium here. */
const UPRIGHT = /none|perspective\(.*?\)|translate3d\(0px,[^,]*, 0px\)|\w+\((0deg|0deg, 0deg|1, 1, 1)\)|\s/g;

const movesSideways = ({ effect }: MoverAnimation): boolean =>
  effect
    .getKeyframes()
    .some(
      ({ transform = '', translate, scale, rotate }) =>
        translate ?? scale ?? rotate ?? String(transform).replace(UPRIGHT, ''),
    );

const likenessOf = ({ animationName, effect }: MoverAnimation): unknown =>
  animationName ? animationName + styleOf(effect.target).getPropertyValue('--_xyz-transform') : effect;

export const part: Part = {
  name: 'sideways',

  onMeasure(elements) {
    for (const scroller of scrollersOf(elements)) {
      // One that is clipped now no longer shows whether it would overflow.
      const isClipped = /clip|hidden/.test((scroller as StyledElement).style.overflowX);
      if (!isClipped) clippable.set(scroller, toClip(scroller));
    }
  },

  onAnimations({ movers }, animations) {
    // Reading keyframes is slow, so one animation stands for all that are like it.
    const unlike = new Map(animations.map((animation) => [likenessOf(animation), animation]));
    if (![...unlike.values()].some(movesSideways)) return;
    const clipped = [...scrollersOf(movers.keys())].flatMap((scroller) => clippable.get(scroller) ?? []);
    for (const undos of new Set(movers.values())) undos.push(...clipped.map((element) => clip(element)));
  },
};
