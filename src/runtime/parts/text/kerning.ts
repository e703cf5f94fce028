// WebKit does not kern letters that are in different elements, even inline ones. There, margins stand in.
import { styleOf } from '../../dom/index.js';

let canvas: CanvasRenderingContext2D | undefined;

let isKernedByBrowser: boolean | undefined;

export function kernsAcrossElements(): boolean {
  if (isKernedByBrowser !== undefined) return isKernedByBrowser;
  const [whole, apart] = [['AVAVAV'], [...'AVAVAV']].map((texts) => {
    const line = document.documentElement.appendChild(document.createElement('div'));
    line.style.cssText = 'all:initial;position:fixed;font:100px serif';
    for (const text of texts) line.appendChild(document.createElement('xyz-text')).append(text);
    const width = line.offsetWidth;
    line.remove();
    return width;
  });
  isKernedByBrowser = Math.abs(whole! - apart!) < 5;
  return isKernedByBrowser;
}

function asDrawn(text: string, textTransform: string): string {
  if (textTransform === 'uppercase') return text.toUpperCase();
  return textTransform === 'lowercase' ? text.toLowerCase() : text;
}

/** Reads the font of a run of text. The result writes the margins. A canvas needs no layout, and ignores transforms. */
export function measureKerning(run: Element): () => void {
  const { fontStyle, fontWeight, fontFamily, fontKerning, textTransform } = styleOf(run);
  const font = `${fontStyle} ${fontWeight} 100px ${fontFamily}`;
  const widths = new Map<string, number>();

  function widthInEm(text: string): number {
    const drawn = asDrawn(text, textTransform);
    if (!widths.has(drawn)) widths.set(drawn, canvas!.measureText(drawn).width / 100);
    return widths.get(drawn)!;
  }

  return () => {
    canvas ??= document.createElement('canvas').getContext('2d')!;
    canvas.font = font;
    for (const word of run.querySelectorAll('xyz-word')) {
      const letters = [...word.children] as HTMLElement[];
      letters.forEach(({ style, textContent: letter }, index) => {
        // Fonts kern against a space too.
        const before = index === 0 && word.previousSibling?.nodeValue ? ' ' : '';
        const after = letters[index + 1]?.textContent ?? (word.nextSibling?.nodeValue ? ' ' : '');
        const margin = (first: string, second: string): string => {
          const kerning = widthInEm(first + second) - widthInEm(first) - widthInEm(second);
          return fontKerning !== 'none' && Math.abs(kerning) > 0.001 ? `${kerning}em` : '';
        };
        style.marginInlineStart = margin(before, letter);
        style.marginInlineEnd = margin(letter, after);
      });
    }
  };
}
