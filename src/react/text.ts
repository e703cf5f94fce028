import { Children, cloneElement, createElement, forwardRef, useEffect, useLayoutEffect, useMemo, useRef } from 'react';
import type { AllHTMLAttributes, ElementType, ForwardRefExoticComponent, ReactElement, RefAttributes } from 'react';
import type { FindText } from '../runtime/bindings/index.js';
import { PIECES } from '../runtime/core/index.js';
import { warnInDevelopment } from '../runtime/dev/index.js';
import type { Draw, SplitBy } from '../runtime/parts/text/index.js';
import { usePhraseAttribute } from './components.js';

export interface XyzTextProps extends AllHTMLAttributes<HTMLElement> {
  /** What to split the text into. @default 'words' */
  by?: SplitBy;
  /** The element or component to render. A component must pass its props on to an element. @default 'span' */
  tag?: ElementType;
}

/** On a server, React 18 warns of a layout effect. */
const useEffectBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

type TextComponent = ForwardRefExoticComponent<XyzTextProps & RefAttributes<HTMLElement>>;

/** The element is found from the text in it, as a component that is given as `tag` need not pass on a ref. */
function findElement(run: Element | null): Element | undefined {
  const element = run?.closest(`[${PIECES}]`) ?? undefined;
  if (!element) {
    warnInDevelopment(
      () =>
        'the component in the `tag` of XyzText drops its props, so the text cannot animate. Pass its props, ref and children on to an element.',
    );
  }
  return element;
}

/** With markup among its children, or without the part, the text plays whole. */
export const createText = (findText: FindText): TextComponent =>
  forwardRef<HTMLElement, XyzTextProps>(function XyzText(
    { by = 'words', tag = 'span', xyz, children, ...attributes },
    ref,
  ) {
    const parts = Children.toArray(children);
    const text = parts.every((part) => typeof part !== 'object') ? parts.join('') : undefined;
    const engine = findText();
    const runRef = useRef<Element>(null);
    const pieces = useMemo(() => {
      const run = engine?.layOutProps(text, by);
      const drawn = run && engine!.drawText(run, createElement as Draw<ReactElement<RefAttributes<Element>>>);
      // The key makes new text new pieces, which have not been fitted to the old.
      return drawn && cloneElement(drawn, { key: by + text, ref: runRef });
    }, [engine, text, by]);

    useEffectBeforePaint(() => {
      const element = pieces && findElement(runRef.current);
      return element && engine!.keepFitted(element);
    }, [pieces, tag]);
    return createElement(
      tag,
      { [usePhraseAttribute()]: xyz, ...attributes, ...(ref && { ref }), [PIECES]: pieces && by },
      pieces ?? children,
    );
  });
