import { createElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useOnServer } from '../on-server.js';

export interface TransitionPortalProps {
  /** z-index 1000, 1100 or 1200. @default 'middle' */
  level?: 'bottom' | 'middle' | 'top';
  children?: ReactNode;
}

const Z_INDEX = { bottom: 1000, middle: 1100, top: 1200 };

/**
 * Renders its children in a fixed layer outside both pages, so that they do not move with a page.
 *
 * @example
 * <TransitionPortal level="top"><Curtain /></TransitionPortal>
 */
export function TransitionPortal({ level = 'middle', children }: TransitionPortalProps): ReactNode {
  const style = { position: 'fixed', top: 0, left: 0, zIndex: Z_INDEX[level] ?? Z_INDEX.middle } as const;
  // A server renders no portal, so hydration must not either.
  return useOnServer() ? null : createPortal(createElement('div', { style }, children), document.body);
}
