// `@xyz;`, which marks where the sheet goes.

/**
 * Tailwind drops any at-rule that has no block. So both plugins first turn `@xyz;` into a stand-in: a rule that every
 * tool passes on. They put the sheet in its place later.
 */
export const STAND_IN_SELECTOR = 'xyz-sheet';
export const STAND_IN = `${STAND_IN_SELECTOR}{--here:1}`;

export const MISWRITTEN = 'Write "@xyz;" with its semicolon, and nothing between the two.';

const PLACE = new RegExp(
  [
    // Comments and strings come first, so that nothing is seen inside them.
    String.raw`/\*[\s\S]*?\*/`,
    String.raw`"(?:\\.|[^"\\\n])*"`,
    String.raw`'(?:\\.|[^'\\\n])*'`,
    String.raw`(?<place>@xyz\s*(?:;|(?=\})|$)|(?<![\w.#-])${STAND_IN_SELECTOR}\s*\{[^}]*\})`,
    String.raw`(?<miswritten>@xyz(?![\w-]))`,
  ].join('|'),
  'g',
);

/** Replaces each at-rule and each stand-in in CSS text. Undefined if there is none. */
export function fillPlaces(css: string, makeContent: () => string): string | undefined {
  if (!css.includes('@xyz') && !css.includes(STAND_IN_SELECTOR)) return;
  let content: string | undefined;
  const filled = css.replace(PLACE, (match, place?: string, miswritten?: string) => {
    if (miswritten) throw new Error(`xyz: ${MISWRITTEN.toLowerCase()}`);
    if (!place) return match;
    content ??= makeContent();
    return content;
  });
  return content === undefined ? undefined : filled;
}
