// Where an element is drawn, to a fraction of a pixel, however it is scaled or turned.
import { ancestorsOf } from './ancestors.js';
import { lengthIn, styleOf } from './style.js';

/** In px, from the corner of the viewport. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const isTable = (element: Element): element is HTMLTableElement => element.localName === 'table';

/** How an element is scaled, turned and skewed by itself and all around it, as in a dialog that is still opening. */
export function distortionOf(element: Element): DOMMatrix {
  const matrix = new DOMMatrix().scale(element.currentCSSZoom ?? 1);
  for (const each of [element, ...ancestorsOf(element)]) {
    const { transform, rotate, scale } = styleOf(each);
    const [x = 1, y = x] = scale === 'none' ? [] : scale.split(' ').map(Number);
    const { a, b, c, d } = new DOMMatrix()
      .rotate(parseFloat(rotate) || 0)
      .scale(x, y)
      .multiply(new DOMMatrix(transform));
    matrix.preMultiplySelf({ a, b, c, d });
  }
  // One that is scaled to nothing cannot be undone.
  return matrix.a * matrix.d === matrix.b * matrix.c ? new DOMMatrix() : matrix;
}

export const sumOf = (element: Element, ...properties: string[]): number =>
  properties.reduce((sum, property) => sum + lengthIn(element, property), 0);

/** In px. A size that is worked out may fall short by a rounding error, and text that just fits would then wrap. */
const ROUNDING = 0.004;

/** The size that layout gave an element. `drawn` is not that if the element is scaled or rotated, or is not a number. */
function laidOut(element: Element, axis: 'width' | 'height', drawn: number, rounded = drawn): number {
  if (Math.abs(drawn - rounded) < 1) return drawn + ROUNDING;
  // The computed size has the fraction, but may lack the padding, the border and a scroll bar of whole pixels.
  const sides = axis === 'width' ? ['left', 'right'] : ['top', 'bottom'];
  const edges = sides.flatMap((side) => [`padding-${side}`, `border-${side}-width`]);
  const computed = sumOf(element, axis, ...(styleOf(element).boxSizing === 'border-box' ? [] : edges));
  const scrollBar = rounded - computed;
  return computed + (Math.abs(scrollBar) < 1 ? 0 : Math.round(scrollBar)) + ROUNDING;
}

/** The matrix takes the pixels of the screen to those that the result is in. */
export function boxOf(element: Element, { a, b, c, d }: DOMMatrix): Box | undefined {
  const drawn = element.getBoundingClientRect();
  if (!drawn.width && !drawn.height && element.getClientRects().length === 0) return;
  const isTurned = (b !== 0 || c !== 0) && 'offsetWidth' in element;
  const width = laidOut(element, 'width', isTurned ? NaN : drawn.width * a, (element as HTMLElement).offsetWidth);
  const height = laidOut(element, 'height', isTurned ? NaN : drawn.height * d, (element as HTMLElement).offsetHeight);
  // Scaling and rotating leave the centre where it is.
  const [x, y] = [drawn.x + drawn.width / 2, drawn.y + drawn.height / 2];
  return { x: a * x + c * y - width / 2, y: b * x + d * y - height / 2, width, height };
}

export const differs = (a: number, b: number): boolean => Math.abs(a - b) > 0.1;

export const differsInSize = (a: Box, b: Box): boolean => differs(a.width, b.width) || differs(a.height, b.height);
