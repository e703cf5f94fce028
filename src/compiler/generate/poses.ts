// Composes the away transform of whole phrases at build time, which spares each element a look-up per variable.
//
// The result is a variable, and not keyframes of its own: a browser restarts an animation whose name changes, so a
// phrase that is changed at run time would replay. A phrase that is not listed, to the letter, falls back to the formula.
import { INHERIT, wordsOf } from '../../vocabulary/token.js';
import type { Declaration } from '../../vocabulary/types.js';
import { INVALID, keepVar, mapVars, varsIn } from './calls.js';
import { fold } from './fold.js';
import { flatten, mapRules, rule, type Rule } from './rules.js';
import type { Outside } from './specialise.js';
import { selectorOf } from './tokens.js';

const TRANSFORM = '--_xyz-transform';

/** A shorter formula is as quick to read as an inherited variable that stands for it. */
const FEWEST_LOOK_UPS = 5;

/** Bounds what poses add to the sheet, and to the matching of each element. */
const MOST_PHRASES = 40;

function compose(formula: string, phrase: string, sheet: Rule[]): string {
  const selectors = new Set(wordsOf(phrase).map(selectorOf));
  const variables = new Map(sheet.flatMap(({ prelude, declarations }) => (selectors.has(prelude) ? declarations : [])));
  return fold(
    mapVars(formula, (name, fallback = INVALID) =>
      // A value with a variable of the user's in it may turn out to be invalid, and then the fallback applies.
      variables.get(name)?.includes('var(') ? keepVar(name, fallback) : (variables.get(name) ?? fallback),
    ),
  );
}

export function resolvePoses(sheet: Rule[], phrases: string[], outside: Outside): Rule[] {
  const declarations = flatten(sheet).flatMap((rule) => rule.declarations);
  const formulas = [...new Set(declarations.flatMap(([name, value]) => (name === TRANSFORM ? value : [])))];
  const fixed = formulas.filter(
    (formula) => varsIn(formula).length > 0 && !varsIn(formula).some((name) => outside.sets(name)),
  );

  // These carry a pose down to the elements in a phrase's context. Modes with the same formula share one.
  const inherited = new Map(
    fixed
      .filter((formula) => varsIn(formula).length >= FEWEST_LOOK_UPS)
      .map((formula, index) => [formula, `--_xyz-pose-${index}`]),
  );
  // Where all modes agree, the element that has the phrase needs no look-up at all.
  const targets = [
    ...inherited,
    ...(formulas.length === 1 ? fixed : []).map((formula) => [formula, TRANSFORM] as const),
  ];
  const whole = phrases.filter((phrase) => !wordsOf(phrase).includes(INHERIT)).slice(0, MOST_PHRASES);
  if (targets.length === 0 || whole.length === 0) return sheet;

  const byPose = new Map<string, Rule>();
  for (const phrase of whole) {
    const poses = targets.map(([formula, name]): Declaration => [name, compose(formula, phrase, sheet)]);
    // As specific as the selector of a nested element.
    const selector = `[xyz="${phrase}"][xyz]`;
    const same = byPose.get(poses.join());
    if (same) same.prelude += `, ${selector}`;
    else byPose.set(poses.join(), rule(selector, poses));
  }

  // `inherit` clears a pose too, as it adds to the variables that the pose was made of.
  const cleared = [...inherited.values()].map((name): Declaration => [name, 'initial']);
  return mapRules([...sheet, rule(':where([xyz])', cleared), ...byPose.values()], (rule) => ({
    ...rule,
    declarations: rule.declarations.map(([name, value]) => [
      name,
      name === TRANSFORM && !rule.prelude.startsWith('[') && inherited.has(value)
        ? keepVar(inherited.get(value)!, value)
        : value,
    ]),
  }));
}
