// Which files belong to a project.
import { statSync, type Stats } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { convertPathToPattern, globSync, isDynamicPattern } from 'tinyglobby';

const MARKUP = 'html,htm,xhtml,svg,md,mdx,markdown,vue,svelte,astro,marko,riot';
const SCRIPTS = 'js,jsx,mjs,cjs,ts,tsx,mts,cts,gjs,gts';
const TEMPLATES =
  'php,phtml,twig,liquid,njk,nunjucks,jinja,jinja2,j2,hbs,handlebars,mustache,ejs,eta,edge,pug,haml,slim,erb,eex,heex,cshtml,razor,jsp,tmpl,gohtml,templ,tpl';
const STYLES = 'css,pcss,postcss,scss,sass,less,styl';
const DATA = 'json,yaml,yml,toml';

export const DEFAULT_CONTENT = [
  `**/*.{${[MARKUP, SCRIPTS, TEMPLATES, STYLES, DATA].join()}}`,
  '!{dist,build,out,coverage,vendor}/**',
  '!**/{package,package-lock,pnpm-lock}.{json,yaml}',
];

const STYLESHEET = new RegExp(`\\.(${STYLES.replaceAll(',', '|')})$`);

export const isStylesheet = (path: string): boolean => STYLESHEET.test(path);

/** A pattern, split into the folder that it starts in and the rest. With no rest, `dir` is a single file. */
export interface Source {
  pattern: string;
  dir: string;
  glob: string;
}

export interface Content {
  sources: Source[];
  filesOf(source: Source): string[];
  /** Whether no `!` pattern leaves a file or folder out. */
  isAllowed(path: string): boolean;
  /** Whether a file, which may be new, could be one of them. */
  mayInclude(path: string): boolean;
}

export const toPosix = (path: string): string => path.replaceAll(sep, '/');

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    // Missing, or no possible path.
  }
}

/** What exists on disk is taken as it is, even if it looks like a glob, as `app/[id]/page.jsx` does. */
function toSource(root: string, pattern: string): Source {
  // A folder that does not exist yet can be told by its slash.
  const segments = toPosix(pattern)
    .replace(/(?<=[^/])\/$/, '/**/*')
    .split('/');
  // An absolute pattern starts with an empty segment.
  const pathOf = (count: number): string => resolve(root, segments.slice(0, count).join('/') || (count > 0 ? '/' : ''));
  const whole = statOf(pathOf(segments.length));
  if (whole) return { pattern, dir: pathOf(segments.length), glob: whole.isDirectory() ? '**/*' : '' };
  let count = 0;
  // A missing folder counts too, or a typo would have all that is around it watched.
  const isFolder = (index: number): boolean =>
    !isDynamicPattern(segments[index]!) || statOf(pathOf(index + 1)) !== undefined;
  while (count < segments.length - 1 && isFolder(count)) count++;
  // A folder such as `(shop)` is a route group, and no pattern.
  const glob = segments.slice(count).map((segment) => segment.replace(/^\(([^|]*)\)$/, '\\($1\\)'));
  return { pattern, dir: pathOf(count), glob: glob.join('/') };
}

/** Braces with a slash in them stand for different folders, so each choice becomes a pattern of its own. */
function choicesOf(pattern: string): string[] {
  const braces = [...pattern.matchAll(/\{((?:[^{}]|\{[^{}]*\})*)\}/g)].find(
    ([, inside]) => /\//.test(inside!) && inside!.includes(','),
  );
  if (!braces) return [pattern];
  const [before, after] = [pattern.slice(0, braces.index), pattern.slice(braces.index + braces[0].length)];
  return braces[1]!.split(/,(?![^{]*\})/).flatMap((choice) => choicesOf(before + choice + after));
}

const toSources = (root: string, pattern: string): Source[] =>
  choicesOf(pattern).map((choice) => ({ ...toSource(root, choice), pattern }));

const toGlob = ({ dir, glob }: Source): string => convertPathToPattern(dir).replace(/\/$/, '') + (glob && `/${glob}`);

export function findContent(root: string, patterns: string[]): Content {
  const sources = patterns.filter((pattern) => !pattern.startsWith('!')).flatMap((pattern) => toSources(root, pattern));
  const excluded = patterns
    .filter((pattern) => pattern.startsWith('!'))
    .flatMap((pattern) => toSources(root, pattern.slice(1)))
    .flatMap((source) => [toGlob(source), `${toGlob(source)}/**`]);
  const isExcluded = picomatch(excluded, { dot: true });
  const isAllowed = (path: string): boolean => !isExcluded(toPosix(path));

  return {
    sources,
    isAllowed,
    filesOf({ dir, glob }) {
      if (!glob) return statOf(dir) ? [dir].filter(isAllowed) : [];
      // To scan a package, start the pattern inside it.
      const ignore = glob.includes('node_modules') ? [] : ['**/node_modules/**'];
      return globSync(glob, { cwd: dir, ignore, expandDirectories: false })
        .map((path) => join(dir, path))
        .filter(isAllowed);
    },
    mayInclude: (path) => isAllowed(path) && picomatch.isMatch(toPosix(path), sources.map(toGlob)),
  };
}
