// Saving a migration. Every file is written beside its target first, so a failure changes none of them.
import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { draftFor, reasonOf, writeDraft, type Draft, type Output } from '../command/output.js';
import type { Plan } from './plan.js';
import type { Source } from './read/types.js';

function draftOf(source: Source, text: string): Draft {
  const target = realpathSync(source.path);
  // Renaming would replace a read-only file without a word.
  accessSync(target, constants.W_OK);
  return draftFor(target, source.encode(text), statSync(target).mode);
}

export function save(plan: Plan, outputs: Output[]): void {
  const jobs = [
    ...outputs.map((output) => ({ name: output.path, prepare: () => writeDraft(output) })),
    ...[...plan.edits.keys()].map((source) => ({
      name: source.name,
      prepare: () => draftOf(source, plan.newTextOf(source)),
    })),
  ];
  const drafts: (Draft | undefined)[] = [];
  try {
    for (const { name, prepare } of jobs) {
      try {
        drafts.push(prepare());
      } catch (cause) {
        const reason = reasonOf(cause as NodeJS.ErrnoException);
        const fix = outputs.some(({ path }) => path === name)
          ? 'Choose other files with -o and --script.'
          : 'Fix that and try again.';
        throw new Error(`${name} cannot be written: ${reason}. No file was changed. ${fix}`, { cause });
      }
    }
    for (const draft of drafts) draft?.commit();
  } finally {
    for (const draft of drafts) draft?.discard();
  }
}
