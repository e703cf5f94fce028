// The steps of the command: build once, or again on each change.
import { resolve } from 'node:path';
import { inspect } from 'node:util';
import type { FSWatcher } from 'chokidar';
import { createBuilder, type Builder } from '../builder.js';
import { findContent } from '../files/find.js';
import type { XyzOptions } from '../options.js';
import type { Request } from './arguments.js';
import { optionsFor, SITE_CONTENT } from './config.js';
import { minify, writeSheet } from './output.js';
import { watchContent } from './watch.js';

export const say = (message: string): void => console.error(`xyz: ${message.replace(/^xyz: /, '')}`);

export const sayError = (error: unknown): void => say(error instanceof Error ? error.message : String(error));

const count = (number: number, unit: string): string =>
  `${number.toLocaleString('en')} ${unit}${number === 1 ? '' : 's'}`;

const noMatch = (pattern: string): string =>
  `${pattern === SITE_CONTENT[0] ? 'there is no source file' : `"${pattern}" matches no file`} in ${process.cwd()}. Check the folder and the globs.`;

interface Job {
  options: XyzOptions;
  /** It is never strict itself, so that its problems can be told apart. */
  builder: Builder;
}

const jobFor = (options: XyzOptions): Job => ({ options, builder: createBuilder({ ...options, strict: false }) });

/** Throws before anything is written. A glob may run empty in a later build, when its last file has been deleted. */
function build({ options, builder }: Job, request: Request, isFirst: boolean): void {
  const start = performance.now();
  const { css, files, warnings: all } = builder(process.cwd(), '');
  // The output may be the only stylesheet that a glob has.
  const coversOutput = (pattern: string): boolean =>
    files.length > 0 && findContent(process.cwd(), [pattern]).mayInclude(resolve(request.output!));
  const warnings = all.filter(({ pattern }) => !(pattern && request.output && coversOutput(pattern)));
  const unmatched = warnings.find(({ pattern }) => pattern);
  if (unmatched && (isFirst || files.length === 0)) throw new Error(noMatch(unmatched.pattern!));
  for (const { message, pattern } of warnings) say(pattern ? noMatch(pattern) : message);
  if (options.strict && warnings.length > 0) {
    throw new Error(`nothing was written, as a strict build allows no warning. Mend the ${warnings.length} above.`);
  }

  const sheet = request.minify ? minify(css) : css;
  if (request.output) writeSheet(request.output, sheet);
  else process.stdout.write(sheet);
  const time = Math.round(performance.now() - start);
  say(
    `${count(files.length, 'file')}, ${count(Buffer.byteLength(sheet), 'byte')} to ${request.output ?? 'standard output'} in ${time} ms`,
  );
}

export async function buildOnce(request: Request): Promise<void> {
  build(jobFor(await optionsFor(request)), request, true);
}

/** Wrong options end it at the start. After that, no error does. */
export async function keepBuilding(request: Request): Promise<void> {
  let job: Job;
  let watcher: FSWatcher | undefined;
  let queue = Promise.resolve();

  async function followOptions(): Promise<void> {
    const options = await optionsFor(request);
    const textOf = (value: XyzOptions): string => inspect(value, { depth: null, maxArrayLength: null });
    if (watcher && textOf(options) === textOf(job.options)) return;
    job = jobFor(options);
    await watcher?.close();
    watcher = await watchContent(findContent(process.cwd(), options.content!), request.config, {
      onChange,
      onError: sayError,
    });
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
