// A stylesheet as plain data.
import type { Declaration } from '../../vocabulary/types.js';

export interface Rule {
  /** A selector, or an at-rule with its parameters. */
  prelude: string;
  declarations: Declaration[];
  rules: Rule[];
}

export const rule = (prelude: string, declarations: Declaration[]): Rule => ({ prelude, declarations, rules: [] });

export const flatten = (rules: Rule[]): Rule[] => rules.flatMap((rule) => [rule, ...flatten(rule.rules)]);

/** Rewrites each rule, at any depth. One that is left empty, or for which `change` returns nothing, is dropped. */
export const mapRules = (rules: Rule[], change: (rule: Rule) => Rule | undefined): Rule[] =>
  rules.flatMap((original) => {
    const changed = change(original);
    const inner = mapRules(changed?.rules ?? [], change);
    return changed && (changed.declarations.length > 0 || inner.length > 0) ? { ...changed, rules: inner } : [];
  });

/** One rule to a line: easy to search, and small even where nothing minifies it. */
export const print = (rules: Rule[]): string =>
  rules
    .map(({ prelude, declarations, rules }) => {
      const body = declarations.map(([name, value]) => `${name}:${value.replaceAll(', ', ',')}`).join(';');
      return `${prelude.replaceAll(', ', ',')}{${body}${print(rules).replaceAll('\n', '')}}\n`;
    })
    .join('');
