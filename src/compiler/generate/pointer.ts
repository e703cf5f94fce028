// The rules for hover and press, for the words that a project has.
import { POINTER_KINDS, POINTER_STATES } from '../../vocabulary/tables.generated.js';
import { followsPointer } from '../../vocabulary/token.js';
import { mapCalls, splitList } from './calls.js';
import { mapRules, type Rule } from './rules.js';
import { POINTER } from './sheets.generated.js';
import { selectorOf, type Meaning } from './tokens.js';

const PLACEHOLDER = new RegExp(`^\\[(${POINTER_STATES.join('|')})-\\w+\\]`);

export function pointerRules(meanings: Meaning[]): Rule[] {
  const subjects = meanings.flatMap(({ word, tokens }) =>
    tokens
      .filter(followsPointer)
      .map(({ mode, utility }) => ({ placeholder: `[${mode}-${POINTER_KINDS[utility]}]`, selector: selectorOf(word) })),
  );

  return mapRules(POINTER, (rule) => {
    let canMatch = true;
    const prelude = mapCalls(rule.prelude, (name, inside) => {
      if (!PLACEHOLDER.test(inside)) return `${name}(${inside})`;
      const placeholders = splitList(inside);
      const matching = subjects.filter(({ placeholder }) => placeholders.includes(placeholder));
      canMatch &&= matching.length > 0;
      return `${name}(${[...new Set(matching.map(({ selector }) => selector))].join(', ')})`;
    });
    return canMatch ? { ...rule, prelude } : undefined;
  });
}
