// The steps of the command: build once, or again on each change.
import { inspect } from 'node:util';
import { gzipSync } from 'node:zlib';
import { PARTS } from '../../vocabulary/parts.js';
import { createBuilder, type Builder } from '../builder.js';
import { findContent } from '../files/find.js';
import type { XyzOptions } from '../options.js';
import { BUTTONS } from '../scan/features.js';
import type { Request } from './arguments.js';
import { CONFIG_NAMES } from './config-file.js';
import { configOf, optionsFor, SITE_CONTENT, targetsOf } from './config.js';
import { minify, writeOutputs, type Output } from './output.js';
import { watchContent, type Watcher } from './watch.js';

export const say = (message: string): void => console.error(`xyz: ${message.replace(/^xyz: /, '')}`);

export const sayError = (error: unknown): void => say(error instanceof Error ? error.message : String(error));

export const count = (number: number, unit: string): string =>
  `${number.toLocaleString('en')} ${unit}${number === 1 ? '' : 's'}`;

const noMatch = (pattern: string): string =>
  `${pattern === SITE_CONTENT[0] ? 'there is no source file' : `"${pattern}" matches no file`} in ${process.cwd()}. Check the folder and the globs.`;

const sizeOf = (text: string): string => count(Buffer.byteLength(text), 'byte');

export const gzipped = (text: string): number => gzipSync(text, { level: 9 }).length;

export const kilobytes = (size: number): string => `${(size / 1000).toFixed(1)} kB`;

const gzippedSizeOf = ({ path, text }: Output): string => `${path} is ${kilobytes(gzipped(text))}`;

function describeFeatures(features: Set<string>): string {
  const parts = Object.keys(PARTS).filter((name) => features.has(name));
  const calls = [...features].filter((name) => !parts.includes(name)).sort();
  const ofCore = calls.map((name) => (name === BUTTONS ? 'toggle buttons' : name)).join(', ');
  const ofParts = parts.length > 0 ? `the ${parts.length > 1 ? 'parts' : 'part'} ${parts.join(', ')}` : 'no parts';
  return ofCore ? `${ofCore} and ${ofParts}` : ofParts;
}

interface Job {
  options: XyzOptions;
  /** It is never strict itself, so that its problems can be told apart. */
  builder: Builder;
}

const jobFor = (options: XyzOptions, { script }: Request): Job => ({
  options,
  builder: createBuilder({ ...options, strict: false }, script !== undefined),
});

/** Throws before anything is written. A glob may run empty in a later build, when its last file has been deleted. */
async function build({ options, builder }: Job, request: Request, isFirst: boolean): Promise<void> {
  const start = performance.now();
  const { css, files, features, explain, warnings: all } = builder(process.cwd(), '');
  // The output may be the only stylesheet that a glob has.
  const coversOutput = (pattern: string): boolean =>
    files.length > 0 && targetsOf(request).some((path) => findContent(process.cwd(), [pattern]).mayInclude(path));
  const warnings = all.filter(({ pattern }) => !(pattern && coversOutput(pattern)));
  const unmatched = warnings.find(({ pattern }) => pattern);
  if (unmatched && isFirst) throw new Error(noMatch(unmatched.pattern!));
  if (files.length === 0) throw new Error(noMatch(options.content!.find((glob) => !glob.startsWith('!'))!));
  for (const { message, pattern } of warnings) say(pattern ? noMatch(pattern) : message);
  if (options.strict && warnings.length > 0) {
    throw new Error(`nothing was written, as a strict build allows no warning. Fix the ${warnings.length} above.`);
  }

  const { output, script, why } = request;
  const sheet = request.minify ? minify(css) : css;
  const outputs: Output[] = output ? [{ kind: 'sheet', path: output, text: sheet }] : [];
  // The minifier is large, so it is loaded only when it is needed.
  const code = script ? (await import('../script/index.js')).makeScript(features) : '';
  if (script) outputs.push({ kind: 'script', path: script, text: code });
  writeOutputs(outputs);

  if (why) console.log(explain(why).join('\n'));
  else if (!output) process.stdout.write(sheet);
  const time = Math.round(performance.now() - start);
  if (output || !why) {
    say(`${count(files.length, 'file')}, ${sizeOf(sheet)} to ${output ?? 'standard output'} in ${time} ms`);
  }
  if (isFirst && !request.config && configOf(request)) say(`used the options in ${configOf(request)}`);
  if (script) say(`${sizeOf(code)} to ${script}, with ${describeFeatures(features)}`);
  if (request.minify && outputs.length > 0) say(`gzipped: ${outputs.map(gzippedSizeOf).join(', ')}`);
}

export async function buildOnce(request: Request): Promise<void> {
  await build(jobFor(await optionsFor(request), request), request, true);
}

/** Wrong options end it at the start. After that, no error does. */
export async function keepBuilding(request: Request): Promise<void> {
  let job: Job;
  let watcher: Watcher | undefined;
  let queue = Promise.resolve();

  async function followOptions(): Promise<void> {
    const options = await optionsFor(request);
    const textOf = (value: XyzOptions): string => inspect(value, { depth: null, maxArrayLength: null });
    const isSame = watcher && textOf(options) === textOf(job.options);
    if (isSame && !watcher!.isStale()) return;
    if (!isSame) job = jobFor(options, request);
    await watcher?.close();
    watcher = await watchContent(
      findContent(process.cwd(), options.content!),
      request.config ? [request.config] : CONFIG_NAMES,
      {
        onChange,
        onError: sayError,
      },
    );
  }

  function onChange(): void {
    queue = queue
      .then(followOptions)
      .then(() => build(job, request, false))
      .catch(sayError);
  }

  await followOptions();
  await queue.then(() => build(job, request, true)).catch(sayError);
  say('watching for changes');
}
