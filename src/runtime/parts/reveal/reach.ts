// A negative margin can put the line that an element must cross beyond where the page can be scrolled to.
import { ancestorsOf, styleOf } from '../../dom/index.js';
import type { ViewOptions } from './in-view.js';

/** Multiplies each negative length of a margin. */
export const scaleInsets = (margin: string, factor: number): string =>
  margin.replace(/-[\d.]+/g, (inset) => String(Number(inset) * factor));

/** The least share of an element that must be in view. */
export const shareOf = ({ threshold = 0 }: ViewOptions): number => Math.min(...[threshold].flat());

/** The box of an element at both ends of all scrolling: `left` and `top` are the least, `right` and `bottom` the most. */
function rangeOf(element: Element): Record<'top' | 'right' | 'bottom' | 'left', number> {
  let { top, right, bottom, left } = element.getBoundingClientRect();
  let inner = element;
  for (const scroller of ancestorsOf(element)) {
    // What is fixed does not move with anything around it.
    if (styleOf(inner).position === 'fixed') break;
    inner = scroller;
    const { overflow, direction } = styleOf(scroller);
    if (scroller !== document.scrollingElement && !/auto|scroll/.test(overflow)) continue;
    const { scrollTop, scrollLeft } = scroller;
    const across = scroller.scrollWidth - scroller.clientWidth;
    const down = scroller.scrollHeight - scroller.clientHeight;
    // Some scrollers count their position from the end, in negative numbers.
    const toLeft = scrollLeft < 0 || direction === 'rtl' ? across + scrollLeft : scrollLeft;
    const toTop = scrollTop < 0 ? down + scrollTop : scrollTop;
    left -= across - toLeft;
    right += toLeft;
    top -= down - toTop;
    bottom += toTop;
  }
  return { top, right, bottom, left };
}

/** Whether scrolling could ever bring enough of an element inside the margin. */
export function canReach(element: Element, options: ViewOptions): boolean {
  const { root, rootMargin = '' } = options;
  const { clientWidth, clientHeight } = document.scrollingElement!;
  const view = root instanceof Element ? root.getBoundingClientRect() : new DOMRect(0, 0, clientWidth, clientHeight);
  const box = element.getBoundingClientRect();
  const range = rangeOf(element);
  const [top = '', right = top, bottom = top, left = right] = rootMargin.trim().split(/\s+/);

  /** `depth` is how far the element can get in from one edge of the view. */
  function clears(depth: number, margin: string, size: 'width' | 'height'): boolean {
    const inset = -parseFloat(margin) * (margin.endsWith('%') ? view[size] / 100 : 1);
    return inset <= 0 || depth >= inset + box[size] * shareOf(options) + 1;
  }
  return (
    clears(range.bottom - view.top, top, 'height') &&
    clears(view.right - range.left, right, 'width') &&
    clears(view.bottom - range.top, bottom, 'height') &&
    clears(range.right - view.left, left, 'width')
  );
}
