/** Starts each of our minified scripts, which are one line long. */
export const BANNER = '/*!xyz-motion*/';

/** A user's own bundle may start with our script, but then it goes on. */
export const isOurScript = (text: string): boolean => text.startsWith(BANNER) && !text.trimEnd().includes('\n');
