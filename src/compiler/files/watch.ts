// Which folders a watcher may be given.
import nodePath, { join, relative, sep } from 'node:path';
import type { Source } from './find.js';

/** On Windows, the way to another drive is an absolute path. */
export function isInside(folder: string, path: string, paths = nodePath): boolean {
  const way = paths.relative(folder, path);
  return way.split(paths.sep)[0] !== '..' && !paths.isAbsolute(way);
}

/**
 * webpack ignores the glob, and watches all below a folder. The project's own folder also holds the output and the
 * caches, so that each build would start the next. In its place come those below it that have a scanned file.
 */
export function watchableParts({ dir, glob }: Source, files: string[]): Pick<Source, 'dir' | 'glob'>[] {
  if (!glob) return [];
  if (!isInside(dir, process.cwd())) return [{ dir, glob }];
  const paths = files.filter((file) => isInside(dir, file)).map((file) => relative(dir, file).split(sep));
  const folders = new Set(paths.filter((segments) => segments.length > 1).map(([first]) => join(dir, first!)));
  const rest = glob.startsWith('**') ? glob : glob.slice(glob.indexOf('/') + 1);
  return [...folders].flatMap((folder) => watchableParts({ pattern: '', dir: folder, glob: rest }, files));
}
