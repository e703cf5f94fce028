import {
  Children,
  createElement,
  forwardRef,
  Fragment,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
} from 'react';
import type { AllHTMLAttributes, ElementType, ForwardRefExoticComponent, ReactElement, RefAttributes } from 'react';
import type { FindText } from '../runtime/bindings/index.js';
import { PIECES } from '../runtime/core/index.js';
import type { Draw, SplitBy } from '../runtime/parts/text/index.js';
import { usePhraseAttribute } from './components.js';

export interface XyzTextProps extends AllHTMLAttributes<HTMLElement> {
  /** @default 'words' */
  by?: SplitBy;
  /** @default 'span' */
  tag?: ElementType;
}

/** On a server, React 18 warns of a layout effect. */
const useEffectBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

type TextComponent = ForwardRefExoticComponent<XyzTextProps & RefAttributes<HTMLElement>>;

/** With markup among its children, or without the part, the text plays whole. */
export const createText = (findText: FindText): TextComponent =>
  forwardRef<HTMLElement, XyzTextProps>(function XyzText(
    { by = 'words', tag = 'span', xyz, children, ...attributes },
    outerRef,
  ) {
    const parts = Children.toArray(children);
    const text = parts.every((part) => typeof part !== 'object') ? parts.join('') : undefined;
    const engine = findText();
    const pieces = useMemo(() => {
      const run = engine?.layOutProps(text, by);
      // The key makes new text new pieces, which have not been fitted to the old.
      return (
        run && createElement(Fragment, { key: by + text }, engine!.drawText(run, createElement as Draw<ReactElement>))
      );
    }, [engine, text, by]);

    const ref = useRef<HTMLElement>(null);
    useImperativeHandle(outerRef, () => ref.current!);
    useEffectBeforePaint(() => pieces && engine!.keepFitted(ref.current!), [pieces, tag]);
    return createElement(
      tag,
      { [usePhraseAttribute()]: xyz, ...attributes, ref, [PIECES]: pieces && by },
      pieces ?? children,
    );
  });
