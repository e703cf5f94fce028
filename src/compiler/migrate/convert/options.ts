// Reading the options that a script gives to `AOS.init` or `new WOW`.
import type { Node } from '@babel/types';
import { BREAKPOINTS } from '../../../vocabulary/tables.generated.js';
import type { Obstacle } from '../plan.js';
import { stringOf } from '../read/script.js';
import { MASK } from '../read/templates.js';

export type Options = Record<string, string | number | boolean | undefined>;

/** These tune how the libraries watch the page, which our script has no need of. */
const TUNING = /^(debounceDelay|throttleDelay|disableMutationObserver|live|resetAnimation)$/;

/** With any other value, these options do something that we have no equivalent for. */
const ACCEPTED: Record<string, unknown[]> = {
  disable: [true, false, 'phone', 'mobile'],
  startEvent: ['DOMContentLoaded', 'load'],
  useClassNames: [false],
  initClassName: ['aos-init', false],
  animatedClassName: ['aos-animate'],
  animateClass: ['animated', 'animate__animated'],
  scrollContainer: [],
};

const NARROW_WINDOW = /^(?:function\(\)\{return|\(\)=>(?:\{return)?)?\(?(?:window\.)?innerWidth(<=?)(\d+)\)?;?\}?$/;

/** The word for `disable: window.innerWidth < 768`, if the width is one of our breakpoints. */
function stillWordIn(code: string): string | undefined {
  const [, operator, width] = NARROW_WINDOW.exec(code.replace(/\s/g, '')) ?? [];
  const limit = Number(width) + (operator === '<=' ? 1 : 0);
  const name = Object.keys(BREAKPOINTS).find((each) => parseFloat(BREAKPOINTS[each]!) * 16 === limit);
  return name && `max-${name}:still`;
}

function doesNothing(node: Node): boolean {
  if (node.type === 'NullLiteral') return true;
  return 'params' in node && 'body' in node && node.body?.type === 'BlockStatement' && node.body.body.length === 0;
}

function literalOf(node: Node): Options[string] {
  if (node.type === 'NumericLiteral' || node.type === 'BooleanLiteral') return node.value;
  if (node.type === 'UnaryExpression' && node.argument.type === 'NumericLiteral') {
    if (node.operator === '-') return -node.argument.value;
    if (node.operator === '!') return !node.argument.value;
  }
  const text = stringOf(node);
  return text !== undefined && MASK.test(text) ? undefined : text;
}

const unclear = (problem: string): Obstacle => ({
  problem,
  suggestion: 'Write a plain value there, or delete the option, then run the command again.',
});

export function readOptions(node: Node | undefined, text: string): { options: Options } | Obstacle {
  if (!node) return { options: {} };
  if (node.type !== 'ObjectExpression') return unclear('the options are not written in the call');
  const options: Options = {};
  for (const property of node.properties) {
    if (property.type === 'SpreadElement' || property.computed) return unclear('code adds to the options');
    const name = property.key.type === 'Identifier' ? property.key.name : (stringOf(property.key) ?? '');
    const given = property.type === 'ObjectProperty' ? property.value : property;
    if (TUNING.test(name) || doesNothing(given)) continue;

    const stillWord = name === 'disable' ? stillWordIn(text.slice(given.start!, given.end!)) : undefined;
    const value = stillWord ?? literalOf(given);
    if (value === undefined) return unclear(`the option "${name}" is code`);
    if (!stillWord && ACCEPTED[name]?.includes(value) === false) {
      return unclear(`the option ${name}: ${JSON.stringify(value)} has no equivalent`);
    }
    options[name] = value;
  }
  return { options };
}
