// Putting the sheet on disk.
import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** A sheet is generated nearly as short as it can be. This changes only declarations, as a selector may hold `0.5`. */
export const minify = (css: string): string =>
  css
    .replaceAll('\n', '')
    .replace(/\{[^{}]*\}/g, (block) => block.replace(/(?<=[:,( ]-?)0(?=\.\d)| (?=!important)/g, ''));

/** A server or watcher never sees half a file, as a finished one is renamed into its place. */
function replaceFile(path: string, css: string): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const old = statSync(target, { throwIfNoEntry: false });
  if (old && !old.isFile()) {
    // Such as /dev/null, which must not be replaced.
    writeFileSync(target, css);
    return;
  }
  const oldText = old && readFileSync(target, 'utf8');
  if (oldText === css) return;
  if (oldText && !/\.css$/i.test(path) && !oldText.includes('--_xyz-')) throw new Error('it holds something else');

  mkdirSync(dirname(target), { recursive: true });
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  try {
    writeFileSync(draft, css, { mode: old?.mode });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

export function writeSheet(path: string, css: string): void {
  try {
    replaceFile(path, css);
  } catch (cause) {
    throw new Error(`${path} was not written: ${(cause as Error).message}. Give -o another file.`, { cause });
  }
}
