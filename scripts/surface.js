// The public surface: every name that a user's page or program may depend on.
// Run as a script, it adds new names to the committed list. It never removes one.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as sass from 'sass-embedded';
import typescript from 'typescript';

const LIST = 'public-surface.txt';
const read = (path) => readFileSync(path, 'utf8');

/** Each entry's exports, types included, and the members of its option and prop types. */
function exportsOf(entries) {
  const files = Object.entries(entries).flatMap(([entry, target]) => {
    const types = (target.import ?? (target.require ? target.default : target)).types;
    return types ? [[`xyz-motion${entry.slice(1)}`, types]] : [];
  });
  const program = typescript.createProgram([...files.map(([, file]) => file), 'dist/compiler/options.d.ts'], {
    module: typescript.ModuleKind.NodeNext,
    types: [],
  });
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations }) =>
    declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules'));
  return [...files, ['plugin options', 'dist/compiler/options.d.ts']].flatMap(([entry, file]) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).flatMap((symbol) => {
      const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isOurs);
      return [symbol.name, ...members.map(({ name }) => `${symbol.name}.${name}`)].map((name) => `${entry}: ${name}`);
    }),
  );
}

function sassNames() {
  const names = [];
  sass.compileString(
    `@use 'sass:map'; @use 'sass:meta'; @use 'index' as api;
    @each $kind, $members in ('@include ': meta.module-mixins(api), '@function ': meta.module-functions(api), '$': meta.module-variables(api)) {
      @each $name in map.keys($members) { $_: take($kind + $name); }
    }`,
    { loadPaths: ['scss'], functions: { 'take($name)': ([name]) => (names.push(name.text), sass.sassNull) } },
  );
  return names;
}

/** Puts an entry for each part in place of the pattern for them all. */
export function withEachPart({ './parts/*': pattern, ...others }, partFiles = readdirSync('dist/parts')) {
  const names = partFiles.map((file) => file.replace('.js', ''));
  const entryOf = (name) => [`./parts/${name}`, JSON.parse(JSON.stringify(pattern).replaceAll('*', name))];
  return { ...others, ...Object.fromEntries(names.map(entryOf)) };
}

/** One line per name, such as `token fade`. */
export function currentSurface() {
  const { bin, exports: patterns } = JSON.parse(read('package.json'));
  const partFiles = readdirSync('dist/parts');
  const exports = withEachPart(patterns, partFiles);
  const sheets = ['xyz', 'xyz-triggers'].map((name) => read(`dist/${name}.css`)).join();
  const kinds = {
    attribute: JSON.parse(read('dist/xyz.html-data.json')).globalAttributes.map(({ name }) => name),
    class: sheets.match(/(?<=\.)xyz-[\w-]+/g),
    command: Object.keys(bin),
    entry: Object.keys(exports),
    export: exportsOf(exports),
    file: [...readdirSync('dist'), ...partFiles.map((name) => `parts/${name}`)]
      .filter((name) => name.includes('.'))
      .map((name) => `dist/${name}`),
    flag: execFileSync(process.execPath, [bin['xyz-motion'], '--help'], { encoding: 'utf8' }).match(/--[a-z]+/g),
    keyframes: sheets.match(/(?<=@keyframes )xyz-\w+-keyframes/g),
    sass: sassNames(),
    token: sheets.match(/(?<=\[xyz~="?)[^"\]]+/g),
    // Some are read by the runtime alone.
    variable: (sheets + read('dist/xyz.global.js')).match(/--xyz-[\w-]+/g),
  };
  return [...new Set(Object.entries(kinds).flatMap(([kind, names]) => names.map((name) => `${kind} ${name}`)))];
}

export const listedSurface = () => (existsSync(LIST) ? read(LIST).trim().split('\n') : []);

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(LIST, `${[...new Set([...listedSurface(), ...currentSurface()])].sort().join('\n')}\n`);
}
