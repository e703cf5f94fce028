// Compiled by installed.spec.js, never run.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- a CommonJS config file
import xyz = require('xyz-motion/postcss');

export = { plugins: [xyz({ content: ['src/**'] })] };
