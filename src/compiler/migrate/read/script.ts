// Reading JavaScript, TypeScript and JSX.
import { parse, type ParserPlugin } from '@babel/parser';
import type { JSXAttribute, JSXOpeningElement, Node, Program } from '@babel/types';
import { SAMPLE_TAGS } from './tags.js';
import type { Attribute, Range, Tag } from './types.js';

export const rangeOf = (node: Node): Range => ({ start: node.start!, end: node.end! });

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

/** Calls `visit` for each node, with its ancestors from the nearest outwards. Return `'skip'` to leave its children out. */
export function walk(
  node: Node,
  visit: (node: Node, ancestors: Node[]) => 'skip' | void,
  ancestors: Node[] = [],
): void {
  if (visit(node, ancestors) === 'skip') return;
  const line = [node, ...ancestors];
  for (const child of Object.values(node).flat()) if (isNode(child)) walk(child, visit, line);
}

/** The text of a string, or of a template literal that has no expressions. */
export function stringOf(node?: Node | null): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0]!.value.raw;
}

function pluginsFor(language: string): ParserPlugin[] {
  if (/^[cm]?ts$/.test(language)) return ['typescript', 'decorators-legacy'];
  return [language === 'tsx' ? 'typescript' : 'flow', 'jsx', 'decorators-legacy'];
}

/** Throws on a syntax error. `language` is a file extension. The offsets count from the start of `text`. */
export const parseScript = (text: string, { start, end }: Range, language: string): Program =>
  parse(text.slice(start, end), {
    sourceType: 'unambiguous',
    startIndex: start,
    attachComment: false,
    errorRecovery: true,
    allowReturnOutsideFunction: true,
    allowAwaitOutsideFunction: true,
    plugins: pluginsFor(language),
  }).program;

function toAttribute(node: JSXAttribute, text: string): Attribute {
  const writtenName = text.slice(node.name.start!, node.name.end!);
  const name = writtenName === 'className' ? 'class' : writtenName;
  const common = { ...rangeOf(node), name, writtenName, quote: '', isBound: false };
  if (!node.value) return { ...common, value: 'true', valueStart: node.end! };
  const value = node.value.type === 'JSXExpressionContainer' ? node.value.expression : node.value;
  const source = text.slice(value.start!, value.end!);
  if (stringOf(value) === undefined) {
    return { ...common, value: source, valueStart: value.start!, isBound: !/^(\d+|true|false)$/.test(source) };
  }
  return {
    ...common,
    value: source.slice(1, -1),
    valueStart: value.start! + 1,
    quote: source.startsWith("'") ? "'" : '"',
  };
}

const toTag = (node: JSXOpeningElement, text: string): Tag => ({
  ...rangeOf(node),
  name: text.slice(node.name.start!, node.name.end!),
  attributes: node.attributes.flatMap((each) => (each.type === 'JSXAttribute' ? toAttribute(each, text) : [])),
  syntax: 'jsx',
});

const isSample = (node: Node): boolean =>
  node.type === 'JSXElement' &&
  node.openingElement.name.type === 'JSXIdentifier' &&
  SAMPLE_TAGS.includes(node.openingElement.name.name);

/** As in `{ animate__bounce: isNew }` and `element.dataset.aos`. */
const LIVE_NAME = /^animate__\w+$|\bdataset\.(aos|wow)\w*$/;

/** The JSX tags of a script, and the strings and names that could hold a class or an attribute. */
export function readScript(program: Program, text: string): { tags: Tag[]; live: Range[] } {
  const tags: Tag[] = [];
  const live: Range[] = [];
  walk(program, (node, [parent]) => {
    if (parent && isSample(parent) && node.type !== 'JSXOpeningElement') return 'skip';
    if (node.type === 'JSXOpeningElement') tags.push(toTag(node, text));
    const isName = node.type === 'Identifier' || node.type === 'MemberExpression';
    const isLiveName = isName && LIVE_NAME.test(text.slice(Math.max(node.start!, node.end! - 40), node.end!));
    if (isLiveName || ['StringLiteral', 'TemplateElement', 'JSXIdentifier'].includes(node.type)) {
      live.push(rangeOf(node));
    }
  });
  return { tags, live };
}
