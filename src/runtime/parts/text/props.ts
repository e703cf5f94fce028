// What the text components of the frameworks share.
import { warnInDevelopment } from '../../dev/index.js';
import { layOutText, type Run } from './markup.js';
import { SPLIT_BY, type SplitBy } from './segment.js';

/** `text` is undefined where the children are more than text. With no result, the component renders them as they are. */
export function layOutProps(text: string | undefined, by: SplitBy): Run | undefined {
  if (text !== undefined && SPLIT_BY.includes(by)) return layOutText([text], by)?.[0];
  warnInDevelopment(() =>
    text === undefined
      ? 'XyzText takes only text, so this one plays whole. For text with markup, use split().'
      : `XyzText cannot split by "${by}". Use ${SPLIT_BY.join(', ')}.`,
  );
}
