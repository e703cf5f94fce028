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
  if (Object.hasOwn(Object(options) as object, 'output')) {
    throw new Error(`${file} cannot name the output. Give it with -o.`);
  }
  checkOptions(options);
  return options as XyzOptions;
}

/** Globs replace the config's `content`, and the safelists add up. */
export async function optionsFor({ config, globs, output, safelist, strict }: Request): Promise<XyzOptions> {
  if (output && (/[\\/]$/.test(output) || statSync(output, { throwIfNoEntry: false })?.isDirectory())) {
    throw new Error(`"${output}" is a folder. Give -o a file, such as ${join(output, 'xyz.css')}.`);
  }
  const options = config ? await loadConfig(config) : {};
  const isIncluding = (glob: string): boolean => !glob.startsWith('!');
  // A shell that expands `*.css` names the output too.
  const own = globs.filter((glob) => !output || resolve(glob) !== resolve(output));
  const base = own.some(isIncluding) ? [] : (options.content ?? SITE_CONTENT);
  return {
    ...options,
    content: [...base, ...own, ...(output ? [`!${resolve(output)}`] : [])],
    safelist: [...(options.safelist ?? []).map(toEntry), ...safelist],
    strict: strict ?? options.strict,
  };
}
