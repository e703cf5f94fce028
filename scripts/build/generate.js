// Writes what TypeScript needs to know of the stylesheet, from the Sass that defines it.
import postcss from 'postcss';
import * as sass from 'sass-embedded';
import { writeFormatted } from './formatted.js';
import { toAscii } from './styles.js';

/** Maps become lists of pairs, as an object would reorder the levels that are whole numbers. */
function toJs(value) {
  if (value instanceof sass.SassMap) return [...value.contents].map(([key, entry]) => [key.text, toJs(entry)]);
  if (value instanceof sass.SassList) return [...value.asList].map(toJs).join(value.separator === ',' ? ', ' : ' ');
  // The host prints 3 × 0.1 with its rounding error, as CSS output would not.
  const withoutError = (number) => Number(Number(number).toFixed(10));
  return value instanceof sass.SassString ? value.text : `${value}`.replace(/\d+\.\d{11,}/g, withoutError);
}

function readMap(module, name) {
  let result;
  sass.compileString(`@use '${module}'; $_: take(${module}.$${name});`, {
    loadPaths: ['scss'],
    functions: { 'take($value)': ([value]) => ((result = toJs(value)), sass.sassNull) },
  });
  return result;
}

const mapEntries = (pairs, change) =>
  Object.fromEntries(pairs.map(([name, entry]) => [name, change(Object.fromEntries(entry))]));

const oneLine = (text) => text.replace(/\s+/g, ' ').trim();

const toRules = (container) =>
  container.nodes
    .filter((node) => node.nodes)
    .map((node) => ({
      prelude: oneLine(node.selector ?? `@${node.name} ${node.params}`),
      declarations: node.nodes
        .filter(({ type }) => type === 'decl')
        .map(({ prop, value, important }) => [prop, toAscii(oneLine(value)) + (important ? ' !important' : '')]),
      rules: toRules(node),
    }));

const rulesOf = (module, mixin) =>
  toRules(postcss.parse(sass.compileString(`@use '${module}' as *; @include ${mixin};`, { loadPaths: ['scss'] }).css));

const write = (path, source) =>
  writeFormatted(path, `// Generated from scss/ by \`npm run dist\`: do not edit.\n${source}`);

const json = JSON.stringify;
const union = (names) => names.map((name) => json(name)).join(' | ');

export async function generateSources() {
  const springs = mapEntries(readMap('settings', 'xyz-spring-levels'), ({ tension, friction }) => ({
    tension: Number(tension),
    friction: Number(friction),
  }));
  const modes = readMap('vocabulary', 'all-modes').split(' ');
  const scales = mapEntries(readMap('vocabulary', 'scales'), (scale) => scale);
  const utilities = mapEntries(
    readMap('vocabulary', 'utilities'),
    ({ scale, variables, base, sign, factors, ...rest }) => ({
      ...(!rest.value && { scale }),
      variables: variables.split(' '),
      ...(base && { base: +base }),
      sign: +sign,
      ...(factors && { factors: postcss.list.comma(factors) }),
      ...rest,
      shared: undefined,
      spreads: rest.spreads && true,
    }),
  );
  const breakpoints = Object.fromEntries(readMap('breakpoints', 'widths'));
  const pointerKinds = Object.fromEntries(readMap('pointer', 'utility-kinds'));
  const pointerTokens = readMap('pointer', 'listed').flatMap(([state, byUtility]) =>
    byUtility.flatMap(([name, levels]) => levels.split(' ').map((level) => `${state}-${name}-${level}`)),
  );
  const states = readMap('vocabulary', 'pointer-states').split(' ');
  const tokensWhere = (isWanted) =>
    Object.entries(utilities)
      .filter(([name, utility]) => isWanted(name, utility))
      .flatMap(([name, { scale }]) => [name, ...(scales[scale]?.levels ?? []).map(([level]) => `${name}-${level}`)]);

  await write('src/runtime/values/springs.generated.ts', `\nexport const SPRINGS = ${json(springs)} as const;`);
  await write(
    'src/vocabulary/tables.generated.ts',
    `import type { Scale, Utility } from './types.js';

    export const MODES: string[] = ${json(modes)};

    /** These stand where a mode does, in front of a pose word. */
    export const POINTER_STATES: string[] = ${json(states)};

    /** The utilities that can follow one of them, each with what it changes. */
    export const POINTER_KINDS: Record<string, string> = ${json(pointerKinds)};

    /** Those of their tokens that the full sheet has. */
    export const POINTER_TOKENS: string[] = ${json(pointerTokens)};

    export const BREAKPOINTS: Record<string, string> = ${json(breakpoints)};

    export const SCALES: Record<string, Scale> = ${json(scales)};

    /** In rising precedence. */
    export const UTILITIES: Record<string, Utility> = ${json(utilities)};

    /** The utilities and tokens that give way to a user's own word of the same name. */
    export const YIELDING: string[] = ${json(readMap('vocabulary', 'yielding').split(/,? /))};`,
  );
  await write(
    'src/vocabulary/token-type.generated.ts',
    `\ntype PlainToken = ${union(tokensWhere((_, { spreads }) => !spreads))};

    type PointerToken = ${union(tokensWhere((name) => name in pointerKinds))};

    type Word = PlainToken | \`\${${union(modes)}}-\${PlainToken}\` | \`\${${union(states)}}-\${PointerToken}\`
      | ${union(tokensWhere((_, { spreads }) => spreads))};

    type Breakpoint = ${union(Object.keys(breakpoints))};

    /** Any word with a listed level, such as \`'fade'\`, \`'out-flip-left-50%'\` or \`'md:hover-up-1'\`. */
    export type XyzToken = Word | \`\${'' | 'max-'}\${Breakpoint}:\${Word}\` | 'inherit';`,
  );
  await write(
    'src/compiler/generate/sheets.generated.ts',
    `import type { Rule } from './rules.js';

    export const CORE: Rule[] = ${json(rulesOf('index', 'xyz-core'))};

    /** The rules for hover and press, with attributes such as \`[press-scale]\` in place of the words. */
    export const POINTER: Rule[] = ${json(rulesOf('pointer', 'template'))};`,
  );
}
