import { rmSync, utimesSync } from 'node:fs';
import { createRequire } from 'node:module';
import { win32 } from 'node:path';
import { runnerImport } from 'vite';
import { expect, test } from '@playwright/test';
import postcss from 'postcss';
import xyz from 'xyz-motion/postcss';
import { compile, compileFiles, withFolder, writeFiles } from '../../support/on-demand.js';

const CLEAN = '<h1>Café</h1>\n<p class="xyz-in" xyz="fade up-[1em]">\n<p xyz="small">\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

for (const [name, content] of Object.entries({
  'a byte-order mark': `\uFEFF${CLEAN}`,
  'UTF-16': utf16(`\uFEFF${CLEAN}`),
  'big-endian UTF-16': utf16(`\uFEFF${CLEAN}`).swap16(),
  'UTF-16 with no mark': utf16(CLEAN),
  'big-endian UTF-16 with no mark': utf16(CLEAN).swap16(),
  'Windows-1252': Buffer.from(CLEAN, 'latin1'),
  'Shift JIS': Buffer.concat([Buffer.from([0x95, 0x5c, 0x83, 0x7b]), Buffer.from(CLEAN)]),
  CRLF: CLEAN.replaceAll('\n', '\r\n'),
  'upper-case names': CLEAN.replaceAll('xyz=', 'XYZ=').replace('class', 'CLASS'),
  'single quotes': CLEAN.replaceAll('"', "'"),
  'no quotes': CLEAN.replace('"small"', 'small').replace('"xyz-in"', 'xyz-in'),
  'a phrase over several lines': CLEAN.replace('"fade up-[1em]"', '"\r\n\tfade\r\n\tup-[1em]\r\n"'),
  'a stray NUL': `${CLEAN}${' '.repeat(200)}\0`,
})) {
  test(`${name} gives the CSS of a clean file`, async () => {
    const { css, warnings } = await compileFiles({ 'page.html': content });
    expect([css, warnings]).toEqual([(await compileFiles(CLEAN)).css, []]);
  });
}

test('binary files are skipped in silence, and a text file over the limit is named', async () => {
  const binary = (size) =>
    Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\r<p xyz="big fdae">'), Buffer.alloc(size)]);
  const files = { 'a.html': CLEAN, 'a.png': binary(9), 'b.png': binary(2000), 'huge.js': 'x'.repeat(1001) };
  const { css, warnings } = await compileFiles(files, { maxFileSize: 1000 });
  expect(css).toBe((await compileFiles(CLEAN)).css);
  expect(warnings).toEqual([
    expect.stringMatching(/^huge\.js was not scanned: its 1001 bytes are over the limit of 1000.*maxFileSize/),
  ]);
});

// Read in quadratic time, any of these would run for minutes, far past the test's timeout.
for (const piece of ['<p xyz="fade">', 'xyz="{', 'xyz={(', 'xyz(', 'up-[', 'a', ' ', '"', 'xyz=', '-', 'var(']) {
  test(`a 5 MB line of ${JSON.stringify(piece)} is read to its end`, async () => {
    const { css } = await compileFiles(`${piece.repeat(5e6 / piece.length)} <p xyz="skew-up">`);
    expect(css).toContain('[xyz~="skew-up"]');
  });
}

test('a glob that matches nothing is named; exclusions, odd paths and node_modules are respected', () =>
  withFolder(
    {
      'app/(shop)/[id]/page.jsx': '<p xyz="up" />',
      'lib/(ui)/a.html': '<p xyz="thin">',
      'src/old/a.html': '<p xyz="wide">',
      'src/a.html': '<p xyz="fade">',
      'src/a.test.html': '<p xyz="big">',
      'src/node_modules/kit/a.html': '<p xyz="left">',
      'node_modules/ui/a.html': '<p xyz="blur">',
    },
    async (folder) => {
      const globs = ['app/(shop)/[id]/page.jsx', 'src/**/*.html', '**/(ui)/*', 'node_modules/ui/**', 'scr/**'];
      const { css, warnings, result } = await compile({
        content: [...globs.map((glob) => `${folder}/${glob}`), `!${folder}/**/*.test.html`, `!${folder}/**/old`],
      });
      expect(css.match(/(?<=~=")\w+/g)).toEqual(['fade', 'up', 'thin', 'blur']);
      expect(warnings).toEqual([expect.stringContaining(`"${folder}/scr/**" matches no file`)]);
      expect(result.messages).toContainEqual(expect.objectContaining({ dir: `${folder}/scr`, glob: '**' }));
    },
  ));

test('files and folders are registered for watching, and a rebuild sees each change', () =>
  withFolder({ 'a.html': '<p xyz="fade">', 'b.html': '<p xyz="left">' }, async (folder) => {
    const options = { content: [`${folder}/*.html`] };
    const age = (name) => utimesSync(`${folder}/${name}`, 1e9, 1e9);
    ['a.html', 'b.html'].forEach(age);
    expect((await compile(options)).result.messages).toMatchObject([
      { type: 'dependency', file: `${folder}/a.html` },
      { type: 'dependency', file: `${folder}/b.html` },
      { type: 'dir-dependency', dir: folder, glob: '*.html' },
    ]);
    writeFiles(folder, { 'a.html': '<p xyz="down">', 'c.html': '<p xyz="big">' });
    age('a.html');
    rmSync(`${folder}/b.html`);
    expect((await compile(options)).css.match(/(?<=~=")\w+/g)).toEqual(['down', 'big']);
  }));

test('only the at-rule is replaced, in place, and by the CommonJS plugin too', async () => {
  const plugin = createRequire(import.meta.url)('xyz-motion/postcss')({ content: ['examples/todo.html'] });
  const run = async (css) => (await postcss([plugin]).process(css, { from: undefined })).css;
  expect(await run('a { color: red } /* @xyz; */')).toBe('a { color: red } /* @xyz; */');
  expect(await run('a{} @layer motion { @xyz; } b{}')).toMatch(/^a{} @layer motion {\s*\S*xyz[^]*"fade"[^]*} b{}$/);
  await expect(run('@xyz all;')).rejects.toThrow('Write "@xyz;"');
});

test('a scan of nothing but stylesheets is reported, and a sheet does not depend on itself', () =>
  withFolder({ 'a.css': '@xyz;', 'b.css': '' }, async (folder) => {
    const result = await postcss([xyz({ content: [folder] })]).process('@xyz;', { from: `${folder}/a.css` });
    expect(result.messages.flatMap(({ file, text }) => text ?? file ?? [])).toEqual([
      `${folder}/b.css`,
      expect.stringContaining('only stylesheets were scanned'),
    ]);
  }));

test("a syntax error is PostCSS's own, with its place", async () => {
  await expect(compile({}, 'a { color: red')).rejects.toMatchObject({ name: 'CssSyntaxError', line: 1, column: 1 });
});

test('on Windows, a path on another drive is not inside a folder', async () => {
  const { isInside } = (await runnerImport('/src/compiler/files/watch.ts')).module;
  const paths = ['C:\\site\\src', 'C:\\other', 'D:\\site\\src', '\\\\server\\share\\site'];
  expect(paths.map((path) => isInside('C:\\site', path, win32))).toEqual([true, false, false, false]);
});

test('a build that finds no file at all fails', async () => {
  await expect(compile({ content: ['nope/'] })).rejects.toThrow('"nope/" matches no file');
});
