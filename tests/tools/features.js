// The CSS, DOM and JavaScript features in what we ship, with their entries in MDN's compatibility data.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import browserslist from 'browserslist';
import postcss from 'postcss';
import typescript from 'typescript';

const { api, css, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

const MDN_NAMES = { ios_saf: 'safari_ios' };

const BROWSERS = browserslist().map((entry) => {
  const [name, version] = entry.split(' ');
  return { name: MDN_NAMES[name] ?? name, version: parseFloat(version) };
});

const isSupported = ({ __compat }) =>
  BROWSERS.every(({ name, version }) =>
    [__compat.support[name]]
      .flat()
      .some(
        ({ version_added: added, version_removed: removed, flags, prefix, alternative_name: alias }) =>
          !flags &&
          !prefix &&
          !alias &&
          parseFloat(`${added}`.replace('≤', '')) <= version &&
          !(parseFloat(removed) <= version),
      ),
  );

const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

const selectorsIn = (text) => matches(text, /:([a-z][a-z-]+)/g).map((name) => [`:${name}`, css.selectors[name]]);

function declared(property, value) {
  const functionOf = (name) =>
    css.types[name] ?? css.types['easing-function'][`${name}-function`] ?? css.properties[property]?.[name];
  return [
    [property, css.properties[property]],
    ...matches(value, /([a-z][a-z-]+)\(/g).map((name) => [`${name}()`, functionOf(name)]),
    ...matches(value, /([a-z][a-z-]+)/g).map((word) => [`${property}: ${word}`, css.properties[property]?.[word]]),
  ];
}

export function featuresOfSheet(text) {
  const features = [];
  postcss.parse(text).walk((node) => {
    if (node.type === 'rule') features.push(...selectorsIn(node.selector));
    if (node.type === 'atrule') features.push([`@${node.name}`, css['at-rules'][node.name]]);
    if (node.type === 'decl') features.push(...declared(node.prop, node.value));
  });
  return features;
}

/** A string in a script may be a selector, declarations or the name of an event. */
const featuresOfString = (text) => [
  ...selectorsIn(text),
  ...[...text.matchAll(/([a-z][a-z-]+):([^;]*)/g)].flatMap(([, property, value]) => declared(property, value)),
  [
    `${text} event`,
    ['Window', 'Element', 'HTMLElement', 'Document'].map((owner) => api[owner][`${text}_event`]).find(Boolean),
  ],
];

/** The names under which the data may list the members of a type. */
function ownersOf(type) {
  const parts = type.isUnionOrIntersection() ? type.types : (type.getBaseTypes() ?? []);
  return [type.symbol?.name.replace(/^Readonly|Constructor$/, ''), ...parts.flatMap(ownersOf)];
}

function featuresOfName(node, checker) {
  const { parent, text } = node;
  const isBound = typescript.isBindingElement(parent) && typescript.isObjectBindingPattern(parent.parent);
  const holder = isBound
    ? parent.parent
    : typescript.isPropertyAccessExpression(parent) && parent.name === node && parent.expression;
  if (!holder) {
    const symbol = checker.getSymbolAtLocation(node);
    const isGlobal = symbol?.valueDeclaration?.getSourceFile().fileName.includes('/typescript/lib/');
    return isGlobal && !typescript.isTypeReferenceNode(parent)
      ? [[text, api[text] ?? api.Window[text] ?? javascript.builtins[text]]]
      : [];
  }
  const owners = ownersOf(checker.getApparentType(checker.getTypeAtLocation(holder).getNonNullableType()));
  return owners.map((owner) => [`${owner}.${text}`, (api[owner] ?? javascript.builtins[owner])?.[text]]);
}

/** It reads the source, whose types tell which object a name belongs to. */
export function featuresOfScripts() {
  const { config } = typescript.readConfigFile('tsconfig.json', typescript.sys.readFile);
  const { fileNames, options } = typescript.parseJsonConfigFileContent(config, typescript.sys, '.');
  const program = typescript.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const features = [];
  const visit = (node) => {
    if (typescript.isTypeNode(node)) return;
    if (typescript.isIdentifier(node)) features.push(...featuresOfName(node, checker));
    if (typescript.isStringLiteralLike(node) || typescript.isTemplateLiteralToken(node))
      features.push(...featuresOfString(node.text));
    node.forEachChild(visit);
  };
  for (const name of fileNames) visit(program.getSourceFile(name));
  return features;
}

export const shippedSheets = () =>
  readdirSync('dist')
    .filter((name) => name.endsWith('.css'))
    .map((name) => readFileSync(`dist/${name}`, 'utf8'));

/** The names of those that some browser of our `browserslist` lacks. */
export const tooNew = (features) =>
  [...new Set(features.filter(([, data]) => data?.__compat && !isSupported(data)).map(([name]) => name))].sort();
