// The dialect of gatsby-plugin-page-transitions: a page styles itself by its status.
import {
  createElement,
  useContext,
  useRef,
  useState,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { TransitionStatus } from '../../pages/app/visit.js';
import { checkedTime } from '../../pages/checks.js';
import { motionFactor } from '../../pages/motion.js';
import { PageContext, SiteContext } from './context.js';
import { useCommit } from '../commit.js';

export interface PageTransitionProps {
  /** How long the page stays `entering` or `exiting`, in ms. @default the provider's, or 250 */
  transitionTime?: number;
  /** @default a transition of opacity, from 0 */
  defaultStyle?: CSSProperties;
  /** Laid over `defaultStyle`. @default opaque while entering and entered */
  transitionStyles?: { [status in TransitionStatus]?: CSSProperties };
  children?: ReactNode;
}

const FADE = { entering: { opacity: 1 }, entered: { opacity: 1 } };

/**
 * Wraps one page, and gives it its own transition instead of the provider's.
 *
 * @example
 * <PageTransition transitionTime={500}><About /></PageTransition>
 */
export function PageTransition({
  transitionTime,
  defaultStyle,
  transitionStyles = FADE,
  children,
}: PageTransitionProps): ReactElement {
  const { page, state } = useContext(PageContext) ?? {};
  const fallbackTime = useContext(SiteContext)?.transitionTime;
  const time = checkedTime('transitionTime', transitionTime ?? fallbackTime) ?? 250;
  const status = state?.transitionStatus ?? 'entered';
  const ref = useRef<HTMLDivElement>(null);
  // A new page is first laid out as `exited`, so that a CSS transition has something to start from.
  const [isFresh, setFresh] = useState(status === 'entering');
  const [isStill, setStill] = useState(false);

  useCommit(() => {
    if (page) page.ownLength = time / 1000;
    // Forces that first layout.
    ref.current!.getBoundingClientRect();
    setFresh(false);
    setStill(motionFactor() === 0);
  }, [page, time]);

  const base = defaultStyle ?? { transition: `opacity ${time}ms ease-in-out`, opacity: 0 };
  const style = { ...base, ...transitionStyles[isFresh ? 'exited' : status], ...(isStill && { transition: 'none' }) };
  return createElement('div', { ref, style }, children);
}
