// When a call runs. A site with a preloader starts its library late, and our reveals must wait as long.
import type { Node, Program } from '@babel/types';
import { walk } from '../read/script.js';

/** `'now'` is as soon as the markup is there, and `'later'` is at a time that only the script knows. */
export type Moment = 'now' | 'load' | 'later';

const IN_ORDER: Moment[] = ['now', 'load', 'later'];

const WAITS_FOR_LOAD = /\(\s*['"]load['"]|\.load\($|onload\s*=/;
const WAITS_FOR_MARKUP =
  /DOMContentLoaded|turbo(links)?:load|astro:page-load|\.ready\(|^(\$|jQuery)\($|(use(Layout)?Effect|on(Mount|Mounted|NuxtReady)|defineNuxtPlugin|\$effect)\($/;

const isFunction = (node: Node): boolean => /Function|Method/.test(node.type);

export const earliest = (moments: Moment[]): Moment => IN_ORDER.find((each) => moments.includes(each)) ?? 'now';

function nameOf(func: Node, parent?: Node): Node | undefined {
  if (func.type === 'FunctionDeclaration') return func.id ?? undefined;
  if (parent?.type === 'VariableDeclarator') return parent.id;
}

/** When a function runs that is handed to something, as in `addEventListener('load', start)`. */
function momentOfCallback(callback: Node, [receiver]: Node[], text: string): Moment {
  if (receiver?.type !== 'CallExpression' && receiver?.type !== 'AssignmentExpression') return 'now';
  if (receiver.type === 'CallExpression' && receiver.callee === callback) return 'now';
  const before = text.slice(receiver.start!, callback.start!).trim();
  if (WAITS_FOR_LOAD.test(before)) return 'load';
  return WAITS_FOR_MARKUP.test(before) ? 'now' : 'later';
}

/** `ancestors` are those of the call, from the nearest outwards. */
export function momentOf(ancestors: Node[], program: Program, text: string, visiting: Node[] = []): Moment {
  const index = ancestors.findIndex(isFunction);
  const func = ancestors[index];
  if (!func) return 'now';
  if (visiting.includes(func)) return 'later';

  const momentAt = (use: Node, around: Node[]): Moment => {
    const moments = [momentOfCallback(use, around, text), momentOf(around, program, text, [...visiting, func])];
    return IN_ORDER.findLast((each) => moments.includes(each))!;
  };
  const around = ancestors.slice(index + 1);
  const name = nameOf(func, around[0]);
  if (name?.type !== 'Identifier') return momentAt(func, around);

  const moments: Moment[] = [];
  walk(program, (node, line) => {
    const isUse = node.type === 'Identifier' && node.name === name.name && node !== name;
    if (isUse && line[0]?.type !== 'UnaryExpression') moments.push(momentAt(node, line));
  });
  return earliest(moments);
}
