// Lists whose rows enter, leave and glide. Start with change.ts; group.ts drives it for any container.
import type { Part } from '../../core/index.js';
import { listen, undoAll, type StyledElement, type Undo } from '../../dom/index.js';
import { glideFromNote } from './change.js';
import { animateOnce } from './group.js';
import { mute } from './mute.js';
import { noteAtEndOf, noteLayout } from './note.js';
import { playRows } from './play-rows.js';

/** Children that the parser adds are no change, so this waits for it. */
function wire(container: Element): Undo {
  const start = (): Undo => animateOnce(container as StyledElement, {});
  if (document.readyState !== 'loading') return start();
  const undos: Undo[] = [listen(document, 'readystatechange', () => undos.push(start()), { once: true })];
  return () => undoAll(undos);
}

export const engine = { noteLayout, glideFromNote, mute, noteAtEndOf, playRows };

export type ListEngine = typeof engine;

export const part: Part = { name: 'lists', attribute: 'data-xyz-group', wire };
