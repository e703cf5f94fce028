// What a migration will do: the edits, and the notes about what it leaves to the user.
import { blank } from './read/blank.js';
import type { Range, Source } from './read/types.js';
import type { Library } from './table/index.js';

export interface Edit extends Range {
  text: string;
}

/** Why something was not converted. */
export interface Obstacle {
  problem: string;
  suggestion: string;
}

export interface Note extends Obstacle {
  source: Source;
  offset: number;
  /** The libraries that must stay because of it. With none, the note is only advice. */
  keeps: Library[];
}

export const isObstacle = (value: object): value is Obstacle => 'problem' in value;

function append<Key, Item>(map: Map<Key, Item[]>, key: Key, items: Item[]): void {
  if (items.length > 0 && !map.has(key)) map.set(key, []);
  map.get(key)?.push(...items);
}

export class Plan {
  readonly edits = new Map<Source, Edit[]>();
  readonly notes: Note[] = [];
  /** The file of each converted element or import, by the library that it used. */
  readonly converted = new Map<Library, Source[]>();
  private readonly understood = new Map<Source, Range[]>();

  edit(source: Source, ...edits: Edit[]): void {
    append(this.edits, source, edits);
  }

  count(library: Library, source: Source): void {
    append(this.converted, library, [source]);
  }

  note(source: Source, offset: number, obstacle: Obstacle, keeps: Library[] = []): void {
    this.notes.push({ ...obstacle, source, offset, keeps });
  }

  keeps(library: Library): boolean {
    return this.notes.some(({ keeps }) => keeps.includes(library));
  }

  /** Says that a piece of a file has been converted, reported or found harmless. */
  understand(source: Source, ...ranges: Range[]): void {
    append(this.understood, source, ranges);
  }

  /** The text of a file that could switch a library on, and that no step has dealt with. */
  restOf(source: Source): string {
    return blank(source.live, this.understood.get(source) ?? []);
  }

  newTextOf(source: Source): string {
    const edits = (this.edits.get(source) ?? []).toSorted((a, b) => a.start - b.start || a.end - b.end);
    let text = '';
    let position = 0;
    for (const edit of edits) {
      // Two neighbours that are removed may both take the separator between them.
      if (edit.start < position && edit.text) {
        throw new Error(`two changes to ${source.name} overlap. Leave it out with a ! glob.`);
      }
      text += source.text.slice(position, edit.start) + edit.text;
      position = Math.max(position, edit.end);
    }
    return text + source.text.slice(position);
  }
}
