// Evaluates a sheet as far as a build can: a variable that nothing sets is its fallback, and one that nothing reads
// need not be set. The logic itself stays in the Sass that the sheet came from.
import { INVALID, keepVar, mapVars, varsIn } from './calls.js';
import { fold } from './fold.js';
import { flatten, mapRules, print, type Rule } from './rules.js';

/** What code other than the sheet may do with a variable. */
export interface Outside {
  sets(name: string): boolean;
  reads(name: string): boolean;
}

const isVariable = (name: string): boolean => name.startsWith('--');
const isPrivate = (name: string): boolean => name.startsWith('--_xyz-');
const valueIn = ({ declarations }: Rule, name: string): string | undefined => new Map(declarations).get(name);

function substitute(rules: Rule[], outside: Outside): Rule[] {
  const setters = new Map<string, Rule[]>();
  const values = new Map<string, Set<string>>();
  for (const rule of flatten(rules)) {
    for (const [name, value] of rule.declarations.filter(([name]) => isVariable(name))) {
      if (!setters.has(name)) setters.set(name, []);
      setters.get(name)!.push(rule);
      if (value !== 'initial') values.set(name, (values.get(name) ?? new Set<string>()).add(value));
    }
  }

  const resolve = (rule: Rule, reader: string, name: string, fallback?: string): string => {
    if (outside.sets(name)) return keepVar(name, fallback);
    if (!values.has(name)) return fallback ?? INVALID;
    const [only, other] = values.get(name)!;
    // A private variable is read without a fallback only where it is sure to be set.
    const isSure = fallback === undefined && isPrivate(name);
    if (other === undefined && !only!.includes('var(') && (isSure || fallback === only)) return only!;
    // A variable that is always set beside its reader wins the cascade together with it.
    const own = valueIn(rule, name);
    if (isSure && own && setters.get(name)!.every((setter) => valueIn(setter, reader))) return own;
    return keepVar(name, fallback);
  };

  return mapRules(rules, (rule) => ({
    ...rule,
    declarations: rule.declarations.flatMap(([reader, formula]) => {
      const value = fold(mapVars(formula, (name, fallback) => resolve(rule, reader, name, fallback)));
      if (!value.includes(INVALID)) return [[reader, value]];
      return isVariable(reader) ? [[reader, 'initial']] : [];
    }),
  }));
}

function dropUnused(rules: Rule[], outside: Outside): Rule[] {
  const declarations = flatten(rules).flatMap((rule) => rule.declarations);
  const read = new Set(declarations.flatMap(([, value]) => varsIn(value)));
  const set = new Set(declarations.flatMap(([name, value]) => (value === 'initial' ? [] : name)));
  const played = new Set(declarations.flatMap(([, value]) => value.match(/(?<![\w-])xyz-[\w-]+/g) ?? []));
  const isNeeded = (name: string): boolean =>
    !isVariable(name) || ((read.has(name) || outside.reads(name)) && (set.has(name) || outside.sets(name)));

  return mapRules(rules, (rule) => {
    const [keyword, name] = rule.prelude.split(' ') as [string, string];
    if (keyword === '@keyframes' && !played.has(name)) return;
    if (keyword === '@property' && !isNeeded(name)) return;
    // In Chromium, stating this initial value costs a tenth of an animation's start.
    const isIdle = (name: string, value: string): boolean =>
      name === 'animation-composition' && value === 'replace' && !keyword.startsWith('0%');
    return {
      ...rule,
      declarations: rule.declarations.filter(([name, value]) => isNeeded(name) && !isIdle(name, value)),
    };
  });
}

export function specialise(rules: Rule[], outside: Outside): Rule[] {
  const next = dropUnused(substitute(rules, outside), outside);
  return print(next) === print(rules) ? rules : specialise(next, outside);
}
