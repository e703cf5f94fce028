// What the command prints about a migration.
import { relative } from 'node:path';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { count, kilobytes } from '../command/run.js';
import { toPosix } from '../files/find.js';
import type { Built } from './build.js';
import { lineAt } from '../command/config-file.js';
import type { Note, Plan } from './plan.js';
import { dependenciesOf } from './read/packages.js';
import type { Project } from './read/project.js';
import { assetAt, type Library } from './table/index.js';

export interface Outcome {
  plan: Plan;
  project: Project;
  /** The libraries that the site loaded. */
  found: Library[];
  built?: Built;
  bytes?: { before: number; after: number };
  isWritten: boolean;
}

export const diffOf = (plan: Plan): string =>
  [...plan.edits.keys()]
    .sort((a, b) => a.name.localeCompare(b.name))
    .map((source) =>
      createTwoFilesPatch(`a/${source.name}`, `b/${source.name}`, source.text, plan.newTextOf(source), '', '', {
        context: 1,
        headerOptions: FILE_HEADERS_ONLY,
      }),
    )
    .join('');

/** Notes that say the same are listed once, with all their places. */
function listOf(notes: Note[]): string[] {
  const places = new Map<string, Set<string>>();
  const inOrder = notes.toSorted((a, b) => a.source.name.localeCompare(b.source.name) || a.offset - b.offset);
  for (const { source, offset, problem, suggestion } of inOrder) {
    const message = `${problem}.\n    ${suggestion}`;
    places.set(
      message,
      (places.get(message) ?? new Set<string>()).add(`${source.name}:${lineAt(source.text, offset)}`),
    );
  }
  return [...places].map(([message, where]) => `  ${[...where].join(', ')}: ${message}`);
}

const section = (title: string, lines: string[]): string[] => (lines.length > 0 ? [[title, ...lines].join('\n')] : []);

function stateOf({ plan, found, isWritten }: Outcome, library: Library): string {
  const converted = plan.converted.get(library)?.length ?? 0;
  const unit = library.startsWith('AnimXYZ') ? 'import' : 'element';
  const fate = plan.keeps(library)
    ? 'It stays, because of the places below.'
    : `It ${isWritten ? 'is no longer' : 'will no longer be'} loaded.`;
  const parts = [
    converted > 0 && `${count(converted, unit)} converted.`,
    (found.includes(library) || plan.keeps(library)) && fate,
  ];
  return `  ${library}: ${parts.filter(Boolean).join(' ')}`;
}

const whyHeavier = (plan: Plan): string =>
  plan.notes.some(({ keeps }) => keeps.length > 0)
    ? 'The old and the new code both load until you fix the places listed above.'
    : 'The new code is larger than the old. For the smallest script, load the one that --script builds with a <script> tag.';

function ending({ plan, built, bytes, isWritten }: Outcome): string[] {
  if (plan.edits.size === 0) return ['There is nothing to change.'];
  const files = count(plan.edits.size, 'file');
  const outputs = built
    ? ` and ${isWritten ? 'built' : 'build'} ${built.outputs.map(({ path }) => path).join(' and ')}`
    : '';
  return [
    isWritten ? `Changed ${files}${outputs}.` : `Nothing was changed. Add --write to change ${files}${outputs}.`,
    ...(bytes && bytes.after > bytes.before ? [whyHeavier(plan)] : []),
    ...(built ? [`After you edit your markup, build again with:\n  ${built.command}`] : []),
    ...(bytes ? [`Animation code, gzipped: ${kilobytes(bytes.before)} before, ${kilobytes(bytes.after)} after.`] : []),
  ];
}

export function summaryOf(outcome: Outcome): string {
  const { plan, project, found, built } = outcome;
  const libraries = new Set([...found, ...plan.converted.keys(), ...plan.notes.flatMap(({ keeps }) => keeps)]);
  if (libraries.size === 0) {
    return 'No use of AOS, animate.css, WOW.js or AnimXYZ was found. There is nothing to change.\n';
  }
  const isUnused = (library?: Library): boolean =>
    library !== undefined && found.includes(library) && !plan.keeps(library);
  const unused = project.copies.filter(({ asset }) => isUnused(asset.library));
  const packages = Object.keys(dependenciesOf(project.root)).filter((name) =>
    isUnused(assetAt(name.replace('@types/', ''))?.library),
  );
  const sections = [
    ...section(
      'Libraries:',
      [...libraries].map((library) => stateOf(outcome, library)),
    ),
    ...section('Left as it is, and still working:', listOf(plan.notes.filter(({ keeps }) => keeps.length > 0))),
    ...section('Check these:', [
      ...listOf(plan.notes.filter(({ keeps }) => keeps.length === 0)),
      ...(built?.warnings ?? []).map((text) => `  ${text}`),
    ]),
    ...section(
      'You can delete these copies afterwards:',
      unused.map(({ path }) => `  ${toPosix(relative(project.root, path))}`),
    ),
    ...section('You can uninstall:', packages.length > 0 ? [`  npm uninstall ${packages.join(' ')}`] : []),
    ...ending(outcome),
  ];
  return `${sections.join('\n\n')}\n`;
}
