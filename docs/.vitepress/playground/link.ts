// The playground's links. The format is described in docs/playground.md, and old links must keep opening.
import { MODES } from '../../../src/vocabulary/tables.generated.js';
import { FIRST_STATE, LONGEST_PHRASE, SCENES, SPEEDS, type State } from './state.js';

const VERSION = '1';
const CHOICES: Record<string, readonly string[]> = { scene: SCENES, mode: MODES, speed: SPEEDS };

/** The version comes last, so that a link that was cut short can be told. */
export const toQuery = ({ phrase, scene, mode, speed }: State): string =>
  `?${new URLSearchParams({ phrase, scene, mode, speed, v: VERSION })}`;

/** What can be read of a query, and what to tell the user if that is not all of it. */
export function fromQuery(query: string): [State, message?: string] {
  const fields = new URLSearchParams(query);
  const state = { ...FIRST_STATE };
  if (!['v', ...Object.keys(state)].some((name) => fields.has(name))) return [state];

  const faults: string[] = [];
  const phrase = fields.get('phrase');
  // Bytes that are no UTF-8 are decoded as U+FFFD.
  if (phrase === null || phrase.length > LONGEST_PHRASE || phrase.includes('\uFFFD')) faults.push('phrase');
  else state.phrase = phrase.replace(/\s/g, ' ');
  for (const [name, choices] of Object.entries(CHOICES)) {
    if (choices.includes(fields.get(name)!)) Object.assign(state, { [name]: fields.get(name) });
    else faults.push(name);
  }

  const version = fields.get('v');
  const rest = 'What could be read is shown; ask for the link again to see the rest.';
  if (!version) return [state, `This link is damaged: its end is missing. ${rest}`];
  if (version !== VERSION) return [state, `This link is damaged, or from a newer version of this site. ${rest}`];
  return faults.length > 0
    ? [state, `This link is damaged: its ${faults.join(' and ')} cannot be read. ${rest}`]
    : [state];
}
