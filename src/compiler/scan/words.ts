// Finding tokens by their spelling alone, in any language.
import type { Lexicon } from '../lexicon.js';
import type { Findings } from './findings.js';

/** The brackets are bounded, so that a file full of unclosed ones is still read in linear time. */
const WORD = /[\w%.-]+(?:(?<=-)\[[^\s[\]"'`]{1,200}\])?/g;
const QUOTES = '"\'`';

/** Keeps every token in text that is known to be a phrase, or the code for one. */
export function keepAllWords(text: string, lexicon: Lexicon, { words }: Findings): void {
  for (const [match] of text.matchAll(WORD)) {
    // PHP and Perl join strings with a dot, and `%d` is a blank to be filled in.
    const word = match.replace(/^\.+|(?<=-)%\w$/g, '');
    if (lexicon.has(word) || lexicon.isStem(word) || word.startsWith('-')) words.add(word);
  }
}

/**
 * Looks at each stretch of bare words, such as a string, an object's key or a value in front matter. A line of it
 * that is at least half tokens is kept if quotes enclose it. It is loose if they do not, and so is any other token
 * in a string.
 */
export function findStrayWords(text: string, lexicon: Lexicon, findings: Findings): void {
  const likely = new Set<string>();
  const unlikely = new Set<string>();
  let line: string[] = [];
  let wordsInLine = 0;
  let opener = -1;
  let end = 0;

  const endLine = (): void => {
    for (const word of line) (line.length * 2 >= wordsInLine ? likely : unlikely).add(word);
    if (line.length > 0) line = [];
    wordsInLine = 0;
  };

  const endStretch = (closer: string): void => {
    endLine();
    if (likely.size + unlikely.size === 0) return;
    const isString = QUOTES.includes(text[opener] ?? ' ') && `${QUOTES}\\`.includes(closer);
    // Tailwind has a `duration-300` too.
    if (!/(?<![\w-])class(Name)?=$/i.test(text.slice(Math.max(0, opener - 11), Math.max(0, opener)))) {
      for (const word of likely) (isString ? findings.words : findings.looseWords).add(word);
      if (isString) for (const word of unlikely) findings.looseWords.add(word);
    }
    likely.clear();
    unlikely.clear();
  };

  const crossGap = (until: number): void => {
    for (; end < until; end++) {
      const character = text[end]!;
      if (character === '\n' || character === '\r') endLine();
      else if (character !== ' ' && character !== '\t') {
        if (wordsInLine + likely.size + unlikely.size > 0) endStretch(character);
        opener = end;
      }
    }
  };

  for (const { 0: word, index } of text.matchAll(WORD)) {
    crossGap(index);
    end += word.length;
    const isHalf = word.startsWith('-') ? text[index - 1] === '}' : lexicon.isStem(word);
    if (isHalf || lexicon.has(word)) line.push(word);
    // The dash of a list item is no word.
    if (word !== '-') wordsInLine++;
  }
  crossGap(text.length);
  endStretch(' ');
}
