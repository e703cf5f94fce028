// Converting an element that has the classes of animate.css, with or without WOW.
import { isObstacle, type Obstacle } from '../plan.js';
import { attributeOf } from '../read/tags.js';
import type { Source, Tag } from '../read/types.js';
import { ANIMATE_EFFECTS, ANIMATE_MODIFIERS, AOS_DEVICES, type AnimateEffect, type Timing } from '../table/index.js';
import { classesOf, isComponent, isConditional, isDynamic, phraseAttributeFor } from './attributes.js';
import type { Change, ClassName } from './attributes.js';
import type { Site } from './site.js';
import { hasOwnAnimation, obstacleInRules } from './site-rules.js';
import { scaledTiming, timingWords, withWowTiming } from './timing.js';

const PREFIX = 'animate__';

const bare = ({ name }: ClassName): string => name.replace(PREFIX, '');
const isPrefixed = ({ name }: ClassName): boolean => name.startsWith(PREFIX);
const among = (table: object) => (name: ClassName) => Object.hasOwn(table, bare(name));

/** The classes of an element that belong to the libraries. */
export interface Marks {
  /** `animated`, and WOW's own class. */
  switches: ClassName[];
  effects: ClassName[];
  modifiers: ClassName[];
  isWow: boolean;
}

/** Undefined if nothing switches an effect on: a `bounce` without `animated` belongs to the site. */
export function marksOf(tag: Tag, site: Site): Marks | undefined {
  const classes = classesOf(tag);
  const isWow = classes.some(({ name }) => site.wowClasses.includes(name));
  const switches = classes.filter((name) => bare(name) === 'animated' || site.wowClasses.includes(name.name));
  if (switches.length === 0) return;
  // Beside the prefixed classes of version 4, `bounce` or `delay-1s` is the site's or another library's.
  const hasPrefix = classes.some(isPrefixed);
  const candidates = classes.filter((name) => isPrefixed(name) === hasPrefix);
  return {
    switches,
    effects: candidates.filter(among(ANIMATE_EFFECTS)),
    modifiers: candidates.filter(among(ANIMATE_MODIFIERS)),
    isWow,
  };
}

const BY_HAND = 'Write the words by hand. The guide "Migrate from AOS, animate.css or WOW.js" lists them.';

function obstacleInMarkup(source: Source, tag: Tag, { switches, effects, modifiers }: Marks): Obstacle | undefined {
  const written = (start: number, end: number): string => source.text.slice(start, end);
  const choosesClasses = tag.attributes.some(
    (each) =>
      /^class(:|$)/.test(each.name) &&
      (each.isBound || each.name !== 'class') &&
      /animate|wow|(In|Out)\b/.test(written(each.start, each.end)),
  );
  const hasOpenClass = classesOf(tag).some(
    (name) => isPrefixed(name) && ![...switches, ...effects, ...modifiers].some(({ start }) => start === name.start),
  );
  const wowAttributes = tag.attributes.filter(({ name }) => name.startsWith('data-wow-'));
  const isComputed = choosesClasses || hasOpenClass || wowAttributes.some(isDynamic);
  if (
    isComputed ||
    [...switches, ...effects, ...modifiers, ...wowAttributes].some((each) => isConditional(tag, each))
  ) {
    return {
      problem: 'code chooses a class or a data-wow value of this element',
      suggestion: 'Let the code choose words in xyz="…" instead, or set a variable such as style="--xyz-delay: 0.2s".',
    };
  }
  if (effects.length > 1) return { problem: 'this element has several effects', suggestion: BY_HAND };
  if (effects.length === 0) {
    return { problem: 'the effect of this element is not one of animate.css', suggestion: BY_HAND };
  }
  if (isComponent(source, tag)) {
    return {
      problem: `<${tag.name}> is a component, and may not pass a new attribute on to its element`,
      suggestion: 'Move the classes to an HTML element, then run the command again.',
    };
  }
}

function obstacleInEffect(tag: Tag, marks: Marks, site: Site): Obstacle | undefined {
  const name = bare(marks.effects[0]!);
  const { words, difference, isExit } = ANIMATE_EFFECTS[name]!;
  if (site.styles.keyframes.has(name)) {
    return {
      problem: `${site.styles.keyframes.get(name)} defines its own @keyframes ${name}`,
      suggestion:
        'If that is a pasted copy of animate.css, move it to a file named animate.css and run the command again. If not, write the words by hand.',
    };
  }
  if (!words) {
    return {
      problem: `${name} has no equivalent in words`,
      suggestion: `${difference} Keep it, or choose another effect.`,
    };
  }
  if (isExit && marks.isWow) {
    return { problem: `${name} is an exit, and a scroll reveal plays entrances`, suggestion: 'Choose an entrance.' };
  }
  const removed = [...marks.switches, ...marks.effects, ...marks.modifiers].map((each) => each.name);
  return obstacleInRules(site.styles, tag, new RegExp(`\\.(${removed.join('|')})(?![\\w-])|\\[data-wow`));
}

function timingOf(tag: Tag, marks: Marks, effect: AnimateEffect, isVersion3: boolean, site: Site): Timing | Obstacle {
  const ofClasses = marks.modifiers.map((name) => ANIMATE_MODIFIERS[bare(name)]!);
  const timing = Object.assign({ duration: (!isVersion3 && effect.duration) || 1 }, ...ofClasses) as Timing;
  const scaled = isVersion3 ? timing : scaledTiming(timing, tag, site.styles);
  return marks.isWow && !isObstacle(scaled) ? withWowTiming(scaled, tag) : scaled;
}

/** Whether an element is switched on, but has no effect from anywhere, and so has never moved. */
export function isIdle(tag: Tag, { effects, isWow }: Marks, site: Site): boolean {
  const isFixed = !tag.attributes.some((attribute) => attribute.name.startsWith('class') && isDynamic(attribute));
  // `animated` only adds a duration, whereas WOW holds back any animation until it is in view.
  return (
    effects.length === 0 &&
    isFixed &&
    !hasOwnAnimation(site.styles, tag, isWow ? /animation(-name)?\s*:/ : /animation-name/)
  );
}

export function convertAnimated(source: Source, tag: Tag, marks: Marks, site: Site): Change | Obstacle {
  const obstacle = obstacleInMarkup(source, tag, marks) ?? obstacleInEffect(tag, marks, site);
  if (obstacle) return obstacle;

  const effect = ANIMATE_EFFECTS[bare(marks.effects[0]!)]!;
  const isVersion3 = !isPrefixed(marks.effects[0]!) && !site.usesCompat && effect.onlyInVersion !== 4;
  const timing = timingOf(tag, marks, effect, isVersion3, site);
  if (isObstacle(timing)) return timing;
  const words = [(isVersion3 && effect.wordsInVersion3) || effect.words!, ...timingWords(timing)];
  const removeClasses = [...marks.switches, ...marks.effects, ...marks.modifiers];
  const phraseAttribute = phraseAttributeFor(source, tag);
  if (!marks.isWow) {
    const addClass = effect.isExit ? 'xyz-out' : 'xyz-in';
    return { remove: [], removeClasses, addClass, add: { [phraseAttribute]: words.join(' ') } };
  }

  const start = site.startFor('WOW.js', source);
  if (isObstacle(start)) return start;
  const offset = parseFloat(attributeOf(tag, 'data-wow-offset')?.value || String(start.options.offset ?? 0));
  if (start.options.mobile === false) words.push(AOS_DEVICES.mobile!);
  return {
    remove: tag.attributes.filter(({ name }) => name.startsWith('data-wow-')),
    removeClasses,
    add: {
      'data-xyz-reveal': true,
      [phraseAttribute]: words.join(' '),
      'data-xyz-reveal-margin': offset ? `0 0 ${-offset}px` : undefined,
    },
  };
}
