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

const FROM_CODE =
  "From a script, call XYZ.play(element, { xyz: 'shake' }), XYZ.enter or XYZ.leave. In React or Vue, use XyzTransition.";

const SIGNS: Sign[] = [
  {
    pattern: /data[-_]aos|(?<=dataset\.)aos|aos-(animate|init)|aos:(in|out)|\bAOS\.(init|refresh)/g,
    keeps: ['AOS'],
    problem: 'code uses AOS here',
    suggestion: 'Let it write data-xyz-reveal and xyz="…" instead. New elements need no init or refresh.',
  },
  {
    pattern: /data[-_]wow|(?<=dataset\.)wow|new WOW\b|(?<![\w-])wow(?![\w!-]|\.(min\.)?js)/g,
    keeps: ['WOW.js', 'animate.css'],
    isWeak: true,
    problem: 'code uses WOW here',
    suggestion: 'Let it write data-xyz-reveal and xyz="…" instead.',
  },
  {
    pattern: /animate__|--animate-(duration|delay|repeat)/g,
    keeps: ['animate.css'],
    problem: 'code uses animate.css here',
    suggestion: FROM_CODE,
  },
  {
    pattern: new RegExp(String.raw`(?<![\w:-])animated(?![\w-])|(?<![\w.-])(${TELLING_EFFECTS})(?![\w(-])`, 'g'),
    keeps: ['animate.css'],
    isWeak: true,
    problem: 'code or a plugin may use animate.css here',
    suggestion: FROM_CODE,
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
      suggestion: source.isThirdParty
        ? 'If that feature is not used, remove the old library by hand.'
        : 'Run the command on it too.',
    };
  }
  if (!source.parseError) return { problem, suggestion };
  return {
    problem: `${problem}, and a script in this file could not be read (${source.parseError.message})`,
    suggestion,
  };
}

const PLAIN_EFFECT = new RegExp(
  `["'\`](${EFFECTS.filter((name) => /^[a-z]+$/.test(name) && name !== 'swing').join('|')})["'\`]`,
);

function isHarmless({ text }: Source, { 0: word, index }: RegExpExecArray): boolean {
  const before = text.slice(Math.max(0, index - 20), index);
  // Owl Carousel has its own `fadeOut`.
  if (word === 'fadeOut') return /animateOut["']?\s*:\s*["']$/.test(before);
  // With no effect anywhere near, `addClass('animated')` only marks an element as done.
  const isAlone = /["'`]\.?$/.test(before) && /["'`]/.test(text[index + word.length] ?? '');
  return word === 'animated' && isAlone && !PLAIN_EFFECT.test(text) && !/\.data\(|data-anim|dataset/.test(text);
}

export function reportLeftovers(plan: Plan, source: Source, site: Site): void {
  const rest = plan.restOf(source);
  if (site.has('animate.css')) reportBorrowedKeyframes(plan, source, rest, site);
  const code = blank(rest, source.styles);
  for (const sign of SIGNS.filter(({ isWeak, keeps }) => !isWeak || site.has(keeps[0]!))) {
    const matches = [...code.matchAll(sign.pattern)]
      .filter((match) => !isHarmless(source, match))
      .slice(0, source.whyLocked ? 1 : undefined);
    for (const { index } of matches) plan.note(source, index, obstacleFor(source, sign), sign.keeps);
  }
}
