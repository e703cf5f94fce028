// Lists whose rows enter, leave and glide. Start with change.ts; group.ts drives it for any container.
import type { Part } from '../../core/index.js';
import { listen, undoAll, type Undo } from '../../dom/index.js';
import { glideFromNote } from './change.js';
import { group } from './group.js';
import { mute } from './mute.js';
import { noteAtEndOf, noteLayout } from './note.js';

/** Children that the parser adds are no change, so this waits for it. */
function wire(container: Element): Undo {
  if (document.readyState !== 'loading') return group(container);
  const undos: Undo[] = [listen(document, 'readystatechange', () => undos.push(group(container)), { once: true })];
  return () => undoAll(undos);
}

export const engine = { noteLayout, glideFromNote, mute, noteAtEndOf };

export type ListEngine = typeof engine;

export const part: Part = { name: 'lists', attribute: 'data-xyz-group', wire, engine };
