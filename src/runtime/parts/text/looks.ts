// What text gets from the elements around it, and a box would lose.
import { ancestorsOf, styleOf } from '../../dom/index.js';

type Write = () => void;

const closestWith = (run: Element, has: (style: CSSStyleDeclaration) => boolean): Element | undefined =>
  ancestorsOf(run).find((each) => has(styleOf(each)));

function keepDecoration(run: HTMLElement): Write {
  const source = closestWith(run, ({ textDecorationLine }) => textDecorationLine !== 'none');
  const { textDecorationLine, textDecorationStyle, textDecorationColor } = styleOf(source ?? run);
  return () => {
    run.style.setProperty('--_xyz-line', textDecorationLine);
    run.style.setProperty('--_xyz-line-style', textDecorationStyle);
    run.style.setProperty('--_xyz-line-color', textDecorationColor);
  };
}

/** Chromium leaves what moves out of an ancestor's `background-clip: text`, so each piece gets its part of the picture. */
function keepBackground(run: HTMLElement): Write[] {
  const source = closestWith(run, ({ backgroundClip }) => backgroundClip.includes('text'));
  if (!source) return [];
  const { backgroundImage } = styleOf(source);
  const whole = source.getBoundingClientRect();
  const backgroundSize = `${whole.width}px ${whole.height}px`;
  return [...run.querySelectorAll<HTMLElement>('xyz-piece')].map((piece) => {
    const { x, y } = piece.getBoundingClientRect();
    const backgroundPosition = `${whole.x - x}px ${whole.y - y}px`;
    return () => {
      // The stylesheet shows it only while the piece moves.
      piece.style.setProperty('--_xyz-picture', backgroundImage);
      Object.assign(piece.style, { backgroundSize, backgroundPosition, backgroundClip: 'text' });
    };
  });
}

/** Each box would count as the start of a word. The stylesheet takes the capital from the pieces that are marked. */
export function keepCase(element: Element): Write[] {
  const runs = [...element.querySelectorAll('xyz-text')];
  if (!runs.some((run) => styleOf(run).textTransform === 'capitalize')) return [];
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT);
  const writes: Write[] = [];
  let before = '';
  while (walker.nextNode()) {
    const node = walker.currentNode as HTMLElement;
    const goesOn = node.localName === 'xyz-piece' && /[\p{L}\p{M}\p{N}'’]$/u.test(before);
    if (goesOn && styleOf(node).textTransform === 'capitalize') {
      writes.push(() => node.setAttribute('data-inner', ''));
    }
    before = node.localName === 'br' ? '' : node.nodeValue || before;
  }
  return writes;
}

/** Reads an element whose pieces are inline. */
export function measureLooks(element: Element): Write[] {
  const runs = [...element.querySelectorAll<HTMLElement>('xyz-text')];
  return [...runs.map(keepDecoration), ...runs.flatMap(keepBackground)];
}
