// Reads a project's files, and keeps what it found, so that a rebuild reads only those that have changed.
import { closeSync, fstatSync, openSync, statSync, type Stats } from 'node:fs';
import { relative } from 'node:path';
import type { Problem } from './diagnose.js';
import { isBinary, readText } from './files/read.js';
import type { Lexicon } from './lexicon.js';
import { scan, type ScannedFile } from './scan/index.js';

/** `root` is where the paths in messages start. `unsaved` has texts to scan in place of their files. */
export type Scanner = (
  files: Set<string>,
  root: string,
  unsaved?: Map<string, string>,
) => { scanned: ScannedFile[]; problems: Problem[] };

/** In ms. A file this fresh could change again without a new time stamp, on a file system with a coarse clock. */
const SETTLING_TIME = 2000;

const versionOf = ({ size, mtimeMs, ctimeMs }: Stats): string => `${size} ${mtimeMs} ${ctimeMs}`;

export function createScanner(lexicon: Lexicon, maxFileSize = 20_000_000): Scanner {
  const cache = new Map<string, { version: string; scanned: ScannedFile }>();

  function scanFile(path: string): ScannedFile {
    const cached = cache.get(path);
    if (cached && cached.version === versionOf(statSync(path))) return cached.scanned;
    const file = openSync(path, 'r');
    try {
      return scanOpenFile(path, file);
    } finally {
      closeSync(file);
    }
  }

  function scanOpenFile(path: string, file: number): ScannedFile {
    const stats = fstatSync(file);
    const { size, mtimeMs } = stats;
    if (size > maxFileSize && !isBinary(file)) {
      throw new Error(
        `its ${size} bytes are over the limit of ${maxFileSize}. Leave it out of "content", or raise "maxFileSize"`,
      );
    }
    const text = size > maxFileSize ? undefined : readText(file, size);
    const scanned = scan(text ?? '', path, lexicon);
    if (Date.now() - mtimeMs > SETTLING_TIME) cache.set(path, { version: versionOf(stats), scanned });
    return scanned;
  }

  return (files, root, unsaved) => {
    for (const path of cache.keys()) if (!files.has(path)) cache.delete(path);
    const scanned: ScannedFile[] = [];
    const problems: Problem[] = [];
    for (const file of files) {
      try {
        const text = unsaved?.get(file);
        scanned.push(text === undefined ? scanFile(file) : scan(text, file, lexicon));
      } catch (error) {
        // An editor may have replaced it since it was listed, and the watcher will say so.
        if ((error as NodeJS.ErrnoException).code === 'ENOENT') continue;
        problems.push({ message: `${relative(root, file)} was not scanned: ${(error as Error).message}.`, file });
      }
    }
    return { scanned, problems };
  };
}
