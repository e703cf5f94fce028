// Putting the stylesheet and the script on disk.
import { randomUUID } from 'node:crypto';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { isOurScript } from '../script/banner.js';

/** A sheet is generated nearly as short as it can be. This changes only declarations, as a selector may hold `0.5`. */
export const minify = (css: string): string =>
  css
    .replaceAll('\n', '')
    .replace(/\{[^{}]*\}/g, (block) => block.replace(/(?<=[:,( ]-?)0(?=\.\d)| (?=!important)/g, ''));

export interface Output {
  kind: 'sheet' | 'script';
  path: string;
  text: string;
}

function isSomeoneElses({ kind, path }: Output, oldText: string): boolean {
  if (kind === 'script') return oldText.trim() !== '' && !isOurScript(oldText);
  if (/--_xyz-|xyz~=/.test(oldText) && !isOurScript(oldText)) return false;
  return !/\.css$/i.test(path) || /\{[^}]*:|@import|Theme Name:/.test(oldText);
}

/** A finished file beside its target, which only has to be renamed. So a server or watcher never sees half a file. */
export interface Draft {
  commit(): void;
  discard(): void;
}

export function writeDraft(output: Output): Draft | undefined {
  const { path, text } = output;
  const old = statSync(path, { throwIfNoEntry: false });
  // Such as /dev/null, which must not be replaced.
  if (old && !old.isFile()) return { commit: () => writeFileSync(path, text), discard() {} };
  const target = old ? realpathSync(path) : path;
  const oldText = old && readFileSync(target, 'utf8');
  if (oldText === text) return;
  if (oldText && isSomeoneElses(output, oldText)) throw new Error('it holds something else, which would be lost');

  mkdirSync(dirname(target), { recursive: true });
  return draftFor(target, text, old?.mode);
}

export function draftFor(target: string, text: string | Buffer, mode?: number): Draft {
  const draft = join(dirname(target), `.xyz-${randomUUID()}.tmp`);
  const discard = (): void => {
    if (existsSync(draft)) rmSync(draft);
  };
  try {
    writeFileSync(draft, text, { mode });
    // The umask may have taken some permissions away.
    if (mode !== undefined) chmodSync(draft, mode);
  } catch (error) {
    discard();
    throw error;
  }
  return { commit: () => renameSync(draft, target), discard };
}

/** The system's own message would name the draft, which the user has never heard of. */
export const reasonOf = ({ errno, message }: NodeJS.ErrnoException): string =>
  (errno && getSystemErrorMap().get(errno)?.[1]) || message;

function explained<Result>({ kind, path }: Output, step: () => Result): Result {
  try {
    return step();
  } catch (cause) {
    const flag = kind === 'script' ? '--script' : '-o';
    throw new Error(
      `${path} was not written: ${reasonOf(cause as NodeJS.ErrnoException)}. Give ${flag} another file.`,
      { cause },
    );
  }
}

/** If one file cannot be written, none is changed, so that the stylesheet and the script always match. */
export function writeOutputs(outputs: Output[]): void {
  const drafts = new Map<Output, Draft | undefined>();
  try {
    for (const output of outputs) {
      drafts.set(
        output,
        explained(output, () => writeDraft(output)),
      );
    }
    for (const [output, draft] of drafts) explained(output, () => draft?.commit());
  } finally {
    for (const draft of drafts.values()) draft?.discard();
  }
}
