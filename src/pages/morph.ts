import { complain } from './checks.js';
import { partOf, playPose, type SideName } from './pose.js';

export type Rect = Pick<DOMRect, 'x' | 'y' | 'width' | 'height'>;

interface Morph {
  from?: string;
  to?: string;
  reversed?: boolean;
}

/** The element that morphs on one side's page. */
export function findMorphing(root: ParentNode, { from, to, reversed }: Morph, side: SideName): HTMLElement | null {
  const selector = partOf(side, reversed) === 'exit' ? from : to;
  try {
    return selector ? root.querySelector<HTMLElement>(selector) : null;
  } catch {
    complain('morph selector', selector, 'one such as "#photo"');
    return null;
  }
}

/** Flies an element to its counterpart's place in an exit, or from there in an entry. */
export function fly(element: Element, other: Rect, side: SideName, duration: number): Animation {
  const { x, y, width, height } = element.getBoundingClientRect();
  const corner = { transformOrigin: '0 0' };
  const away = {
    translate: `${other.x - x}px ${other.y - y}px`,
    scale: `${other.width / width || 1} ${other.height / height || 1}`,
  };
  return playPose(element, [corner, { ...corner, ...away }], side, { duration });
}
