// One navigation's effect, and how it gets from one document to the next.
import { phraseAttributeOf } from '../../runtime/core/index.js';
import type { Rect } from '../morph.js';
import { partOf, type SideName } from '../pose.js';
import type { PresetOptions } from '../presets.js';

export interface PageEffect extends Omit<PresetOptions, 'preset'> {
  /** A preset, or `'none'` for no transition. */
  preset?: PresetOptions['preset'] | 'none';
  /** The words for the exit of the old page. @default the region's */
  exit?: string;
  /** The words for the entrance of the new page. @default the region's */
  entry?: string;
}

/** An effect on its way. */
export interface Trip extends PresetOptions, Pick<PageEffect, 'exit' | 'entry'> {
  reversed?: boolean;
  /** Where the morphing element was. */
  rect?: Rect;
}

export const findRegion = (): HTMLElement | null => document.querySelector('[data-xyz-page]');

export const attributeName = (): string => phraseAttributeOf(document.documentElement) || 'xyz';

export const ownPhrase = (): string =>
  findRegion()?.getAttribute(attributeName()) ?? document.documentElement.getAttribute(attributeName()) ?? 'fade';

export const MODE_OF = { exit: 'out', entry: 'in' } as const;

/** A token without its level, which is a word for some utilities, and otherwise a number or in brackets. */
const utilityOf = (token: string): string => token.replace(/(?<=ease|origin|iterate|direction)-.*|-[\d[].*/, '');

/** A mode comes first in a token, or after its breakpoint. */
const MODE = /(?<=^|:)(in|out|appear)-/;

/** The tokens of a phrase that apply in a mode, in their plain form. */
function tokensIn(phrase: string, mode: 'in' | 'out'): string[] {
  const tokens = phrase.match(/\S+/g) ?? [];
  const special = tokens.filter((token) => MODE.exec(token)?.[1] === mode).map((token) => token.replace(MODE, ''));
  // A mode form beats the plain form of its utility.
  const beaten = special.map(utilityOf);
  const plain = tokens.filter((token) => !MODE.test(token) && !beaten.includes(utilityOf(token)));
  return [...plain, ...special];
}

/** The tokens for the leaving or the arriving page, each in that mode's form. `still` has no such form. */
export function phraseFor(trip: Trip, side: SideName): string {
  const part = partOf(side, trip.reversed);
  const tokens = tokensIn(String(trip[part] ?? ownPhrase()), MODE_OF[part]);
  return tokens.map((token) => token.replace(/^(?!.*still$)(.*:)?/, `$&${MODE_OF[side]}-`)).join(' ');
}
