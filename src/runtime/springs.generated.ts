// Generated from scss/ by `npm run dist`: do not edit.

/** Tension and friction. */
export const SPRINGS = {
  default: [170, 26],
  gentle: [120, 14],
  wobbly: [180, 12],
  stiff: [210, 20],
  slow: [280, 60],
  molasses: [280, 120],
} as const;
