// Converting an element that has `data-aos`.
import { insertion } from '../lines.js';
import { isObstacle, type Edit, type Obstacle } from '../plan.js';
import { attributeOf } from '../read/tags.js';
import type { Attribute, Source, Tag } from '../read/types.js';
import { AOS_EASINGS, AOS_EFFECTS, AOS_FADES, timeWord, type AosEffect } from '../table/index.js';
import { elementSettings, marginFor, pageSettings, stillWordFor, thresholdFor } from './aos-settings.js';
import type { AosSettings } from './aos-settings.js';
import {
  classesOf,
  editTag,
  endOfName,
  isConditional,
  isDynamic,
  phraseAttributeFor,
  styleEdit,
} from './attributes.js';
import type { Site } from './site.js';
import { obstacleInRules } from './site-rules.js';

/** What an element has when neither it nor its page says otherwise. */
const OUR_DEFAULTS = { duration: 500, easing: 'ease' };

const AOS_SELECTOR = /\.aos-(animate|init)|\[data-aos/;

export const aosAttributesOf = (tag: Tag): Attribute[] =>
  tag.attributes.filter(({ name }) => /^data-aos($|-)/.test(name));

function obstacleIn(tag: Tag, site: Site): Obstacle | undefined {
  const computed = aosAttributesOf(tag).find((attribute) => isDynamic(attribute) || isConditional(tag, attribute));
  if (computed) {
    const time = /(delay|duration)$/.exec(computed.name)?.[0];
    return {
      problem: `code chooses the value of ${computed.name}`,
      suggestion: time
        ? `Convert the element by hand, and let the code set style="--xyz-${time}: …ms". For a row of elements, use stagger.`
        : 'Give the element data-xyz-reveal, and let the code choose the words in xyz="…".',
    };
  }
  const anchor = attributeOf(tag, 'data-aos-anchor')?.value;
  if (anchor && anchor !== `#${attributeOf(tag, 'id')?.value}`) {
    return {
      problem: `it waits for another element, "${anchor}"`,
      suggestion: 'If that is an ancestor, give it data-xyz-reveal, and give this element the class xyz-nested.',
    };
  }
  if (site.listensToAos) {
    return { problem: 'a script listens to aos:in or aos:out', suggestion: 'Listen to xyz:start instead.' };
  }
  return obstacleInRules(site.styles, tag, AOS_SELECTOR);
}

function effectOf(name: string): AosEffect | undefined {
  if (Object.hasOwn(AOS_EFFECTS, name)) return AOS_EFFECTS[name];
  if (AOS_FADES.test(name)) return AOS_EFFECTS.fade;
}

function timingWords(own: AosSettings, inherited: typeof OUR_DEFAULTS): string[] {
  // AOS does not delay an exit.
  const delay = own.mirror ? 'appear-delay' : 'delay';
  return [
    ...(own.duration === inherited.duration ? [] : [timeWord('duration', own.duration)]),
    ...(own.delay > 0 ? [timeWord(delay, own.delay)] : []),
    ...(own.easing === inherited.easing ? [] : [AOS_EASINGS[own.easing]!.word]),
  ];
}

function hideBack(tag: Tag): Edit | undefined {
  if (attributeOf(tag, 'style')) return styleEdit(tag, 'backface-visibility: hidden');
  const value = tag.syntax === 'jsx' ? "{{ backfaceVisibility: 'hidden' }}" : '"backface-visibility: hidden"';
  return insertion(endOfName(tag), ` style=${value}`);
}

/**
 * Undefined for an element that names no effect. `isOnPage` says that the page's `<body>` gets the options of
 * `AOS.init`, so the element need not repeat them.
 */
export function convertAos(source: Source, tag: Tag, site: Site, isOnPage: boolean): Edit[] | Obstacle | undefined {
  const obstacle = obstacleIn(tag, site);
  if (obstacle) return obstacle;
  const effect = effectOf(attributeOf(tag, 'data-aos')!.value.trim());
  if (!effect) return;
  const start = site.startFor('AOS', source);
  if (isObstacle(start)) return start;

  const attributes = aosAttributesOf(tag);
  const page = pageSettings(start.options, site.isAos2);
  const own = elementSettings(page, attributes, site.isAos2);
  const backEdit = effect.hidesBack ? hideBack(tag) : undefined;
  // Without that style, a fade keeps the back from showing.
  const pose = effect.hidesBack && !backEdit ? `fade ${effect.words}` : effect.words;
  // The settings on the page are for entrances only, so an element that also exits spells its own out.
  const timing = timingWords(own, isOnPage && !own.mirror ? page : OUR_DEFAULTS);
  const ownOrInherited = (
    valueFor: (settings: AosSettings) => string | undefined,
    none: string,
  ): string | undefined => {
    const inherited = isOnPage ? valueFor(page) : undefined;
    return valueFor(own) === inherited ? undefined : (valueFor(own) ?? none);
  };

  // A page that was saved from a browser has these classes in its markup.
  const savedClasses = classesOf(tag).filter(({ name }) => /^aos-(init|animate)$/.test(name));
  const edits = editTag(source, tag, {
    remove: attributes,
    removeClasses: savedClasses.length > 0 ? savedClasses : undefined,
    add: {
      'data-xyz-reveal': own.once || (own.mirror ? 'mirror' : 'repeat'),
      [phraseAttributeFor(source, tag)]: [pose, ...timing, stillWordFor(start.options)].filter(Boolean).join(' '),
      'data-xyz-reveal-margin': ownOrInherited(marginFor, '0'),
      'data-xyz-reveal-threshold': ownOrInherited(thresholdFor, '0'),
    },
  });
  return backEdit ? [backEdit, ...edits] : edits;
}

/** The options of `AOS.init` as attributes and variables for `<body>`. */
export function bodySettings(page: AosSettings): { attributes: Record<string, string | undefined>; style: string } {
  const variables = [
    ...(page.duration === OUR_DEFAULTS.duration ? [] : [`--xyz-appear-duration-default: ${page.duration}ms`]),
    ...(page.easing === OUR_DEFAULTS.easing ? [] : [`--xyz-appear-ease-default: ${AOS_EASINGS[page.easing]!.value}`]),
  ];
  return {
    attributes: { 'data-xyz-reveal-margin': marginFor(page), 'data-xyz-reveal-threshold': thresholdFor(page) },
    style: variables.join('; '),
  };
}
