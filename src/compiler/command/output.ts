// Putting the sheet on disk.
import { mkdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** A sheet is generated nearly as short as it can be. This changes only declarations, as a selector may hold `0.5`. */
export const minify = (css: string): string =>
  css
    .replaceAll('\n', '')
    .replace(/\{[^{}]*\}/g, (block) => block.replace(/(?<=[:,( ]-?)0(?=\.\d)| (?=!important)/g, ''));

function isSomeoneElses(path: string, text: string): boolean {
  if (/--_xyz-|xyz~=/.test(text)) return false;
  return !/\.css$/i.test(path) || /\{[^}]*:|@import|Theme Name:/.test(text);
}

/** A server or watcher never sees half a file, as a finished one is renamed into its place. */
function replaceFile(path: string, css: string): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) {
    // Such as /dev/null, which must not be replaced.
    writeFileSync(path, css);
    return;
  }
  const target = old ? realpathSync(path) : path;
  const oldText = old && readFileSync(target, 'utf8');
  if (oldText === css) return;
  if (oldText && isSomeoneElses(path, oldText)) throw new Error('it holds something else, which would be lost');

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
