import { readFileSync } from 'node:fs';
import tailwindPostcss from '@tailwindcss/postcss';
import tailwindVite from '@tailwindcss/vite';
import postcss from 'postcss';
import { build } from 'vite';
import xyzPostcss from 'xyz-motion/postcss';
import xyz from 'xyz-motion/vite';
import { writeFiles } from '../../support/on-demand.js';
import { expect, test } from '../../support/test.js';
import { withProject } from './vite-project.js';

async function builtCss(config, plugins) {
  const { output } = await build({ ...config, plugins, build: { write: false } });
  return output.find(({ fileName }) => fileName.endsWith('.css')).source;
}

for (const [how, files] of Object.entries({
  'the at-rule': {},
  'the at-rule in an imported file': {
    'a.css': "@import './b.css';",
    'b.css': '/* @xyz; */ .xyz-sheet { color: red } @xyz;',
  },
  'the at-rule in Sass': { 'main.js': "import './a.scss'", 'a.scss': '$a: 1; @xyz;' },
  'an import of the full sheet': { 'main.js': "import 'xyz-motion/xyz.css'" },
})) {
  test(`a build with no options cuts down ${how}`, () =>
    withProject({ ...files, 'dist/old.html': '<p xyz="big">' }, async (config, warnings) => {
      expect((await builtCss(config, [xyz()])).match(/(?<=\[xyz~=)\w+/g)).toEqual(['inherit', 'fade']);
      expect(warnings).toEqual([]);
    }));
}

test('a build warns of a typo, and fails on it when strict', () =>
  withProject({ 'src/a.html': '<p xyz="fdae">' }, async (config, warnings) => {
    await builtCss(config, [xyz()]);
    expect(warnings).toEqual(['[xyz-motion] src/a.html:1:9: unknown word "fdae". Did you mean "fade"?']);
    await expect(builtCss(config, [xyz({ strict: true })])).rejects.toThrow('src/a.html:1:9');
  }));

test('it works beside Tailwind, as a Vite and as a PostCSS plugin', () =>
  withProject({ 'a.css': "@import 'tailwindcss';\n@xyz;" }, async (config) => {
    const from = `${config.root}/a.css`;
    const plugins = [tailwindPostcss({ base: config.root }), xyzPostcss({ content: [`${config.root}/*.html`] })];
    for (const css of [
      await builtCss(config, [tailwindVite(), xyz()]),
      await builtCss(config, [xyz(), tailwindVite()]),
      (await postcss(plugins).process(readFileSync(from), { from })).css,
    ]) {
      expect(css).toMatch(/\.flex\s*{[^]*\[xyz~="?fade/);
      expect(css).not.toMatch(/@xyz|xyz-sheet/);
    }
  }));

test('a build says when the at-rule is wrong or missing', () =>
  withProject({ 'a.css': '@xyz utilities;' }, async (config, warnings) => {
    await expect(builtCss(config, [xyz()])).rejects.toThrow('write "@xyz;"');
    writeFiles(config.root, { 'a.css': 'p { color: red }' });
    await builtCss(config, [xyz()]);
    expect(warnings).toEqual([expect.stringContaining('nothing asks for the stylesheet')]);
  }));

test('a linked package gets the on-demand sheet, also when Vite keeps links', () =>
  withProject({ 'main.js': "import 'xyz-motion/xyz.css'" }, async (config) => {
    const css = await builtCss({ ...config, resolve: { preserveSymlinks: true } }, [xyz()]);
    expect(css.match(/(?<=xyz~="?)\w+/g)).toEqual(['inherit', 'fade']);
  }));
