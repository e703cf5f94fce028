/**
 * Tailwind drops any at-rule that has no block. So both plugins first turn `@xyz;` into a rule with this selector,
 * which every tool passes on, and put the sheet in its place later.
 */
export const STAND_IN = 'xyz-sheet';
