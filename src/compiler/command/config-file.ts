// Reading the config file, with errors that name its line.
import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, fstatSync, openSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { checkOptions } from '../check-options.js';
import { readText } from '../files/read.js';
import { createLexicon } from '../lexicon.js';
import type { XyzOptions } from '../options.js';

/** Without --config, the first of these that exists in the working folder is used. */
export const CONFIG_NAMES = ['json', 'js', 'mjs', 'cjs'].map((extension) => `xyz.config.${extension}`);

/** The flag that names each file that the command writes. */
const FLAG_OF = { output: '-o', script: '--script' };

function textOf(file: string): string {
  const handle = openSync(file, 'r');
  try {
    return readText(handle, fstatSync(handle).size) ?? '';
  } finally {
    closeSync(handle);
  }
}

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

const unreadable = (place: string, reason: string): Error => new Error(`${place} could not be read: ${reason}`);

/** Comments and trailing commas are fine, as in other tools' JSON configs. */
function readJson(file: string): unknown {
  const text = textOf(file);
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  if (!errors[0]) return value;
  const reason = printParseErrorCode(errors[0].error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw unreadable(file, `${reason} on line ${lineAt(text, errors[0].offset)}. Correct the JSON there.`);
}

/** The error of a module with wrong syntax does not say where that is, but Node's own check does. */
function lineOfError(error: Error, file: string): string | undefined {
  const name = basename(file).replace(/\W/g, '\\$&');
  const lineIn = (report = ''): string | undefined => new RegExp(`${name}(?:\\?\\d+)?:(\\d+)`).exec(report)?.[1];
  return lineIn(error.stack) ?? lineIn(spawnSync(process.execPath, ['--check', file], { encoding: 'utf8' }).stderr);
}

async function readModule(file: string): Promise<unknown> {
  const path = resolve(file);
  // Node keeps both kinds of module, and a watcher must see a change.
  const require = createRequire(path);
  delete require.cache[require.resolve(path)];
  try {
    return ((await import(`${pathToFileURL(path).href}?${Date.now()}`)) as { default?: unknown }).default;
  } catch (error) {
    const line = lineOfError(error as Error, file);
    throw unreadable(file, String((error as Error).message).split('\n')[0] + (line ? ` on line ${line}.` : ''));
  }
}

/** Adds the file to a message, and the line of the first word in it that is quoted. */
function located(file: string, message: string): Error {
  const text = textOf(file);
  const offset = text.indexOf(/"([^"]+)"/.exec(message)?.[1] ?? '\0');
  return new Error(`${file}${offset < 0 ? '' : `:${lineAt(text, offset)}`}: ${message.replace(/^xyz: /, '')}`);
}

export async function loadConfig(file: string): Promise<XyzOptions> {
  if (!existsSync(file)) throw new Error(`there is no config file "${file}". Check the path after --config.`);
  const options = /\.jsonc?$/i.test(file) ? readJson(file) : await readModule(file);
  if (options === undefined) throw new Error(`${file} has no default export. Export an object of options.`);
  for (const [name, flag] of Object.entries(FLAG_OF)) {
    if (Object.hasOwn(Object(options) as object, name)) {
      throw new Error(`${file} cannot name the ${name}. Give it with ${flag}.`);
    }
  }
  try {
    checkOptions(options);
    createLexicon(options as XyzOptions);
  } catch (error) {
    throw located(file, (error as Error).message);
  }
  return options as XyzOptions;
}
