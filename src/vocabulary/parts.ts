// The list of parts. To add one, add its folder to src/runtime/parts/ and a line here, then run `npm run dist`.

export interface PartEntry {
  /** The function that the part exports, and adds to `window.XYZ`. */
  call?: string;
  /** Whether that function returns a promise. If not, it returns a function that undoes it. */
  isAsync?: boolean;
  /** The attribute that `init()` hands to the part. */
  attribute?: string;
  /** Any other text in a source file that shows that the part is used. */
  sign?: RegExp;
  /** The words of a phrase that need the part. */
  words?: RegExp;
  /** Whether the part acts unasked: in `swap`, in that and the other calls of the core, or in every transition. */
  joins?: 'swaps' | 'calls' | 'transitions';
  /** Whether its folder exports an `engine`, which the components of the frameworks use. */
  hasEngine?: boolean;
  /** Whether its own function starts transitions. */
  startsTransitions?: boolean;
  /** Whether its folder exports `start`, which its import calls so that an app needs no `init()`. */
  startsItself?: boolean;
}

/**
 * The element, the attribute or their methods. A `<Dialog>` component and a class such as `bg-popover` are neither.
 * Each form starts with a word and looks back from it, which is far quicker to search for.
 */
const DIALOG_OR_POPOVER = new RegExp(
  [
    String.raw`dialog(?<=(?:<|%|\(["':]|tag[. ]:?|(?:as|is|tag)=["'])dialog)(?![\w-])|<DIALOG|dialog(?<=^[ \t]*dialog)[#.(]`,
    String.raw`show(?:Modal|Popover)\b|popover[tT]arget`,
    // As an attribute in HTML, and in Pug.
    String.raw`popover(?<=<[a-zA-Z][^<]{0,999}[\s:]popover)(?:[=>/]|\s+(?:[^<>]*=|[\w\s-]*/?>))`,
    String.raw`popover(?<=\(popover|\w\(\w[^()\n]{0,200} popover)[ )=]`,
    String.raw`popover["']?\s?[:=,]\s?(?:["'](?:auto|manual|hint|["'])|true)`,
  ].join('|'),
  'm',
);

export const PARTS: Record<string, PartEntry> = {
  dialogs: { joins: 'calls', sign: DIALOG_OR_POPOVER },
  expand: { joins: 'transitions', words: /expand-(height|width)/ },
  sideways: { joins: 'transitions' },
  cross: { joins: 'swaps', sign: /cross(?<=["'`]cross)["'`]/, hasEngine: true },
  text: { call: 'split', attribute: 'data-xyz-split', hasEngine: true },
  reveal: { call: 'reveal', attribute: 'data-xyz-reveal', hasEngine: true, startsTransitions: true },
  lists: { call: 'group', attribute: 'data-xyz-group', hasEngine: true, startsTransitions: true },
  play: { call: 'play', isAsync: true, attribute: 'data-xyz-play', startsTransitions: true },
  sequence: { call: 'sequence', attribute: 'data-xyz-sequence', joins: 'transitions' },
  shared: { attribute: 'data-xyz-shared', startsItself: true },
  spring: { call: 'spring' },
};

/** Whether a part has no sign of its own. It then comes with whatever plays motion. */
export const alwaysJoins = ({ joins, sign, words, attribute }: PartEntry): boolean =>
  Boolean(joins) && !(sign ?? words ?? attribute);
