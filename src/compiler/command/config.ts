// From the command line and its config file to the options of a build.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkOptions } from '../check-options.js';
import { DEFAULT_CONTENT } from '../files/find.js';
import type { XyzOptions } from '../options.js';
import { toEntry, type Request } from './arguments.js';

/** A site with no bundler has markup in server code too, and other folders that are not its source. */
export const SITE_CONTENT = [
  DEFAULT_CONTENT[0]!.replace('{', '{py,rb,webc,shtml,inc,'),
  ...DEFAULT_CONTENT.slice(1),
  '!{_site,tmp,staticfiles}/**',
  '!**/site-packages/**',
];

/** The flag that names each file that the command writes. */
const FLAG_OF = { output: '-o', script: '--script' };

async function readConfig(file: string): Promise<unknown> {
  const path = resolve(file);
  if (path.endsWith('.json')) return JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
  // Node keeps both kinds of module, and a watcher must see a change.
  const require = createRequire(path);
  delete require.cache[require.resolve(path)];
  return ((await import(`${pathToFileURL(path).href}?${Date.now()}`)) as { default?: unknown }).default;
}

async function loadConfig(file: string): Promise<XyzOptions> {
  if (!existsSync(file)) throw new Error(`there is no config file "${file}". Check the path after --config.`);
  const options = await readConfig(file).catch(({ message }: Error) => {
    throw new Error(`${file} could not be read: ${message.split('\n')[0]}`);
  });
  if (options === undefined) throw new Error(`${file} has no default export. Export an object of options.`);
  for (const [name, flag] of Object.entries(FLAG_OF)) {
    if (Object.hasOwn(Object(options) as object, name)) {
      throw new Error(`${file} cannot name the ${name}. Give it with ${flag}.`);
    }
  }
  checkOptions(options);
  return options as XyzOptions;
}

function checkTargets({ output, script }: Request): void {
  for (const [path, flag, example] of [
    [output, '-o', 'xyz.css'],
    [script, '--script', 'xyz.js'],
  ]) {
    if (path && (/[\\/]$/.test(path) || statSync(path, { throwIfNoEntry: false })?.isDirectory())) {
      throw new Error(`"${path}" is a folder. Give ${flag} a file, such as ${join(path, example!)}.`);
    }
  }
  if (output && script && resolve(output) === resolve(script)) {
    throw new Error(`-o and --script both name "${output}". Give them different files, such as xyz.css and xyz.js.`);
  }
}

/** The full paths of the files that the command writes. */
export const targetsOf = ({ output, script }: Request): string[] =>
  [output, script].flatMap((path) => (path ? resolve(path) : []));

/** Globs replace the config's `content`, and the safelists add up. */
export async function optionsFor(request: Request): Promise<XyzOptions> {
  const { config, globs, safelist, strict } = request;
  const targets = targetsOf(request);
  checkTargets(request);
  const options = config ? await loadConfig(config) : {};
  const isIncluding = (glob: string): boolean => !glob.startsWith('!');
  // A shell that expands `*.css` names the output too.
  const own = globs.filter((glob) => !targets.includes(resolve(glob)));
  const base = own.some(isIncluding) ? [] : (options.content ?? SITE_CONTENT);
  return {
    ...options,
    content: [...base, ...own, ...targets.map((path) => `!${path}`)],
    safelist: [...(options.safelist ?? []).map(toEntry), ...safelist],
    strict: strict ?? options.strict,
  };
}
