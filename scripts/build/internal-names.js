// Finds the property names that only our own code uses, so that the minifier may shorten them.
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import typescript from 'typescript';

const read = (path) => readFileSync(path, 'utf8');
const matchesIn = (paths, pattern) => paths.flatMap((path) => read(path).match(pattern) ?? []);

/** Users write the members of these, and scripts of different releases meet in those of the page. */
const PUBLIC = /(Options|Config|Props|Spring|Page|PartQueue)$/;

/** The objects that the core hands to a part, and a part to a component. */
const HANDED_ON = ['LINKS', 'engine'];

/** The interfaces of a file, and its objects that are handed on. */
function shapesIn(path) {
  const { statements } = typescript.createSourceFile(path, read(path), typescript.ScriptTarget.Latest);
  return statements.flatMap((statement) => {
    const [variable] = statement.declarationList?.declarations ?? [];
    if (HANDED_ON.includes(variable?.name.text)) return { name: '', members: variable.initializer.properties ?? [] };
    return typescript.isInterfaceDeclaration(statement)
      ? { name: statement.name.text, members: statement.members }
      : [];
  });
}

const membersOf = (shapes) => shapes.flatMap(({ members }) => members.flatMap(({ name }) => name?.text ?? []));

export function findInternalNames() {
  const sources = globSync('src/runtime/**/*.ts');
  const shapes = sources.flatMap(shapesIn);
  const reserved = new Set([
    ...membersOf(shapes.filter(({ name }) => PUBLIC.test(name))),
    ...matchesIn(globSync('node_modules/typescript/lib/lib.{dom,es*}.d.ts'), /\w+(?=\??[:(<])/g),
    // A name in a string may be used as a key, which the minifier cannot follow.
    ...matchesIn(sources, /(?<=')\w+(?=')/g),
  ]);
  return [...new Set(membersOf(shapes))].filter((name) => !reserved.has(name)).sort();
}
