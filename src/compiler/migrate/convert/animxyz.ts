// Moving the imports of AnimXYZ's components and Sass over to ours.
import { dirname } from 'node:path';
import { insertion, separatorAt } from '../lines.js';
import { importLike, type Reference } from '../links/references.js';
import type { Obstacle, Plan } from '../plan.js';
import { versionOf } from '../read/packages.js';
import type { Project } from '../read/project.js';
import { walk } from '../read/script.js';
import { attributeOf } from '../read/tags.js';
import type { Source, Tag } from '../read/types.js';
import { ANIMXYZ_BINDINGS, APPEAR_VISIBLE, MISSING_PROPS, REACT_MODE } from '../table/index.js';
import { SASS_ENTRY, SHARED_EXPORTS, type Binding } from '../table/index.js';
import { endOfName } from './attributes.js';

const KEEP_THEM = 'They keep working with the new stylesheet.';

/** Up to version 4, each of these means webpack 4, which does not read the `exports` of a package. */
const WEBPACK_4_TOOLS = ['webpack', 'react-scripts', '@vue/cli-service'];

/** The local name of each thing that a file imports, by its exported name. */
function importedNames({ script, start }: Reference): Map<string, string> {
  const names = new Map<string, string>();
  walk(script!.program, (node) => {
    if (node.type !== 'ImportDeclaration' || node.start !== start) return;
    for (const each of node.specifiers) {
      if (each.type === 'ImportNamespaceSpecifier') {
        for (const name of SHARED_EXPORTS) names.set(name, `${each.local.name}.${name}`);
      } else if (each.type === 'ImportSpecifier' && each.imported.type === 'Identifier') {
        names.set(each.imported.name, each.local.name);
      }
    }
  });
  return names;
}

function tagsOf(reference: Reference, component: string): Tag[] {
  const name = importedNames(reference).get(component) ?? component;
  return reference.source.tags.filter((tag) => tag.name === name);
}

function obstacleFor(reference: Reference, binding?: Binding): Obstacle | undefined {
  const { form, url, source } = reference;
  if (source.whyLocked) {
    return { problem: `this file was not changed because ${source.whyLocked}`, suggestion: KEEP_THEM };
  }
  if (form !== 'import') {
    return { problem: "AnimXYZ's components are loaded here without a plain import", suggestion: KEEP_THEM };
  }
  if (!binding) {
    return { problem: `${url} has no equivalent, as our components need Vue 3.4 or later`, suggestion: KEEP_THEM };
  }
  const [major, minor] = versionOf(binding.framework, dirname(source.path)) ?? binding.minimum;
  const [neededMajor, neededMinor] = binding.minimum;
  if (major < neededMajor || (major === neededMajor && minor < neededMinor)) {
    const problem = `the project has ${binding.framework} ${major}.${minor}, and our components need ${binding.minimum.join('.')}`;
    return { problem, suggestion: `AnimXYZ's components stay. ${KEEP_THEM}` };
  }
  if (WEBPACK_4_TOOLS.some((name) => (versionOf(name, dirname(source.path))?.[0] ?? Infinity) <= 4)) {
    return { problem: 'the project uses webpack 4, which cannot import our components', suggestion: KEEP_THEM };
  }
  const unknown = [...importedNames(reference).keys()].find((name) => !SHARED_EXPORTS.includes(name));
  if (unknown) return { problem: `xyz-motion does not export ${unknown}`, suggestion: 'Remove that import.' };
  const tags = binding.framework === 'react' ? SHARED_EXPORTS.flatMap((name) => tagsOf(reference, name)) : [];
  const prop = MISSING_PROPS.find((name) => tags.some((tag) => attributeOf(tag, name)));
  if (prop) {
    return {
      problem: `a transition in this file has the prop "${prop}", which our components do not have`,
      suggestion: 'Render the child or leave it out to switch it, and use "duration" for a time limit.',
    };
  }
}

/** It goes first, so that a spread of props can still override it. */
function addProp(plan: Plan, source: Source, tag: Tag, name: string, code: string): void {
  if (attributeOf(tag, name)) return;
  const separator = tag.attributes[0] ? separatorAt(source.text, tag.attributes[0].start) : ' ';
  plan.edit(source, insertion(endOfName(tag), separator + code));
}

function keepReactDefaults(plan: Plan, reference: Reference): void {
  const { source } = reference;
  for (const tag of tagsOf(reference, 'XyzTransition')) addProp(plan, source, tag, 'mode', `mode="${REACT_MODE}"`);
  for (const tag of tagsOf(reference, 'XyzTransitionGroup')) addProp(plan, source, tag, 'glide', 'glide={false}');
}

/** Vue's plugin registers the components for the whole app, so any file may use them. */
function keepVueDefaults(plan: Plan, sources: Source[]): void {
  for (const source of sources.filter(({ whyLocked }) => !whyLocked)) {
    const groups = source.tags.filter(
      ({ name, syntax }) => syntax === 'html' && /^xyz-?transition-?group$/i.test(name),
    );
    for (const tag of groups) addProp(plan, source, tag, 'glide', ':glide="false"');
  }
}

/** Returns the imports of ours that it has added. */
export function convertComponents(plan: Plan, { sources }: Project, references: Reference[]): Set<string> {
  const added = new Set<string>();
  for (const reference of references.filter(({ asset }) => asset.library === 'AnimXYZ components')) {
    const { source, urlRange } = reference;
    const binding = ANIMXYZ_BINDINGS[reference.url];
    const obstacle = obstacleFor(reference, binding);
    if (obstacle) {
      plan.note(source, reference.start, obstacle, ['AnimXYZ components']);
      continue;
    }
    const { entry, framework } = binding!;
    plan.edit(source, { ...urlRange, text: entry });
    plan.count('AnimXYZ components', source);
    if (framework === 'react') keepReactDefaults(plan, reference);
    else if (!added.has(entry)) keepVueDefaults(plan, sources);
    added.add(entry);

    const users = framework === 'react' ? [source] : sources;
    if (users.some(({ text }) => APPEAR_VISIBLE.test(text))) {
      const part = 'xyz-motion/parts/reveal';
      plan.edit(
        source,
        insertion(reference.end, separatorAt(source.text, reference.start) + importLike(reference, part)),
      );
      added.add(part);
    }
  }
  return added;
}

/** In Sass, a path without `.css` loads the mixins. */
export const isSassApi = ({ asset, form, url, source }: Reference): boolean =>
  asset.library === 'AnimXYZ' &&
  form === 'css' &&
  !url.endsWith('.css') &&
  !/\.(css|pcss|less)$/.test(source.name) &&
  (/\.s[ac]ss$/.test(source.name) || /lang=["']?s[ac]ss/.test(source.text));

export function convertSass(plan: Plan, reference: Reference): void {
  const { source, url, urlRange, start, end } = reference;
  const statement = source.text.slice(start, end);
  plan.edit(source, { ...urlRange, text: SASS_ENTRY });
  plan.count('AnimXYZ', source);
  // `@use` names a module after the end of its path.
  if (statement.startsWith('@use') && !/['"]\s+as\s/.test(statement)) {
    const namespace = url
      .split('/')
      .at(-1)!
      .replace(/^_|\.scss$/g, '');
    plan.edit(source, insertion(urlRange.end + 1, ` as ${namespace}`));
  }
}
