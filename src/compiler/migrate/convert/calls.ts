// Finding the code that drives AOS or WOW, and telling the statements that can simply go from those that cannot.
import type { Node } from '@babel/types';
import type { Reference } from '../links/references.js';
import type { Obstacle } from '../plan.js';
import { contains } from '../read/blank.js';
import { rangeOf, walk } from '../read/script.js';
import type { Range, Script, Source } from '../read/types.js';
import { momentOf, type Moment } from './moment.js';
import { readOptions, type Options } from './options.js';

export type ScriptLibrary = 'AOS' | 'WOW.js';

/** A statement, or the body of an arrow function, that does nothing but drive the library. */
export interface Driver extends Range {
  /** Whether it stands in a list of statements. If not, an empty block must take its place. */
  isInList: boolean;
  /** When the library starts, if it is started here. */
  starts?: Moment;
}

export interface Usage {
  library: ScriptLibrary;
  source: Source;
  script: Script;
  /** Whether the script imports the library. If not, it uses a global. */
  isImported: boolean;
  drivers: Driver[];
  /** One entry for each place that configures the library. */
  settings: { offset: number; result: { options: Options } | Obstacle }[];
  /** The offsets of any other use. */
  strays: number[];
}

const GLOBALS: Record<ScriptLibrary, string> = { AOS: 'AOS', 'WOW.js': 'WOW' };
const METHOD = /^(init|refresh|refreshHard|sync)$/;

const propertyOf = (node: Node): string | undefined =>
  'property' in node && node.property.type === 'Identifier' ? node.property.name : undefined;

const isCall = (node: Node): node is Extract<Node, { callee: unknown; arguments: unknown }> => 'arguments' in node;

/** The name that an expression starts with: `AOS` in `window.AOS.init()`, and `WOW` in `new WOW().init()`. */
function rootOf(node?: Node | null): string | undefined {
  if (!node) return;
  if (node.type === 'Identifier') return node.name;
  if (isCall(node)) return rootOf(node.callee);
  if (!('property' in node) || !('object' in node)) return;
  const root = rootOf(node.object);
  return root === 'window' && node.object.type === 'Identifier' ? propertyOf(node) : root;
}

/** For `var wow = new WOW()` and `wow = new WOW()`. */
function assignmentIn(node: Node): { target: Node; value?: Node | null } | undefined {
  if (node.type === 'AssignmentExpression') return { target: node.left, value: node.right };
  if (node.type === 'VariableDeclaration' && node.declarations.length === 1) {
    return { target: node.declarations[0]!.id, value: node.declarations[0]!.init };
  }
}

/** The names of the library, and of the variables that hold an instance of it. */
function namesIn({ program }: Script, given: string[]): Set<string | undefined> {
  const names = new Set<string | undefined>(given);
  walk(program, (node) => {
    const { target, value } = assignmentIn(node) ?? {};
    if (value?.type === 'NewExpression' && names.has(rootOf(value))) names.add(rootOf(target));
  });
  names.delete(undefined);
  return names;
}

function createDriverTest(names: Set<string | undefined>, text: string): (node: Node) => boolean {
  const isMethod = (node?: Node): boolean =>
    Boolean(node && METHOD.test(propertyOf(node) ?? '') && names.has(rootOf(node)));
  /** As in `if (window.AOS)` or `if ($('.wow').length)`. */
  const onlyLooksForLibrary = (test: Node): boolean => {
    const code = text.slice(test.start!, test.end!);
    return /aos|wow/i.test(code) && !/width|mobile|agent|media/i.test(code);
  };

  /** As in `if (typeof AOS === 'undefined') return;`. Once the library is gone, it would stop the rest of its function. */
  const isGuard = (node: Node): boolean =>
    /^if\s*\(\s*(!\s*(window\.)?(AOS|WOW)|typeof (window\.)?(AOS|WOW)\s*===?\s*.undefined.)\s*\)[\s{]*return\b[\s;}]*$/.test(
      text.slice(node.start!, node.end!),
    );

  return function isDriver(node): boolean {
    if (node.type === 'IfStatement' && isGuard(node)) return true;
    if (node.type === 'ExpressionStatement') return isDriver(node.expression);
    if (node.type === 'BlockStatement') return node.body.length > 0 && node.body.every(isDriver);
    if (node.type === 'IfStatement') {
      return !node.alternate && onlyLooksForLibrary(node.test) && isDriver(node.consequent);
    }
    if (node.type === 'LogicalExpression') {
      return node.operator === '&&' && onlyLooksForLibrary(node.left) && isDriver(node.right);
    }
    if (isCall(node)) {
      const isListener = /^(addEventListener|on)$/.test(propertyOf(node.callee) ?? rootOf(node.callee) ?? '');
      return isMethod(node.callee) || (isListener && isMethod(node.arguments[1]));
    }
    const { value } = assignmentIn(node) ?? {};
    return value?.type === 'NewExpression' && names.has(rootOf(value));
  };
}

const UNDER_CONDITION: Obstacle = {
  problem: 'the library starts only under a condition',
  suggestion:
    'Remove the condition and run the command again. To turn motion off on phones, add the word max-md:still.',
};

/** Whether an `if` in the same function decides that the call runs. */
function isUnderCondition(ancestors: Node[], driver?: Driver): boolean {
  const end = ancestors.findIndex(({ type }) => /Function|Method/.test(type));
  return ancestors
    .slice(0, end < 0 ? undefined : end)
    .some((node) => /^(If|Conditional|Logical|Switch)/.test(node.type) && !(driver && contains(driver, node.start!)));
}

export function findUsage(library: ScriptLibrary, source: Source, script: Script, references: Reference[]): Usage {
  const { text } = source;
  const imports = references.filter((each) => each.script === script && each.asset.library === library);
  const imported = imports.flatMap(({ locals }) => locals ?? []);
  const names = namesIn(script, [GLOBALS[library], ...imported]);
  const isDriver = createDriverTest(names, text);
  const usage: Usage = {
    library,
    source,
    script,
    isImported: imported.length > 0,
    drivers: [],
    settings: [],
    strays: [],
  };

  walk(script.program, (node, ancestors) => {
    const [parent] = ancestors;
    if (imports.some((each) => each.start === node.start && each.end === node.end && node.type !== 'Program')) {
      return 'skip';
    }
    let driver = usage.drivers.find((each) => contains(each, node.start!));
    const isStatement = /Statement|Declaration/.test(node.type) && node.type !== 'BlockStatement';
    const isArrowBody = parent?.type === 'ArrowFunctionExpression' && parent.body === node && !('directives' in node);
    if (!driver && (isStatement || isArrowBody) && !/^(Export|For)/.test(parent!.type) && isDriver(node)) {
      driver = { ...rangeOf(node), isInList: parent!.type === 'Program' || parent!.type === 'BlockStatement' };
      usage.drivers.push(driver);
    }

    const isKey = parent && 'key' in parent && parent.key === node && !('shorthand' in parent && parent.shorthand);
    if (!driver && node.type === 'Identifier' && names.has(node.name) && !isKey) usage.strays.push(node.start!);

    if (!names.has(rootOf(node))) return;
    const isInit =
      propertyOf(isCall(node) ? node.callee : node) === 'init' && !(isCall(parent!) && parent.callee === node);
    const configures = library === 'AOS' ? isInit : node.type === 'NewExpression';
    if (configures) {
      const options = readOptions(isCall(node) ? node.arguments[0] : undefined, text);
      usage.settings.push({
        offset: node.start!,
        result: isUnderCondition(ancestors, driver) ? UNDER_CONDITION : options,
      });
    }
    if (isInit && driver) driver.starts = isCall(node) ? momentOf(ancestors, script.program, text) : 'load';
  });
  return usage;
}
