// From options to a sheet: all that the plugins and the command do alike.
import { checkOptions } from './check-options.js';
import { diagnose, type Problem } from './diagnose.js';
import { DEFAULT_CONTENT, findContent, isStylesheet, type Content } from './files/find.js';
import { wordsThatFlow } from './flow/index.js';
import { generate } from './generate/index.js';
import { usedWords } from './generate/usage.js';
import { createLexicon } from './lexicon.js';
import type { XyzOptions } from './options.js';
import { findingsOfSafelist } from './safelist.js';
import { mergeFindings, noFindings } from './scan/findings.js';
import { findNames } from './scan/names.js';
import { createScanner } from './scanner.js';
import { usedFeatures } from './script/choose.js';
import { explain } from './why.js';

export interface Build {
  css: string;
  /** Under `strict`, there are none: all problems make up the `failure`, with which the build must stop. */
  warnings: Problem[];
  failure?: string;
  files: string[];
  content: Content;
  /** What the project uses of the script. */
  features: Set<string>;
  /** Says what has kept a word, class, variable or part, one place to a line. */
  explain: (name: string) => string[];
}

/** `hostCss` is the sheet that holds `@xyz`, whose variables count wherever it came from. */
export type Builder = (root: string, hostCss: string, defaultExclusions?: string[]) => Build;

function listFiles(content: Content, root: string, options: XyzOptions): { files: Set<string>; problems: Problem[] } {
  const problems: Problem[] = [];
  const patterns = new Set(content.sources.map(({ pattern }) => pattern));
  const matches = [...patterns].flatMap((pattern) => {
    const files = content.sources
      .filter((source) => source.pattern === pattern)
      .flatMap((source) => content.filesOf(source));
    const lack = options.content ? `"${pattern}" matches no file` : 'there is no source file';
    if (files.length === 0) problems.push({ message: `${lack} in ${root}. Check the option "content".`, pattern });
    return files;
  });
  if (matches.length > 0 && !options.safelist?.length && matches.every(isStylesheet)) {
    problems.push({ message: 'only stylesheets were scanned. Add your markup and scripts to the option "content".' });
  }
  return { files: new Set(matches.sort()), problems };
}

/** With no file and no safelist, the sheet would be empty, and take the place of a good one. */
function judge(
  problems: Problem[],
  { strict, safelist }: XyzOptions,
  files: Set<string>,
): Pick<Build, 'warnings' | 'failure'> {
  const isFatal = strict || (files.size === 0 && !safelist?.length);
  if (!isFatal || problems.length === 0) return { warnings: problems };
  return { warnings: [], failure: problems.map(({ message }) => message).join('\n') };
}

/**
 * Throws on bad options. `hasOwnScript` says that a script is made from the build's `features` too.
 * `unsaved` has texts to scan in place of their files.
 */
export function createBuilder(options: XyzOptions, hasOwnScript = false, unsaved?: Map<string, string>): Builder {
  checkOptions(options);
  const lexicon = createLexicon(options);
  const safelisted = findingsOfSafelist(options.safelist ?? [], lexicon);
  const scanFiles = createScanner(lexicon, options.maxFileSize);

  return (root, hostCss, defaultExclusions = []) => {
    const content = findContent(root, options.content ?? [...DEFAULT_CONTENT, ...defaultExclusions]);
    const listed = listFiles(content, root, options);
    const { scanned, problems } = scanFiles(listed.files, root, unsaved);
    const host = noFindings();
    findNames(hostCss, host);

    const flowing = wordsThatFlow(scanned, lexicon);
    const findings = mergeFindings([...scanned.map((file) => file.findings), safelisted, host]);
    for (const words of flowing.values()) for (const [word, offset] of words) findings.words.set(word, offset);
    const words = usedWords(findings, lexicon);
    const features = new Set([...usedFeatures(findings, words, lexicon), ...safelisted.features.keys()]);
    const typos = diagnose(scanned, [...lexicon.named.keys(), ...findings.ownTokens], root);
    return {
      css: generate(findings, words, lexicon, hasOwnScript),
      ...judge([...listed.problems, ...problems, ...typos], options, listed.files),
      features,
      explain: (name) => explain(name, { root, scanned, flowing, safelisted, words, features, lexicon }),
      files: [...listed.files],
      content,
    };
  };
}
