import { existsSync, realpathSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin, ResolvedConfig } from 'vite';
import { fillPlaces, STAND_IN } from './at-rule.js';
import { isInside } from './files/watch.js';
import type { XyzOptions } from './options.js';
import { createBuilder, type Build } from './builder.js';

const STYLESHEET = /\.(css|pcss|postcss|scss|sass|less|styl|stylus)($|\?)/;
const PLAIN_CSS = /\.css($|\?)/;
const NOT_AS_CSS = /[?&](raw|url)\b/;
const FULL_SHEET = /^(?<folder>[^?]*)\/xyz(?<data>-data)?(\.lite)?(\.min)?\.css($|\?)/;

/** A module that holds the sheet. */
interface Host {
  css: string;
  lastBuild: Build;
}

/** This file is in dist/compiler/, so the full sheets lie one folder up. Either path may lead through a link. */
function holdsFullSheets(folder: string): boolean {
  const own = dirname(dirname(fileURLToPath(import.meta.url)));
  return existsSync(folder) && realpathSync(folder) === realpathSync(own);
}

const toResult = (code?: string): { code: string; map: null } | undefined =>
  code === undefined ? undefined : { code, map: null };

/** Runs before other plugins: it turns an import of the full sheet into the at-rule, and that into its stand-in. */
const preparePlugin = (): Plugin => ({
  name: 'xyz-motion:prepare',
  enforce: 'pre',
  load(id) {
    const { folder, data } = FULL_SHEET.exec(id)?.groups ?? {};
    if (!folder || NOT_AS_CSS.test(id) || !holdsFullSheets(folder)) return;
    // The comment tells the scan which attribute is meant.
    return data ? '/* data-xyz */ @xyz;' : '@xyz;';
  },
  transform: {
    order: 'pre',
    handler(code, id) {
      if (PLAIN_CSS.test(id) && !NOT_AS_CSS.test(id)) return toResult(fillPlaces(code, () => STAND_IN));
    },
  },
});

/** Runs after Vite's own CSS step, and so sees what `@import` and Sass have brought in. */
function sheetPlugin(options: XyzOptions): Plugin {
  const builder = createBuilder(options);
  const hostsByEnvironment: Record<string, Map<string, Host>> = {};
  let config: ResolvedConfig;
  let reported = '';

  const outDir = (): string => resolve(config.root, config.build.outDir);

  /** Folders show new files too. One that holds the output cannot be watched, or each build would start the next. */
  const watchable = (files: string[]): Set<string> =>
    new Set([...files, ...files.map(dirname).filter((folder) => !isInside(folder, outDir()))]);

  function rebuild(hostCss: string): Build {
    const output = relative(config.root, outDir());
    const build = builder(config.root, hostCss, output && isInside(config.root, outDir()) ? [`!${output}/**`] : []);
    const messages = build.warnings.map(({ message }) => `[xyz-motion] ${message}`);
    if (messages.join() !== reported) for (const message of messages) config.logger.warn(message);
    reported = messages.join();
    return build;
  }

  function isOutdated({ css, lastBuild }: Host, changedFile: string): boolean {
    if (!lastBuild.content.mayInclude(changedFile)) return false;
    const build = rebuild(css);
    return build.css !== lastBuild.css || build.failure !== lastBuild.failure;
  }

  return {
    name: 'xyz-motion',
    configResolved(resolved) {
      if (!('environments' in resolved)) {
        throw new Error('xyz: xyz-motion/vite needs Vite 6 or later. Upgrade Vite, or use xyz-motion/postcss.');
      }
      config = resolved;
    },

    transform(css, id) {
      if (!STYLESHEET.test(id) || NOT_AS_CSS.test(id)) return;
      hostsByEnvironment[this.environment.name] ??= new Map();
      const hosts = hostsByEnvironment[this.environment.name]!;
      hosts.delete(id);
      const makeSheet = (): string => {
        const build = rebuild(css);
        hosts.set(id, { css, lastBuild: build });
        if (config.build.watch) for (const path of watchable(build.files)) this.addWatchFile(path);
        if (build.failure) this.error(build.failure);
        return build.css;
      };
      return toResult(fillPlaces(css, makeSheet));
    },

    // Content outside the root is not watched otherwise.
    configureServer({ watcher }) {
      if (options.content) watcher.add(builder(config.root, '').content.sources.map(({ dir }) => dir));
    },

    async hotUpdate({ file }) {
      const { name, moduleGraph, hot } = this.environment;
      for (const [id, host] of [...(hostsByEnvironment[name] ?? [])]) {
        if (!isOutdated(host, file)) continue;
        const module = moduleGraph.getModuleById(id);
        if (module) await this.environment.reloadModule(module);
        // The page cannot swap a sheet that is inside it, nor one that failed to load.
        if (id.includes('html-proxy') || host.lastBuild.failure) hot.send({ type: 'full-reload' });
      }
    },

    generateBundle() {
      const isUsed = Object.values(hostsByEnvironment).some((hosts) => hosts.size > 0);
      if (isUsed || this.environment.name !== 'client') return;
      config.logger.warn(
        `[xyz-motion] nothing asks for the stylesheet. Write "@xyz;" in a stylesheet, or import 'xyz-motion/xyz.css' in a script.`,
      );
    },
  };
}

/**
 * A Vite plugin that replaces `@xyz;`, and an import of `xyz-motion/xyz.css`, with only the CSS that your project uses.
 *
 * @example
 * export default { plugins: [xyz()] };
 */
export default function xyz(options: XyzOptions = {}): Plugin[] {
  return [preparePlugin(), sheetPlugin(options)];
}
