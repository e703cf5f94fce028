// From the command line and its config file to the options of a build.
import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DEFAULT_CONTENT } from '../files/find.js';
import type { XyzOptions } from '../options.js';
import { toEntry, type Request } from './arguments.js';
import { CONFIG_NAMES, loadConfig } from './config-file.js';

/** A site with no bundler has markup in server code too, and other folders that are not its source. */
export const SITE_CONTENT = [
  DEFAULT_CONTENT[0]!.replace('{', '{py,rb,webc,shtml,inc,'),
  ...DEFAULT_CONTENT.slice(1),
  '!{_site,tmp,staticfiles}/**',
  '!**/site-packages/**',
];

export const configOf = ({ config }: Request): string | undefined =>
  config ?? CONFIG_NAMES.find((name) => existsSync(name));

function checkTargets({ output, script }: Request): void {
  for (const [path, flag, example] of [
    [output, '-o', 'xyz.css'],
    [script, '--script', 'xyz.js'],
  ]) {
    if (path && (/[\\/]$/.test(path) || (existsSync(path) && statSync(path).isDirectory()))) {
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
  const config = configOf(request);
  const { globs, safelist, strict } = request;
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
