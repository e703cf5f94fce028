// Hearing of changes to a project's files.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { watch, type FSWatcher } from 'chokidar';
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

/** Resolves once every change will be heard. */
export async function watchContent(
  content: Content,
  config: string | undefined,
  listeners: Listeners,
): Promise<FSWatcher> {
  const configPath = config && resolve(config);
  const sources = [...content.sources, ...(configPath ? [{ pattern: '', dir: configPath, glob: '' }] : [])];
  const isWatched = (path: string): boolean =>
    path === configPath || (content.isAllowed(path) && sources.some((source) => leadsTo(source, path)));
  const watcher = watch([...new Set(sources.map(({ dir }) => startOf(dir)))], {
    ignored: (path) => !isWatched(resolve(path)),
    ignoreInitial: true,
    ignorePermissionErrors: true,
  });
  let timer: NodeJS.Timeout;
  watcher.on('error', listeners.onError).on('all', (_, path) => {
    if (path !== configPath && !content.mayInclude(path)) return;
    clearTimeout(timer);
    timer = setTimeout(listeners.onChange, QUIET_TIME);
  });
  await once(watcher, 'ready');
  return watcher;
}
