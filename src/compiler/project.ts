// One project's scan, kept between builds so that a rebuild reads only what has changed.
import { statSync } from 'node:fs';
import { relative } from 'node:path';
import { checkOptions } from './check-options.js';
import { diagnose, type Problem } from './diagnose.js';
import { DEFAULT_CONTENT, findContent, isStylesheet, type Content } from './files/find.js';
import { isBinary, readText } from './files/read.js';
import { generate } from './generate/index.js';
import { createLexicon } from './lexicon.js';
import type { XyzOptions } from './options.js';
import { findingsOfSafelist } from './safelist.js';
import { mergeFindings, noFindings, type Findings } from './scan/findings.js';
import { scan } from './scan/index.js';
import { findNames } from './scan/names.js';

export interface Build {
  css: string;
  problems: Problem[];
  files: string[];
  content: Content;
}

/** `hostCss` is the sheet that holds `@xyz`, whose variables count wherever it came from. */
export type Builder = (root: string, hostCss: string, defaultExclusions?: string[]) => Build;

/** In ms. A file this fresh could change again without a new time stamp, on a file system with a coarse clock. */
const SETTLING_TIME = 2000;

/** Throws on bad options. */
export function createBuilder(options: XyzOptions): Builder {
  checkOptions(options);
  const { safelist = [], maxFileSize = 20_000_000 } = options;
  const lexicon = createLexicon(options.phrases);
  const listed = findingsOfSafelist(safelist, lexicon);
  const cache = new Map<string, [version: string, Findings]>();

  function scanFile(path: string): Findings {
    const { size, mtimeMs, ctimeMs } = statSync(path);
    const version = `${size} ${mtimeMs} ${ctimeMs}`;
    if (cache.get(path)?.[0] == version) return cache.get(path)![1];
    if (size > maxFileSize && !isBinary(path)) {
      throw new Error(
        `its ${size} bytes are over the limit of ${maxFileSize}. Leave it out of "content", or raise "maxFileSize"`,
      );
    }
    const text = size > maxFileSize ? undefined : readText(path);
    const findings = text ? scan(text, path, lexicon) : noFindings();
    if (Date.now() - mtimeMs > SETTLING_TIME) cache.set(path, [version, findings]);
    return findings;
  }

  return (root, hostCss, defaultExclusions = []) => {
    const content = findContent(root, options.content ?? [...DEFAULT_CONTENT, ...defaultExclusions]);
    const problems: Problem[] = [];
    const matches = content.sources.flatMap((source) => {
      const files = content.filesOf(source);
      const pattern = options.content ? `"${source.pattern}" matches no file` : 'there is no source file';
      if (!files[0]) problems.push({ message: `${pattern} in ${root}. Check the option "content".` });
      return files;
    });
    const files = new Set(matches.sort());
    if (files.size && !safelist[0] && [...files].every(isStylesheet)) {
      problems.push({ message: 'only stylesheets were scanned. Add your markup and scripts to the option "content".' });
    }
    for (const path of cache.keys()) if (!files.has(path)) cache.delete(path);

    const scanned = new Map<string, Findings>();
    for (const file of files) {
      try {
        scanned.set(file, scanFile(file));
      } catch (error) {
        // An editor may have replaced it since it was listed, and the watcher will say so.
        if ((error as NodeJS.ErrnoException).code == 'ENOENT') continue;
        problems.push({ message: `${relative(root, file)} was not scanned: ${(error as Error).message}.`, file });
      }
    }

    const host = noFindings();
    findNames(hostCss, host);
    const findings = mergeFindings([...scanned.values(), listed, host]);
    problems.push(...diagnose(scanned, [...lexicon.named.keys(), ...findings.ownTokens], root));
    return { css: generate(findings, lexicon), problems, files: [...files], content };
  };
}

/** All problems as one error, for `strict`. */
export const describeAll = (problems: Problem[]): string => problems.map(({ message }) => message).join('\n');
