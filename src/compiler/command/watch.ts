// Hearing of changes to a project's files.
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { watch } from 'chokidar';
import type { Content, Source } from '../files/find.js';
import { isInside } from '../files/watch.js';

/** In ms. An editor or a checkout writes several times in a row. */
const QUIET_TIME = 60;

const nearestFolder = (path: string): string => (existsSync(path) ? path : nearestFolder(dirname(path)));

/** From the folder above, so that one which is deleted and made again is noticed. */
const startOf = (path: string): string => (isInside(path, process.cwd()) ? path : nearestFolder(dirname(path)));

/** A glob enters `node_modules`, or what starts with a dot, only if it names that. */
function leadsTo({ dir, glob }: Source, path: string): boolean {
  if (isInside(path, dir)) return true;
  const isEntered = (name: string): boolean => !/^(\.|node_modules$)/.test(name) || glob.includes(name);
  return isInside(dir, path) && relative(dir, path).split(sep).every(isEntered);
}

interface Listeners {
  onChange: () => void;
  onError: (error: unknown) => void;
}

export interface Watcher {
  /** Whether a folder has gone, or has been made again. A watch does not pass on to a new folder of the same name. */
  isStale(): boolean;
  close(): Promise<void>;
}

function identityOf(folder: string): string {
  const stats = statSync(folder, { throwIfNoEntry: false });
  return stats?.isDirectory() ? `${stats.ino} ${stats.birthtimeMs}` : '';
}

/** Resolves once every change will be heard. */
export async function watchContent(content: Content, configs: string[], listeners: Listeners): Promise<Watcher> {
  const configPaths = configs.map((config) => resolve(config));
  const sources = [...content.sources, ...configPaths.map((dir) => ({ pattern: '', dir, glob: '' }))];
  const isWatched = (path: string): boolean =>
    configPaths.includes(path) || (content.isAllowed(path) && sources.some((source) => leadsTo(source, path)));
  const watcher = watch([...new Set(sources.map(({ dir }) => startOf(dir)))], {
    ignored: (path) => !isWatched(resolve(path)),
    ignoreInitial: true,
    ignorePermissionErrors: true,
  });
  const folders = new Map<string, string>();
  const isStale = (): boolean => [...folders].some(([folder, identity]) => identityOf(folder) !== identity);
  let timer: NodeJS.Timeout;
  let hasChanged = false;

  function onQuiet(): void {
    if (hasChanged || isStale()) listeners.onChange();
    hasChanged = false;
  }

  function waitForQuiet(): void {
    clearTimeout(timer);
    timer = setTimeout(onQuiet, QUIET_TIME);
  }

  watcher.on('error', listeners.onError).on('all', (event, path) => {
    if (event === 'addDir' && !folders.has(path)) folders.set(path, identityOf(path));
    if (!configPaths.includes(path) && !content.mayInclude(path)) return;
    hasChanged = true;
    waitForQuiet();
  });
  // A folder that is replaced quickly may cause no other event.
  watcher.on('raw', (event) => {
    if (event === 'rename' && !hasChanged) waitForQuiet();
  });
  await once(watcher, 'ready');
  for (const folder of Object.keys(watcher.getWatched())) folders.set(folder, identityOf(folder));
  return { isStale, close: () => watcher.close() };
}
