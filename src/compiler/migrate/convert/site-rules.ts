// What the site's own CSS has to do with the old libraries. A rule that selects their classes would stop matching.
import { lineAt } from '../../command/config-file.js';
import type { Obstacle, Plan } from '../plan.js';
import type { Source, Tag } from '../read/types.js';
import { classesOf } from './attributes.js';

export interface SiteRule {
  source: Source;
  offset: number;
  selector: string;
  declarations: string;
}

export interface SiteStyles {
  rules: SiteRule[];
  /** The file that defines each of the site's own keyframes. */
  keyframes: Map<string, string>;
}

/** Sass nesting is not resolved: a nested selector counts as if it stood alone, and so matches more. */
const RULE = /(?<=^|[{};])([^{};]+)\{(?=((?:[^{};]*[;}])?(?:(?<!\})[^{};]*[;}])*))/g;

export function readSiteStyles(sources: Source[]): SiteStyles {
  const styles: SiteStyles = { rules: [], keyframes: new Map() };
  for (const source of sources) {
    for (const { start, end } of source.styles) {
      for (const { 1: prelude = '', 2: declarations = '', index } of source.live.slice(start, end).matchAll(RULE)) {
        const offset = start + index + prelude.search(/\S/);
        const keyframes = /@(?:-\w+-)?keyframes\s+([\w-]+)/.exec(prelude)?.[1];
        if (keyframes) styles.keyframes.set(keyframes, source.name);
        if (prelude.includes('@')) continue;
        for (const selector of prelude.split(',')) {
          styles.rules.push({ source, offset, selector: selector.trim(), declarations: declarations.replace('}', '') });
        }
      }
    }
  }
  return styles;
}

const declaresOnly = ({ declarations }: SiteRule, pattern: RegExp): boolean =>
  declarations.split(';').every((declaration) => declaration.trim() === '' || pattern.test(declaration));

/** As in `.wow { visibility: hidden }`, which our script does by itself. */
const onlyHides = (rule: SiteRule): boolean =>
  /^\.wow$/.test(rule.selector) && declaresOnly(rule, /visibility|opacity/);

const TURNS_OFF =
  /^\s*(-\w+-)?(animation|transition|opacity|transform|visibility|pointer-events)[\w-]*\s*:\s*(none|unset|initial|visible|auto|1|0m?s|0|0?\.0*1ms|1ms)\s*(!important\s*)?$/;

/** As in a rule that turns the library off on phones. Converting its elements loses no content. */
const onlyTurnsOff = (rule: SiteRule): boolean =>
  declaresOnly(rule, TURNS_OFF) && rule.declarations.trim() !== '' && !/aos-animate|=/.test(rule.selector);

function mayMatch(compound: string, tag: Tag): boolean {
  const own = [...classesOf(tag).map(({ name }) => name), 'aos-animate', 'aos-init', 'animated', 'animate__animated'];
  const required = compound.replace(/:not\([^)]*\)/g, '');
  const classes = Array.from(required.replace(/\[[^\]]*\]/g, '').matchAll(/\.([\w-]+)/g), ([, name]) => name!);
  const attributes = [...required.matchAll(/\[([\w-]+)(?:([*^$~|]?)=["']?([^"'\]]*))?/g)];
  const hasAttribute = ([, name, operator, wanted]: string[]): boolean =>
    tag.attributes.some(
      ({ name: given, value }) =>
        given === name && (wanted === undefined || (operator ? value.includes(wanted) : value === wanted)),
    );
  return classes.every((name) => own.includes(name)) && attributes.every(hasAttribute);
}

const placeOf = ({ source, offset }: SiteRule): string => `${source.name}:${lineAt(source.text, offset)}`;

/** `marker` matches the selectors for what the conversion takes off the element. */
export function obstacleInRules({ rules }: SiteStyles, tag: Tag, marker: RegExp): Obstacle | undefined {
  const rule = rules
    .filter((each) => marker.test(each.selector) && !onlyHides(each) && !onlyTurnsOff(each))
    .find(({ selector }) =>
      selector.split(/[\s>+~]+(?![^[]*\])/).some((part) => marker.test(part) && mayMatch(part, tag)),
    );
  return (
    rule && {
      problem: `your rule "${rule.selector}" at ${placeOf(rule)} styles this element through the old library`,
      suggestion: 'Move that style into words or onto a class of your own, then run the command again.',
    }
  );
}

/** Whether the site gives an element keyframes of its own, in a rule that matches `property`. */
export const hasOwnAnimation = ({ rules }: SiteStyles, tag: Tag, property: RegExp): boolean =>
  rules.some(({ selector, declarations }) => {
    const subject = selector.split(/[\s>+~]+/).at(-1)!;
    // A rule for `.animated` alone is about the elements that have that class in their markup.
    const isForOthers = subject === '.animated' && !classesOf(tag).some(({ name }) => name === 'animated');
    return property.test(declarations) && subject.includes('.') && !isForOthers && mayMatch(subject, tag);
  });

const LIBRARY_SELECTOR = /\[data-(aos|wow)|\.(wow|animated|animate__animated)(?![\w-])/;

export function adviseOnRules(plan: Plan, { rules }: SiteStyles): void {
  for (const rule of rules.filter(({ selector }) => LIBRARY_SELECTOR.test(selector))) {
    if (!onlyTurnsOff(rule) || onlyHides(rule) || !/none|unset|ms|0s/.test(rule.declarations)) continue;
    plan.note(rule.source, rule.offset, {
      problem: `the rule "${rule.selector}" turns the old library off, and does not match converted elements`,
      suggestion: 'To turn xyz-motion off in the same place, write :root { --xyz-motion: 0 }.',
    });
  }
}
