import type { Declaration } from '../../vocabulary/types.js';
import { rule, type Rule } from './rules.js';

const MOTION_OFF = '@media print, (prefers-reduced-motion: reduce)';
const FACTOR = ' * var(--xyz-motion, var(--_xyz-motion, 1))';

/** The opacity of a reveal that waits, which is 0 unless motion is off. */
const WAITING = 'calc(1 - 999 * var(--xyz-motion, 1))';

/**
 * For a project that never sets `--xyz-motion`. The factor is then 0 or 1 by the media alone, and a media rule costs
 * an element nothing, whereas a variable makes the browser parse its times anew.
 */
export const switchMotionByMedia = (rules: Rule[]): Rule[] =>
  rules.flatMap(({ prelude, declarations, rules }) => {
    const stopped = declarations.flatMap(([name, value]): Declaration[] =>
      value.includes(FACTOR) ? [[name, '0s']] : [],
    );
    const moving = declarations.map(([name, value]): Declaration => [
      name,
      value.replaceAll(FACTOR, '').replace(WAITING, '0'),
    ]);
    const withMotion = { prelude, declarations: moving, rules: switchMotionByMedia(rules) };
    if (stopped.length === 0) return withMotion;
    return [withMotion, { prelude: MOTION_OFF, declarations: [], rules: [rule(prelude, stopped)] }];
  });
