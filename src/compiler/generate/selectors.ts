// Fitting the selectors of the full sheet to a project.
import { mapCalls, splitList } from './calls.js';
import { flatten, mapRules, rule, type Rule } from './rules.js';
import { CORE, POINTER } from './sheets.generated.js';

const classesOf = (selector: string): string[] => selector.match(/(?<=\.)xyz-[\w-]+/g) ?? [];

/** Every class of the full sheet. */
export const CLASSES = [...new Set(flatten([...CORE, ...POINTER]).flatMap(({ prelude }) => classesOf(prelude)))];

/** The selectors of a list that can match, given the classes in use. */
function prune(list: string, classes: Set<string>): string {
  const possible = splitList(list).flatMap((selector) => {
    let canMatch = classesOf(mapCalls(selector, () => '')).every((name) => classes.has(name));
    const pruned = mapCalls(selector, (name, inside) => {
      if (name === ':not') return `:not(${prune(inside, classes) || inside})`;
      if (name === ':has' && !prune(inside, classes)) canMatch = false;
      if (name !== ':is' && name !== ':where') return `${name}(${inside})`;
      const rest = prune(inside, classes);
      if (!rest) canMatch = false;
      return name === ':is' && /^\.[\w-]+$/.test(rest) ? rest : `${name}(${rest})`;
    });
    return canMatch ? pruned : [];
  });
  return possible.join(', ');
}

export const keepClasses = (rules: Rule[], classes: Set<string>): Rule[] =>
  mapRules(rules, (rule) => {
    const prelude = rule.prelude.startsWith('@') ? rule.prelude : prune(rule.prelude, classes);
    return prelude ? { ...rule, prelude } : undefined;
  });

/** Drops each selector that has a part which the project cannot have. */
export const withoutSelectors = (rules: Rule[], part: RegExp): Rule[] =>
  mapRules(rules, (rule) => {
    const prelude = splitList(rule.prelude)
      .filter((selector) => !part.test(selector))
      .join(', ');
    return prelude ? { ...rule, prelude } : undefined;
  });

/** Makes rules that were written for `xyz` match `data-xyz` instead, or as well. */
export function forAttributes(rules: Rule[], attributes: string[]): Rule[] {
  const [first = 'xyz', second] = attributes;
  const rewrite = (_: string, test = ''): string =>
    second ? `:is([${first}${test}], [${second}${test}])` : `[${first}${test}]`;
  const rewritten = mapRules(rules, (rule) => ({
    ...rule,
    prelude: rule.prelude.replace(/\[xyz([~*]?=(?:"[^"]*"|[\w-]+))?\]/g, rewrite),
    declarations: rule.declarations.map(([name, value]) => [name, name === '--_xyz-attribute' ? first : value]),
  }));
  if (!second) return rewritten;
  // The runtime asks an element which attribute to write, and the page script asks the root.
  return [
    ...rewritten,
    ...[second, first].map((name) =>
      rule(`[${name}], :root:has([data-xyz-page][${name}])`, [['--_xyz-attribute', name]]),
    ),
  ];
}
