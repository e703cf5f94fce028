// Reading the command line.
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { nearest } from '../../vocabulary/nearest.js';

export const HELP = `Usage: xyz-motion [globs…] [options]

Scans your files and builds a stylesheet, and optionally a script, with only the animations
that they use. With no glob, it scans the markup, code and styles in this folder and below it.
Put each glob in quotes. A glob that starts with ! leaves files out.

Build:
  -o, --output <file>    write the stylesheet to this file instead of standard output
      --script <file>    also write a minified script with the features that your files use
  -w, --watch            build again whenever a file changes
  -m, --minify           minify the stylesheet
      --strict           fail on a typo or any other warning
      --safelist <word…> also keep these words, classes, variables, parts or /patterns/
      --why <word>       show the files and lines that use a word or a part of the script
  -c, --config <file>    read the options from a JSON file or a JavaScript module

Migrate from AOS, animate.css, WOW.js or AnimXYZ:
      --migrate          show the changes as a diff, and change nothing
      --write            with --migrate, edit the files and build the stylesheet and the script

Other:
  -h, --help             show this help
  -v, --version          show the version

Examples:
  xyz-motion -o xyz.css --script xyz.js --minify
  xyz-motion --migrate --write
`;

const FLAGS = {
  output: { type: 'string', short: 'o' },
  script: { type: 'string' },
  why: { type: 'string' },
  watch: { type: 'boolean', short: 'w' },
  minify: { type: 'boolean', short: 'm' },
  strict: { type: 'boolean' },
  safelist: { type: 'string' },
  config: { type: 'string', short: 'c' },
  migrate: { type: 'boolean' },
  write: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type Flag = keyof typeof FLAGS;

export interface Request extends Partial<
  Record<'watch' | 'minify' | 'strict' | 'migrate' | 'write' | 'help' | 'version', boolean>
> {
  globs: string[];
  safelist: (string | RegExp)[];
  output?: string;
  script?: string;
  why?: string;
  config?: string;
}

const PATTERN = /^\/(.+)\/([a-z]*)$/;
const VARIABLE = /^--xyz-/;

/** Neither a command line nor JSON has patterns, so there they are written between slashes. */
export function toEntry(entry: string | RegExp): string | RegExp {
  const [, source, flags] = (typeof entry === 'string' && PATTERN.exec(entry)) || [];
  try {
    return source ? new RegExp(source, flags) : entry;
  } catch {
    throw new Error(`${entry} in the safelist is not a valid pattern. Write one such as /^duration-/.`);
  }
}

/** A comma parts two entries, unless it is in a pattern or a value. */
const toEntries = (text: string): Request['safelist'] =>
  PATTERN.test(text) ? [toEntry(text)] : text.split(/,(?![^[]*\])/).filter((entry) => entry.trim());

/** `--safelist` takes all the words after it, up to a flag or what can only be a glob. */
const isGlob = (text: string): boolean =>
  existsSync(text) || (/[*/{]/.test(text) && !PATTERN.test(text) && !text.includes('-['));

function checkFlag(name: string, written: string, value?: string): void {
  if (!Object.hasOwn(FLAGS, name)) {
    const { choice, isClose } = nearest(name, Object.keys(FLAGS));
    throw new Error(`unknown flag ${written}. ${isClose ? `Did you mean --${choice}?` : 'See xyz-motion --help.'}`);
  }
  const takesValue = FLAGS[name as Flag].type === 'string';
  if (!takesValue && value !== undefined) throw new Error(`${written} takes no value. Write it alone.`);
  if (name === 'output' && value === '-') throw new Error(`for standard output, leave out "${written} -".`);
  if (takesValue && (!value || (value.startsWith('-') && !VARIABLE.test(value)))) {
    throw new Error(`${written} needs ${name === 'safelist' || name === 'why' ? 'a word' : 'a file'} after it.`);
  }
}

function checkCombination({ migrate, write, watch, why, output }: Request): void {
  if (write && !migrate) throw new Error('--write only works with --migrate. To write a stylesheet, use -o xyz.css.');
  if (migrate && (watch || why)) {
    throw new Error(`--migrate does not work with --${watch ? 'watch' : 'why'}. Run them one after the other.`);
  }
  if (watch && !output) throw new Error('--watch needs a file to write to. Add -o xyz.css.');
}

export function parseArguments(args: string[]): Request {
  const request: Request = { globs: [], safelist: [] };
  let isInSafelist = false;
  // Strict parsing would refuse a variable as a value, and its errors run over several lines.
  for (const token of parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens) {
    if (token.kind === 'option-terminator') {
      isInSafelist = false;
    } else if (token.kind === 'positional') {
      if (isInSafelist && !isGlob(token.value)) request.safelist.push(...toEntries(token.value));
      else request.globs.push(token.value);
    } else if (isInSafelist && VARIABLE.test(token.rawName)) {
      request.safelist.push(token.rawName);
    } else {
      checkFlag(token.name, token.rawName, token.value);
      isInSafelist = token.name === 'safelist';
      if (isInSafelist) request.safelist.push(...toEntries(token.value!));
      else Object.assign(request, { [token.name]: token.value ?? true });
    }
  }
  checkCombination(request);
  return request;
}
