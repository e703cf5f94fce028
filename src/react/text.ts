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
import type { AllHTMLAttributes, ElementType, ReactElement } from 'react';
import { drawText, keepFitted, layOutProps, PIECES, type Draw, type SplitBy } from '../runtime/text/index.js';
import { usePhraseAttribute } from './components.js';

export interface XyzTextProps extends AllHTMLAttributes<HTMLElement> {
  /** @default 'words' */
  by?: SplitBy;
  /** @default 'span' */
  tag?: ElementType;
}

/** On a server, React 18 warns of a layout effect. */
const useEffectBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Renders its text as pieces that play its phrase, on the server too. With markup among its children, it plays whole. */
export const XyzText = /* @__PURE__ */ forwardRef<HTMLElement, XyzTextProps>(function XyzText(
  { by = 'words', tag = 'span', xyz, children, ...attributes },
  outerRef,
) {
  const parts = Children.toArray(children);
  const text = parts.every((part) => typeof part !== 'object') ? parts.join('') : undefined;
  const pieces = useMemo(() => {
    const run = layOutProps(text, by);
    // The key makes new text new pieces, which have not been fitted to the old.
    return run && createElement(Fragment, { key: by + text }, drawText(run, createElement as Draw<ReactElement>));
  }, [text, by]);

  const ref = useRef<HTMLElement>(null);
  useImperativeHandle(outerRef, () => ref.current!);
  useEffectBeforePaint(() => pieces && keepFitted(ref.current!), [pieces, tag]);
  return createElement(
    tag,
    { [usePhraseAttribute()]: xyz, ...attributes, ref, [PIECES]: pieces && by },
    pieces ?? children,
  );
});
