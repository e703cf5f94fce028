// Building the stylesheet and the script for the migrated site, before any file of it is saved.
import { relative } from 'node:path';
import { createBuilder } from '../builder.js';
import type { Request } from '../command/arguments.js';
import { optionsFor } from '../command/config.js';
import { minify, type Output } from '../command/output.js';
import { toPosix } from '../files/find.js';
import { makeScript } from '../script/index.js';
import type { Targets } from './links/location.js';
import type { Plan } from './plan.js';
import type { Project } from './read/project.js';

export interface Built {
  outputs: Output[];
  warnings: string[];
  /** The command that builds the same files again. */
  command: string;
}

/** Double quotes work in every shell, but Bash reads a `!` inside them as history. */
function quoted(word: string): string {
  if (/^[\w./-]+$/.test(word)) return word;
  return word.includes('!') ? `'${word}'` : `"${word}"`;
}

export async function buildFor(
  plan: Plan,
  project: Project,
  targets: Partial<Targets>,
  request: Request,
): Promise<Built> {
  const fromRoot = (path?: string): string | undefined => path && toPosix(relative(project.root, path));
  const output = fromRoot(targets.sheet)!;
  const script = fromRoot(targets.script);
  // Other people's code has words such as "dialog" in it, and a copy of AnimXYZ has every word.
  const globs = [...project.thirdParty].filter((name) => name !== 'vendor').map((name) => `!${name}`);
  const options = await optionsFor({ ...request, globs, output, script });
  const unsaved = new Map([...plan.edits.keys()].map((source) => [source.path, plan.newTextOf(source)]));
  const { css, features, warnings } = createBuilder(
    { ...options, strict: false },
    Boolean(script),
    unsaved,
  )(project.root, '');

  const words = [...globs, '-o', output, ...(script ? ['--script', script] : []), '--minify'];
  return {
    outputs: [
      { kind: 'sheet', path: output, text: minify(css) },
      ...(script ? [{ kind: 'script' as const, path: script, text: makeScript(features) }] : []),
    ],
    warnings: warnings.map(({ message }) => message),
    command: ['npx xyz-motion', ...[...words, ...(request.config ? ['-c', request.config] : [])].map(quoted)].join(' '),
  };
}
