// One navigation's effect, and how it gets from one document to the next.
import { styleOf } from '../../runtime/dom.js';
import type { Rect } from '../morph.js';
import type { PresetOptions } from '../presets.js';

export interface PageEffect extends Omit<PresetOptions, 'preset'> {
  /** A preset, or `'none'` for no transition. */
  preset?: PresetOptions['preset'] | 'none';
  /** The phrase that the old page leaves with. @default the region's */
  exit?: string;
  /** The phrase that the new page arrives with. @default the region's */
  entry?: string;
}

/** An effect on its way. */
export interface Trip extends PresetOptions, Pick<PageEffect, 'exit' | 'entry'> {
  reversed?: boolean;
  /** Where the morphing element was. */
  rect?: Rect;
}

export const findRegion = (): HTMLElement | null => document.querySelector('[data-xyz-page]');

export const attributeName = (): string =>
  styleOf(document.documentElement).getPropertyValue('--_xyz-attribute') || 'xyz';

export const ownPhrase = (): string =>
  findRegion()?.getAttribute(attributeName()) ?? document.documentElement.getAttribute(attributeName()) ?? 'fade';

export const morphSelector = ({ from, to, reversed }: Trip, leaving: boolean): string | undefined =>
  leaving == !reversed ? from : to;

/** The tokens for the leaving or the arriving page, each in that mode's form. Going back, the two change places. */
export function phraseFor({ exit, entry, reversed }: Trip, leaving: boolean): string {
  const isExit = leaving == !reversed;
  const own = isExit ? 'out-' : 'in-';
  const tokens = `${(isExit ? exit : entry) ?? ownPhrase()}`.split(/\s+/);
  const utilityOf = (token: string): string => token.replace(/(?<=^(ease|origin|iterate|direction))-.*|-[\d[].*/, '');
  const special = tokens.flatMap((token) => (token.startsWith(own) ? token.slice(own.length) : []));
  // A mode form beats the plain form of its utility.
  const plain = tokens.filter(
    (token) => !/^(in|out|appear)-|^$/.test(token) && !special.map(utilityOf).includes(utilityOf(token)),
  );
  return [...plain, ...special].map((token) => (leaving ? 'out-' : 'in-') + token).join(' ');
}
