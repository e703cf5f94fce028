// Going through the elements of a file, and through the settings for its `<body>`.
import { insertion } from '../lines.js';
import { isObstacle, type Obstacle, type Plan } from '../plan.js';
import { attributeOf, isNamed } from '../read/tags.js';
import { MASK } from '../read/templates.js';
import type { Source, Tag } from '../read/types.js';
import type { Library } from '../table/index.js';
import { convertAnimated, isIdle, marksOf, type Marks } from './animate-css.js';
import { aosAttributesOf, bodySettings, convertAos } from './aos.js';
import { ignoredValue, pageSettings } from './aos-settings.js';
import { classesOf, editTag, hasPhrase, styleEdit } from './attributes.js';
import type { Site } from './site.js';

const SHARED: Obstacle = {
  problem: 'two libraries animate this element',
  suggestion: 'Move one effect to a wrapper element, then run the command again.',
};

const NO_EFFECT: Obstacle = {
  problem: 'this element names no effect that exists, so it has never moved',
  suggestion: 'To animate it, give it data-xyz-reveal and xyz="fade".',
};

export const bodyOf = (source: Source): Tag | undefined =>
  source.tags.find((tag) => tag.syntax === 'html' && isNamed(tag, 'body'));

/** Settings on `<body>` reach every reveal, so they suit a page on which all reveals come from AOS. */
function takesAosSettings(source: Source, site: Site): boolean {
  const body = bodyOf(source);
  if (!body || site.has('WOW.js') || site.has('AnimXYZ')) return false;
  if (attributeOf(body, 'data-xyz-reveal-margin')) return true;
  const canTakeStyle = !attributeOf(body, 'style') || styleEdit(body, '') !== undefined;
  // A layout would hand its settings down to other files, which have spelled out their own.
  const isLayout = !/\.html?$/.test(source.name) || /\{[{%]|<!--\s*#include|@@include/.test(source.text);
  return canTakeStyle && !isLayout && !source.live.includes('data-xyz-reveal');
}

function addAosSettings(plan: Plan, source: Source, site: Site): void {
  const body = bodyOf(source)!;
  const start = site.startFor('AOS', source);
  if (isObstacle(start) || attributeOf(body, 'data-xyz-reveal-margin')) return;
  const { attributes, style } = bodySettings(pageSettings(start.options, site.isAos2));
  const edit = style ? styleEdit(body, style) : undefined;
  addToBody(plan, source, { ...attributes, style: edit ? undefined : style });
  if (edit) plan.edit(source, edit);
}

export function addToBody(plan: Plan, source: Source, attributes: Record<string, string | true | undefined>): void {
  const body = bodyOf(source)!;
  const quote = body.attributes[0]?.quote || '"';
  for (const [name, value] of Object.entries(attributes).filter(([, each]) => each)) {
    const attribute = value === true ? name : `${name}=${quote}${value}${quote}`;
    plan.edit(source, insertion(body.end - '>'.length, ` ${attribute}`));
  }
}

/** Returns whether the element was converted. */
function handleAos(plan: Plan, source: Source, tag: Tag, site: Site, isOnPage: boolean): boolean {
  const result =
    hasPhrase(tag) || marksOf(tag, site)?.effects.length ? SHARED : convertAos(source, tag, site, isOnPage);
  if (!result) {
    plan.note(source, tag.start, NO_EFFECT);
    return false;
  }
  if (isObstacle(result)) {
    plan.note(source, attributeOf(tag, 'data-aos')!.start, result, ['AOS']);
    return false;
  }
  plan.edit(source, ...result);
  plan.count('AOS', source);
  for (const attribute of aosAttributesOf(tag)) {
    const advice = ignoredValue(attribute);
    if (advice) plan.note(source, attribute.start, advice);
  }
  return true;
}

/** The class has to go, because the site may hide `.wow` until WOW shows it. */
function removeIdleWow(plan: Plan, source: Source, tag: Tag, { switches }: Marks): void {
  const remove = tag.attributes.filter(({ name }) => name.startsWith('data-wow-'));
  plan.edit(source, ...editTag(source, tag, { remove, removeClasses: switches, add: {} }));
  plan.note(source, tag.start, NO_EFFECT);
}

function handleAnimated(plan: Plan, source: Source, tag: Tag, site: Site, marks: Marks): void {
  const libraries: Library[] = marks.isWow ? ['WOW.js', 'animate.css'] : ['animate.css'];
  const isCertain = marks.effects.length > 0 || marks.switches.some(({ name }) => name.includes('__'));
  // Without the library, "animated" and "wow" are classes like any other.
  if (!isCertain && !site.has(libraries[0]!)) return;
  if (isIdle(tag, marks, site)) {
    if (marks.isWow) removeIdleWow(plan, source, tag, marks);
    return;
  }
  const isShared = hasPhrase(tag) || (attributeOf(tag, 'data-aos') && marks.effects.length > 0);
  const result = isShared ? SHARED : convertAnimated(source, tag, marks, site);
  if (isObstacle(result)) {
    plan.note(source, marks.switches[0]!.start, result, libraries);
  } else {
    plan.edit(source, ...editTag(source, tag, result));
    plan.count(libraries[0]!, source);
    // Its `--animate-*` variables have gone into the words.
    plan.understand(source, ...tag.attributes.filter(({ name }) => name === 'style'));
  }
}

export function convertElements(plan: Plan, source: Source, site: Site): void {
  const isOnPage = takesAosSettings(source, site);
  let hasAosElement = false;
  for (const tag of source.tags) {
    const marks = marksOf(tag, site);
    // Without `data-aos` or the class of WOW, their other attributes do nothing.
    const settings = tag.attributes.filter(({ name }) => /^data-(aos|wow)($|-)/.test(name));
    const hasBoundClass = tag.attributes.some(({ name, isBound }) => name === 'class' && isBound);
    plan.understand(source, ...settings.filter(({ name }) => name.startsWith('data-aos') || !hasBoundClass));
    // Template code in a class attribute is still looked at later, as it may print an effect.
    plan.understand(source, ...classesOf(tag).filter(({ name }) => !MASK.test(name)));

    if (attributeOf(tag, 'data-aos') && handleAos(plan, source, tag, site, isOnPage)) hasAosElement = true;
    if (marks) handleAnimated(plan, source, tag, site, marks);
  }
  if (isOnPage && hasAosElement) addAosSettings(plan, source, site);
}
