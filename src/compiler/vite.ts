import { dirname, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin, ResolvedConfig } from 'vite';
import type { XyzOptions } from './options.js';
import { createBuilder, describeAll, type Build } from './project.js';
import { STAND_IN } from './stand-in.js';

/** Comments and strings come first, so that the at-rule or its stand-in is not seen inside them. */
const AT_RULE =
  /\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(@xyz(?![\w-])\s*(?:;|(?=\})|$|())|(?<![\w.#-])xyz-sheet\s*\{[^}]*\})/g;
const STYLESHEET = /\.(css|pcss|postcss|scss|sass|less|styl|stylus)($|\?)/;
const NOT_AS_CSS = /[?&](raw|url)\b/;

const hasAtRule = (css: string): boolean =>
  (css.includes('@xyz') || css.includes(STAND_IN)) && [...css.matchAll(AT_RULE)].some(([, atRule]) => atRule);

function replaceAtRule(css: string, replacement: string): { code: string; map: null } {
  const code = css.replace(AT_RULE, (match, atRule?: string, stray?: string) => {
    if (stray != null) throw new Error('xyz: write "@xyz;" with its semicolon, and nothing between the two.');
    return atRule ? replacement : match;
  });
  return { code, map: null };
}

/** This file is dist/compiler/vite.js, so the full sheets lie one folder up. */
const fullSheets = (): string => dirname(dirname(fileURLToPath(import.meta.url)));

/** Replaces `@xyz;`, and an import of the full stylesheet, with the part of it that the project uses. */
export default function xyz(options: XyzOptions = {}): Plugin[] {
  const build = createBuilder(options);
  /** For each environment, the modules that hold the sheet, with their own CSS and what was last made for them. */
  const hostsByEnvironment: Record<string, Map<string, [hostCss: string, Build]>> = {};
  let config: ResolvedConfig;
  let reported = '';

  const outcome = ({ css, problems }: Build): string => css + (options.strict ? describeAll(problems) : '');

  const outDir = (): string => resolve(config.root, config.build.outDir);

  /** Folders show new files too. One that holds the output cannot be watched, or each build would start the next. */
  const watchable = (files: string[]): Set<string> =>
    new Set([...files, ...files.map(dirname).filter((folder) => relative(folder, outDir()).startsWith('..'))]);

  function rebuild(hostCss: string): Build {
    const output = relative(config.root, outDir());
    const result = build(config.root, hostCss, output && !output.startsWith('..') ? [`!${output}/**`] : []);
    const report = describeAll(result.problems);
    if (!options.strict && report != reported) {
      for (const { message } of result.problems) config.logger.warn(`[xyz-motion] ${message}`);
    }
    reported = report;
    return result;
  }

  const prepare: Plugin = {
    name: 'xyz-motion:prepare',
    enforce: 'pre',
    load(id) {
      const [, path, data] = /^([^?]*)\/xyz(-data)?(?:\.min)?\.css(?:$|\?)/.exec(id) ?? [];
      if (!path || NOT_AS_CSS.test(id) || resolve(path) != fullSheets()) return;
      return data ? '/* data-xyz */ @xyz;' : '@xyz;';
    },
    transform: {
      order: 'pre',
      handler: (code, id) =>
        /\.css($|\?)/.test(id) && !NOT_AS_CSS.test(id) && hasAtRule(code)
          ? replaceAtRule(code, `${STAND_IN}{--here:1}`)
          : null,
    },
  };

  // It runs after Vite's own CSS step, and so sees what `@import` and Sass have brought in.
  const onDemand: Plugin = {
    name: 'xyz-motion',
    configResolved: (resolved) => void (config = resolved),

    transform(code, id) {
      if (!STYLESHEET.test(id) || NOT_AS_CSS.test(id)) return;
      const hosts = (hostsByEnvironment[this.environment.name] ??= new Map());
      hosts.delete(id);
      if (!hasAtRule(code)) return;
      const result = rebuild(code);
      hosts.set(id, [code, result]);
      if (config.build.watch) for (const path of watchable(result.files)) this.addWatchFile(path);
      if (options.strict && result.problems[0]) this.error(describeAll(result.problems));
      return replaceAtRule(code, result.css);
    },

    // Content outside the root is not watched otherwise.
    configureServer({ watcher }) {
      if (options.content) watcher.add(build(config.root, '').content.sources.map(({ dir }) => dir));
    },

    async hotUpdate({ file }) {
      const { name, moduleGraph, hot } = this.environment;
      for (const [id, [hostCss, last]] of [...(hostsByEnvironment[name] ?? [])]) {
        if (!last.content.mayInclude(file) || outcome(rebuild(hostCss)) == outcome(last)) continue;
        const module = moduleGraph.getModuleById(id);
        if (module) await this.environment.reloadModule(module);
        // The page cannot swap a sheet that is inside it, nor one that failed to load.
        if (id.includes('html-proxy') || (options.strict && last.problems[0])) hot.send({ type: 'full-reload' });
      }
    },

    generateBundle() {
      if (this.environment.name != 'client' || Object.values(hostsByEnvironment).some(({ size }) => size)) return;
      config.logger.warn(
        `[xyz-motion] nothing asks for the sheet. Write "@xyz;" in a stylesheet, or import 'xyz-motion/xyz.css' in a script.`,
      );
    },
  };

  return [prepare, onDemand];
}
