// An element cannot be drawn outside a box that clips it, nor in front of a dialog. So a picture of it in the top layer
// is drawn instead, for as long as it travels. The picture is in a closed shadow root, where the page cannot find it.
import { ancestorsOf, differsInSize, styleOf, type Box, type StyledElement, type Undo } from '../../dom/index.js';
import { radiiOf } from './sighting.js';

/** What can change in an element and in its descendants while its size does. */
const CHANGING = ['width', 'height', 'top', 'right', 'bottom', 'left', 'grid-template-columns', 'grid-template-rows'];

/** In px. It leaves room for a shadow on the sides that nothing cuts off. */
const UNCUT = -100;

const FILLS_HOST =
  'position:absolute;inset:0;margin:0;box-sizing:border-box;width:100%;height:100%;min-width:0;min-height:0;max-width:none;' +
  'max-height:none;transform:none;translate:none;scale:none;rotate:none;';

function copyStyle(from: CSSStyleDeclaration, { style }: StyledElement, names: Iterable<string> = from): void {
  for (const name of names) if (!name.startsWith('--')) style.setProperty(name, from.getPropertyValue(name));
}

function pictureOfPseudo(element: Element, name: string): Element[] {
  const style = getComputedStyle(element, name);
  if (/^(none|normal)$/.test(style.content)) return [];
  const picture = document.createElement('span');
  copyStyle(style, picture);
  picture.textContent = /^"(.*?)"/.exec(style.content)?.[1] ?? '';
  return [picture];
}

/** A copy of a custom element or of an iframe would run its code again, and one of a video or a canvas would be blank. */
function shellOf(element: Element): StyledElement {
  if (element instanceof HTMLVideoElement || element instanceof HTMLCanvasElement) {
    const isVideo = element instanceof HTMLVideoElement;
    const [width, height] = isVideo ? [element.videoWidth, element.videoHeight] : [element.width, element.height];
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    if (width && height) canvas.getContext('2d')!.drawImage(element, 0, 0);
    return canvas;
  }
  const isInert = /-|^(iframe|object|embed|audio|script)$/.test(element.localName);
  const shell = (isInert ? document.createElement('div') : element.cloneNode()) as StyledElement;
  for (const { name } of [...shell.attributes]) if (/^(on|autofocus|popover)/.test(name)) shell.removeAttribute(name);
  return element instanceof HTMLImageElement ? Object.assign(shell, { loading: 'eager', decoding: 'sync' }) : shell;
}

/** `pairs` gets each element with its picture. */
function pictureOf(element: Element, pairs: Map<Element, StyledElement>): StyledElement {
  const picture = shellOf(element);
  pairs.set(element, picture);
  copyStyle(styleOf(element), picture);
  Object.assign(picture.style, { animation: 'none', transition: 'none', pointerEvents: 'none' });
  const children = [...element.childNodes].map((node) =>
    node instanceof Element ? pictureOf(node, pairs) : node.cloneNode(),
  );
  picture.append(...pictureOfPseudo(element, '::before'), ...children, ...pictureOfPseudo(element, '::after'));
  return picture;
}

/** One end of a travel, in the pixels of the screen. */
export interface End {
  box: Box;
  radii: number[];
  /** How much is cut off at the top, right, bottom and left. */
  cut: number[];
}

const frameAt = ({ box, radii, cut }: End, isCut: boolean, scale = 1): Keyframe => ({
  width: `${box.width / scale}px`,
  height: `${box.height / scale}px`,
  transform: `translate(${box.x}px,${box.y}px) scale(${scale})`,
  borderRadius: `${radii.join('px ')}px`,
  ...(isCut && { clipPath: `inset(${cut.map((length) => length / scale || UNCUT).join('px ')}px)` }),
});

/** Whether an ancestor is on its way somewhere itself, as a dialog that slides in is. */
const isCarried = (element: Element): boolean =>
  ancestorsOf(element).some((each) => {
    const { transform, translate } = styleOf(each);
    return translate !== 'none' || !new DOMMatrix(transform).isIdentity;
  });

export interface StandIn {
  /** From now on it follows the element in each frame, as something has taken that off its course. */
  follow: () => void;
  remove: Undo;
}

export function showOnTop(element: Element, travel: Animation, start: End, end: End): StandIn {
  const pairs = new Map<Element, StyledElement>();
  const picture = pictureOf(element, pairs);
  pairs.delete(element);
  // Inheriting the corners costs a style pass in each frame, so where nothing follows their curve, the host cuts them.
  const isPlain = styleOf(element).boxShadow === 'none' && styleOf(element).borderWidth === '0px' && pairs.size === 0;
  picture.style.cssText += `${FILLS_HOST}border-radius:${isPlain ? 0 : 'inherit'}`;
  const host = Object.assign(document.createElement('div'), { popover: 'manual', inert: true });
  host.style.cssText = 'all:initial;position:fixed;top:0;left:0;transform-origin:0 0;pointer-events:none';
  if (isPlain) host.style.overflow = 'clip';
  host.attachShadow({ mode: 'closed' }).append(picture);
  document.documentElement.append(host);
  host.showPopover();
  const isCut = [...start.cut, ...end.cut].some(Boolean);
  const flight = host.animate([frameAt(start, isCut), frameAt(end, isCut)], {
    ...travel.effect!.getTiming(),
    fill: 'both',
  });
  let frame = 0;

  function follow(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(follow);
    const box = element.getBoundingClientRect();
    const progress = travel.effect!.getComputedTiming().progress ?? 1;
    const cut = start.cut.map((first, side) => first + (end.cut[side]! - first) * progress);
    const scale = box.width / (element as HTMLElement).offsetWidth || 1;
    const now = frameAt({ box, cut, radii: radiiOf(element, box) }, isCut, scale);
    pairs.forEach((each, original) => copyStyle(styleOf(original), each, CHANGING));
    (flight.effect as KeyframeEffect).setKeyframes([now, now]);
  }

  // The copies of its descendants have fixed sizes, which only the real ones can tell.
  if (isCarried(element) || (pairs.size > 0 && differsInSize(start.box, end.box))) follow();
  return {
    follow,
    remove() {
      cancelAnimationFrame(frame);
      flight.cancel();
      host.remove();
    },
  };
}
