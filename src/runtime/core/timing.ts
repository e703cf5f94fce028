// The timing of a phrase, for motion that a script has to play.
import { styleOf } from '../dom/index.js';
import { firstEasingOf } from './freeze.js';

export interface Pace {
  /** In ms. */
  duration: number;
  easing?: string;
}

/** The duration and easing of the phrase that an element is in. */
export function timingFor(element: Element): Pace {
  const style = styleOf(element);
  const read = (...names: string[]): string | undefined =>
    names.map((name) => style.getPropertyValue(name)).find(Boolean);
  const time = read('--xyz-duration', '--xyz-ease-duration', '--xyz-duration-default') ?? '';
  const milliseconds = parseFloat(time) * (time.includes('ms') ? 1 : 1000);
  const motion = Number(read('--xyz-motion', '--_xyz-motion') ?? 1);
  return {
    duration: milliseconds * motion || 0,
    easing: firstEasingOf(read('--xyz-ease', '--xyz-ease-default') ?? ''),
  };
}
