import { useEffect, useState, type ReactNode } from 'react';
import { canAnimate } from '../../runtime/dom/index.js';
import type { PageState } from './context.js';
import { useTransitionState } from './hooks.js';

export interface TransitionObserverProps {
  /** Updates while out of view too. @default false */
  forceRender?: boolean;
  /** Put `ref` on the element to watch. */
  children: (state: PageState, ref: (node: Element | null) => void) => ReactNode;
}

/**
 * Like `TransitionState`, but it only updates while an element is in view.
 *
 * @example
 * <TransitionObserver>{(state, ref) => <p ref={ref}>{state.transitionStatus}</p>}</TransitionObserver>
 */
export function TransitionObserver({ forceRender, children }: TransitionObserverProps): ReactNode {
  const latest = useTransitionState();
  const [shown, setShown] = useState(latest);
  const [node, setNode] = useState<Element | null>(null);
  const [isInView, setInView] = useState(false);

  useEffect(() => {
    if (!node || !canAnimate()) return;
    const observer = new IntersectionObserver((entries) => setInView(entries.at(-1)!.isIntersecting));
    observer.observe(node);
    return () => observer.disconnect();
  }, [node]);

  if ((forceRender || isInView || !canAnimate()) && shown.transitionStatus !== latest.transitionStatus) {
    setShown(latest);
  }
  return children(shown, setNode);
}
