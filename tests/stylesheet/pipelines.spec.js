import { compile } from '@tailwindcss/node';
import CleanCSS from 'clean-css';
import cssnano from 'cssnano';
import * as csso from 'csso';
import * as esbuild from 'esbuild';
import fc from 'fast-check';
import * as lightningcss from 'lightningcss';
import postcss from 'postcss';
import * as sass from 'sass';
import { compareSheets, read, tokensOf } from '../support/compare.js';
import { compileFiles } from '../support/on-demand.js';
import { randomTrees } from '../support/random-trees.js';
import { expect, SHEET, test } from '../support/test.js';

const quiet = ({ warnings }) => expect(warnings).toEqual([]);
const TOOLS = {
  Sass: (css) =>
    sass.compileString(css, { style: 'compressed', logger: { warn: (message) => expect(message).toBe('') } }).css,
  async cssnano(css) {
    const result = await postcss([cssnano()]).process(css, { from: undefined });
    quiet({ warnings: result.warnings() });
    return result.css;
  },
  csso: (css) => csso.minify(css).css,
  'clean-css'(css) {
    const result = new CleanCSS({ level: 2 }).minify(css);
    quiet({ warnings: [...result.errors, ...result.warnings] });
    return result.styles;
  },
  'Lightning CSS'(css) {
    const result = lightningcss.transform({
      filename: 'xyz.css',
      code: Buffer.from(css),
      minify: true,
      targets: { safari: 16 << 16 },
    });
    quiet(result);
    return result.code.toString();
  },
  async esbuild(css) {
    const result = await esbuild.transform(css, { loader: 'css', minify: true, target: 'safari16' });
    quiet(result);
    return result.code;
  },
};

for (const [tool, process] of Object.entries(TOOLS)) {
  for (const file of ['dist/xyz.css', 'dist/xyz.min.css']) {
    test(`${file} moves the same after ${tool}`, async ({ page }) => {
      const compare = await compareSheets(page, read('dist/xyz.css'), await process(read(file)));
      const trees = fc.sample(randomTrees(tokensOf(read(file))), { seed: 7, numRuns: 15 });
      const { differences, animated } = await compare(trees.map((tree) => `<section>${tree}</section>`).join(''));
      expect(differences).toEqual([]);
      expect(animated).toBeGreaterThan(100);
    });
  }
}

for (const [tool, process] of Object.entries(TOOLS)) {
  test(`after ${tool}, keep-transform composes, and the add-on and on-demand sheets play`, async ({ page, open }) => {
    const body = `<p id="box" class="xyz-in" xyz="fade small keep-transform ease-linear duration-30" style="transform: translateX(50px)">x</p>
      <dialog id="note" class="xyz-auto" xyz="fade ease-linear duration-30" open>x</dialog>`;
    const addOns = (await process(read('dist/xyz-triggers.css'))) + (await process(read('dist/xyz-pages.css')));
    for (const css of [(await process(read('dist/xyz.css'))) + addOns, await process((await compileFiles(body)).css)]) {
      await open(body, { head: '' });
      await page.addStyleTag({ content: css });
      expect(await page.evaluate(() => (probe.seek(1500), [probe.pose(box), probe.pose(note).opacity]))).toEqual([
        { opacity: 0.5, x: 50, y: 0, scale: 0.75 },
        0.5,
      ]);
    }
  });
}

for (const order of ['before', 'after']) {
  test(`works with Tailwind loaded ${order} it`, async ({ page, open }) => {
    const compiler = await compile('@import "tailwindcss";', { base: process.cwd(), onDependency() {} });
    const tailwind = `<style>${compiler.build(['flex', 'translate-x-4', 'animate-spin', 'duration-100'])}</style>`;
    await open(
      `<div id="box" class="xyz-in flex translate-x-4 duration-100" xyz="fade up-2 ease-linear"><i id="spinner" class="animate-spin"></i></div>`,
      { head: order === 'before' ? tailwind + SHEET : SHEET + tailwind },
    );
    expect(
      await page.evaluate(
        () => (probe.seek(250), [probe.pose(box), box.getBoundingClientRect().x, probe.names(spinner)]),
      ),
    ).toEqual([{ opacity: 0.5, x: 0, y: -10, scale: 1 }, 16, ['spin']]);
  });
}
