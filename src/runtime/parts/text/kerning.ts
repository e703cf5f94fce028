// Letters in boxes of their own lose their kerning, so it is measured and given back as margins.
import { styleOf } from '../../dom/index.js';

let canvas: CanvasRenderingContext2D | undefined;

/** Reads the font of a run of text. The result writes the margins. A canvas needs no layout, and ignores transforms. */
export function measureKerning(run: Element): () => void {
  const { fontStyle, fontWeight, fontFamily, fontKerning, textTransform } = styleOf(run);
  const font = `${fontStyle} ${fontWeight} 100px ${fontFamily}`;
  const widths = new Map<string, number>();

  function widthInEm(text: string): number {
    const drawn = textTransform === 'uppercase' ? text.toUpperCase() : text;
    if (!widths.has(drawn)) widths.set(drawn, canvas!.measureText(drawn).width / 100);
    return widths.get(drawn)!;
  }

  return () => {
    canvas ??= document.createElement('canvas').getContext('2d')!;
    Object.assign(canvas, { font, fontKerning });
    for (const word of run.querySelectorAll('xyz-word')) {
      const letters = [...word.children] as HTMLElement[];
      letters.forEach(({ style, textContent: letter }, index) => {
        // Fonts kern against a space too.
        const before = index === 0 && word.previousSibling?.nodeValue ? ' ' : '';
        const after = letters[index + 1]?.textContent ?? (word.nextSibling?.nodeValue ? ' ' : '');
        const margin = (first: string, second: string): string => {
          const kerning = widthInEm(first + second) - widthInEm(first) - widthInEm(second);
          return Math.abs(kerning) > 0.001 ? `${kerning}em` : '';
        };
        style.marginInlineStart = margin(before, letter);
        style.marginInlineEnd = margin(letter, after);
      });
    }
  };
}
