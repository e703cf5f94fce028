// Generated from src/vocabulary/parts.ts by `npm run dist`: do not edit.

export const PART_ATTRIBUTES: Record<string, string> = {
  text: 'data-xyz-split',
  reveal: 'data-xyz-reveal',
  lists: 'data-xyz-group',
  play: 'data-xyz-play',
  sequence: 'data-xyz-sequence',
  shared: 'data-xyz-shared',
};

export const PART_CALLS: { name: string; call: string; isAsync?: boolean }[] = [
  { name: 'text', call: 'split' },
  { name: 'reveal', call: 'reveal' },
  { name: 'lists', call: 'group' },
  { name: 'play', call: 'play', isAsync: true },
  { name: 'sequence', call: 'sequence' },
  { name: 'spring', call: 'spring' },
];
