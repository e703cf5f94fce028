// Reporting every mention of an old library that no other step has dealt with. Each one keeps its library on the site.
import type { Obstacle, Plan } from '../plan.js';
import { blank } from '../read/blank.js';
import type { Source } from '../read/types.js';
import { ANIMATE_EFFECTS, type Library } from '../table/index.js';
import type { Site } from './site.js';

interface Sign extends Obstacle {
  pattern: RegExp;
  keeps: Library[];
  /** The pattern is also an ordinary word, so it counts only on a site that has the library. */
  isWeak?: boolean;
}

const EFFECTS = Object.keys(ANIMATE_EFFECTS);

/** Names such as `pulse` or `swing` are too common to tell anything by themselves. */
const TELLING_EFFECTS = EFFECTS.filter((name) => /[A-Z]/.test(name)).join('|');

const SIGNS: Sign[] = [
  {
    pattern: /data[-_]aos|(?<=dataset\.)aos|aos-(animate|init)|aos:(in|out)|\bAOS\.(init|refresh)/g,
    keeps: ['AOS'],
    problem: 'code uses AOS here',
    suggestion: 'Let it write data-xyz-reveal and xyz="…" instead. New elements need no init or refresh.',
  },
  {
    pattern: /data[-_]wow|new WOW\b|(?<![\w-])wow(?![\w!-]|\.(min\.)?js)/g,
    keeps: ['WOW.js', 'animate.css'],
    isWeak: true,
    problem: 'code uses WOW here',
    suggestion: 'Let it write data-xyz-reveal and xyz="…" instead.',
  },
  {
    pattern: /animate__|--animate-(duration|delay|repeat)/g,
    keeps: ['animate.css'],
    problem: 'code uses animate.css here',
    suggestion: "To play an effect from a script, call XYZ.play(element, { xyz: 'shake' }), XYZ.enter or XYZ.leave.",
  },
  {
    pattern: new RegExp(String.raw`(?<![\w:-])animated(?![\w-])|(?<![\w.-])(${TELLING_EFFECTS})(?![\w(-])`, 'g'),
    keeps: ['animate.css'],
    isWeak: true,
    problem: 'code or a plugin may use animate.css here',
    suggestion: "To play an effect from a script, call XYZ.play(element, { xyz: 'shake' }), XYZ.enter or XYZ.leave.",
  },
];

const ANIMATION = /animation(?:-name)?\s*:([^;}"]*)/g;

/** A rule of the site may play keyframes that only animate.css defines. */
function reportBorrowedKeyframes(plan: Plan, source: Source, css: string, site: Site): void {
  for (const { 1: value = '', index } of css.matchAll(ANIMATION)) {
    const name = value.split(/[\s,!]+/).find((word) => EFFECTS.includes(word) && !site.styles.keyframes.has(word));
    if (!name) continue;
    const obstacle = {
      problem: `this rule plays the keyframes "${name}" of animate.css`,
      suggestion: 'Use the class xyz-in and words on the element instead, or write keyframes of your own.',
    };
    plan.note(source, index, obstacle, ['animate.css']);
  }
}

/** In a file that cannot be changed, static markup is a mention like any other. */
function obstacleFor(source: Source, { problem, suggestion, keeps }: Sign): Obstacle {
  if (source.whyLocked) {
    return {
      problem: `this file uses ${keeps[0]}, and was not changed because ${source.whyLocked}`,
      suggestion: 'Run the command on it, or on its source, too.',
    };
  }
  if (!source.parseError) return { problem, suggestion };
  return {
    problem: `${problem}, and a script in this file could not be read (${source.parseError.message})`,
    suggestion,
  };
}

export function reportLeftovers(plan: Plan, source: Source, site: Site): void {
  const rest = plan.restOf(source);
  if (site.has('animate.css')) reportBorrowedKeyframes(plan, source, rest, site);
  const code = blank(rest, source.styles);
  for (const sign of SIGNS.filter(({ isWeak, keeps }) => !isWeak || site.has(keeps[0]!))) {
    const matches = [...code.matchAll(sign.pattern)].slice(0, source.whyLocked ? 1 : undefined);
    for (const { index } of matches) plan.note(source, index, obstacleFor(source, sign), sign.keeps);
  }
}
