import { readdir, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { transform } from 'lightningcss';
import postcss from 'postcss';
import * as sass from 'sass-embedded';
import config from '../../postcss.config.cjs';

/** Spellings that are no longer than Lightning CSS's, and gzip smaller as they repeat their neighbours. */
const tighten = (css) =>
  css
    .replaceAll(':50ms', ':.05s')
    .replaceAll(', ', ',')
    .replace(/:(first|(last))-child/g, (match, end, last) => (last ? ':nth-last-child(1)' : ':nth-child(1)'));

/** Lightning CSS respells the offset that keeps other minifiers from merging the shared keyframe's blocks. */
const keepApart = (css) => css.replaceAll('replace}0%{', 'replace}0e0%{');

/** Lightning CSS writes media queries as ranges, which csso drops. */
const withoutRanges = (css) => css.replaceAll('(width>=', '(min-width:');

/** One character beyond ASCII depends on the page's encoding, and makes Chromium read every value in the sheet more slowly. */
export const toAscii = (css) =>
  css.replace(/[^\0-\x7f]/gu, (character) => `\\${character.codePointAt(0).toString(16)} `);

/** Compiles each file in scss/sheets to dist/, readable and minified. */
export async function buildStyles() {
  for (const file of await readdir('scss/sheets')) {
    const name = basename(file, '.scss');
    const compiled = sass.compile(`scss/sheets/${file}`, { charset: false });
    const { css } = await postcss(config.plugins).process(compiled.css, { from: undefined });
    const minified = transform({ filename: file, code: Buffer.from(css), minify: true });
    await writeFile(
      `dist/${name}.css`,
      `/* xyz-motion, MIT licence. Generated from scss/: do not edit. */\n${toAscii(css)}\n`,
    );
    await writeFile(`dist/${name}.min.css`, toAscii(withoutRanges(keepApart(tighten(minified.code.toString())))));
  }
}
