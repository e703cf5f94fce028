import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, linkSync, readdirSync, readFileSync, readlinkSync, symlinkSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { transform } from 'lightningcss';
import { compileFiles, writeFiles } from '../support/on-demand.js';
import { expect, test, tokensIn } from './packed.js';

const PAGE = '<p class="xyz-in" xyz="fade-50% up stagger-0.5 small-[0.25]">';

test('npx runs it with no other package, and it writes what the plugins do', async ({ installed }) => {
  writeFiles(installed, { 'index.html': PAGE });
  const npx = (...words) =>
    execFileSync('npx', ['--offline', 'xyz-motion', ...words], { cwd: installed, encoding: 'utf8', stdio: 'pipe' });
  expect(readdirSync(`${installed}/node_modules`).filter((name) => !name.startsWith('.'))).toEqual(['xyz-motion']);
  expect(npx('index.html').trim()).toBe((await compileFiles(PAGE)).css.trim());
  expect(npx('--version').trim()).toBe(JSON.parse(readFileSync('package.json')).version);
  expect(npx('--help')).toMatch(/^Usage: xyz-motion[^]*--safelist/);
});

test('-o writes a file, reports on standard error, and never scans that file', ({ site }) => {
  site.write({ 'a/page.njk': PAGE, 'b.html': '<p xyz="big">', 'skipped.html': '<p xyz="left">' });
  const { status, stdout, stderr } = site.run('**/*', '!skipped.html', '-o', 'static/css/xyz.css');
  const bytes = site.read('static/css/xyz.css').length.toLocaleString('en');
  expect([status, stdout]).toEqual([0, '']);
  expect(stderr).toMatch(new RegExp(`^xyz: 2 files, ${bytes} bytes to static/css/xyz.css in \\d+ ms\n$`));

  site.write({ 'a/page.njk': '' });
  for (const globs of [['!skipped.html'], ['a', 'b.html', 'static/css/xyz.css']]) {
    expect(site.run(...globs, '-o', 'static/css/xyz.css').stderr).toContain('2 files');
    expect(tokensIn(site.read('static/css/xyz.css'))).toBe('big');
  }
});

test('it replaces the file and does not write into it, also behind a link', ({ site }) => {
  site.write({ 'a.html': PAGE, 'real.css': 'old' });
  linkSync(site.path('real.css'), site.path('held.css'));
  symlinkSync('real.css', site.path('xyz.css'));
  site.run('a.html', '-o', 'xyz.css');
  expect([site.read('held.css'), readlinkSync(site.path('xyz.css'))]).toEqual(['old', 'real.css']);
  expect(site.read('real.css')).toContain('@keyframes');
  expect(readdirSync(site.path('.')).sort()).toEqual(['a.html', 'held.css', 'real.css', 'xyz.css']);
});

test('--minify gives the same sheet in fewer bytes', ({ site }) => {
  site.write({ 'a.html': PAGE });
  const [plain, minified] = [site.run().stdout, site.run('--minify').stdout];
  const parsed = (css) => transform({ filename: 'a.css', code: Buffer.from(css), minify: true }).code.toString();
  expect([parsed(minified), minified.includes('\n'), minified.length < plain.length]).toEqual([
    parsed(plain),
    false,
    true,
  ]);
});

test('a typo is a warning, and under --strict an error that keeps the last sheet', ({ site }) => {
  site.write({ 'a.html': '<p xyz="fdae up">', 'xyz.css': 'last' });
  const message = expect.stringContaining('a.html:1:9: unknown word "fdae". Did you mean "fade"?');
  expect(site.run('-o', 'xyz.css', '--strict')).toMatchObject({ status: 1, stderr: message });
  expect(site.read('xyz.css')).toBe('last');
  expect(site.run('-o', 'xyz.css')).toMatchObject({ status: 0, stderr: message });
  expect(tokensIn(site.read('xyz.css'))).toBe('up');
});

test('--safelist takes words, lists, variables and patterns, and stops at a glob', ({ site }) => {
  site.write({ 'a.html': '<p xyz="up">', 'b.html': '<p xyz="left">' });
  const { stdout } = site.run(
    '--safelist',
    '--xyz-delay',
    'fade big',
    'tall,wide',
    '/^duration-1$/',
    '--xyz-origin',
    'a.*',
  );
  expect(tokensIn(stdout)).toBe('big duration-1 fade tall up wide');
  expect(stdout).toMatch(/var\(--xyz-origin[^]*var\(--xyz-delay/);
});

for (const [name, start] of Object.entries({
  'x.json': '\uFEFF',
  'XYZ.JSON': '// Ours\n',
  'x.mjs': 'export default ',
  'x.cjs': 'module.exports = ',
})) {
  test(`--config reads ${name}, and flags add to it`, ({ site }) => {
    const options = { content: ['a.html'], phrases: { pop: 'fade small' }, safelist: ['/^big$/'] };
    site.write({ 'a.html': '<p xyz="pop">', 'b.html': '<p xyz="left">', [name]: start + JSON.stringify(options) });
    expect(tokensIn(site.run('--config', name, '--safelist', 'up').stdout)).toBe('big pop up');
    expect(tokensIn(site.run('b.html', '--config', name).stdout)).toBe('big left');
  });
}

for (const [words, message] of [
  ['--minfy', 'unknown flag --minfy. Did you mean --minify?'],
  ['-x', 'unknown flag -x.'],
  ['-o', '-o needs a file after it.'],
  ['-o --watch', '-o needs a file after it.'],
  ['-o -', 'for standard output, leave out "-o -".'],
  ['--strict=no', '--strict takes no value.'],
  ['--watch', '--watch needs a file to write to.'],
  ['a.html nowhere/*.html -o xyz.css', '"nowhere/*.html" matches no file in '],
  ['nope/ -o xyz.css', '"nope/" matches no file in '],
  ['nope.html -o xyz.css', '"nope.html" matches no file in '],
  ['a.html !a.html -o xyz.css', '"a.html" matches no file in '],
  ['-o a.html/xyz.css', 'a.html/xyz.css was not written: not a directory.'],
  ['--config comma.json', 'comma.json could not be read: comma expected on line 3.'],
  ['--safelist fdae -o xyz.css', 'Did you mean "fade"?'],
  ['--safelist /(/', 'not a valid pattern'],
  ['--config none.js', 'there is no config file "none.js"'],
  ['--config broken.mjs -o xyz.css', 'broken.mjs could not be read: Unexpected end of input on line 2.'],
  ['--config wrong.json', 'wrong.json:1: unknown option "contnet". Did you mean "content"?'],
  ['-o .', '"." is a folder. Give -o a file'],
  ['-o new/', '"new/" is a folder'],
  ['-o style.css', 'style.css was not written: it holds something else'],
  ['-o a.html', 'a.html was not written: it holds something else'],
]) {
  test(`${words} gets one line, and changes nothing`, ({ site }) => {
    site.write({
      'a.html': PAGE,
      'xyz.css': 'last',
      'style.css': 'p { margin: 0 }',
      'broken.mjs': 'export default {\n',
      'comma.json': '{\n  "strict": true\n  "content": []\n}',
      'wrong.json': '{"contnet":[]}',
    });
    const { status, stdout, stderr } = site.run(...words.split(' '));
    expect([status, stdout, site.read('xyz.css'), site.read('a.html')]).toEqual([1, '', 'last', PAGE]);
    expect(stderr).toMatch(/^xyz: .*\n$/);
    expect(stderr).toContain(message);
  });
}

test("the docs' example works on a site whose only stylesheet is the output", ({ site }) => {
  site.write({ 'layouts/a.html': PAGE });
  expect(site.run('layouts/**/*.html', 'static/**/*.{css,js}', '-o', 'static/xyz.css', '--strict').status).toBe(0);
});

test('with no glob it reads server code and Rails helpers, but no built site and no template comment', ({ site }) => {
  const typo = '<p xyz="fdae">';
  site.write({
    'forms.py': 'TextInput(attrs={"class": "xyz-in", "xyz": "shake"})',
    'a.html.erb': '<%= tag.h2 "Hi", data: { xyz: "left", xyz_split: "letters", xyz_toggle: "#m" } %>',
    'b.html': `{# ${typo} #} {% comment %}${typo}{% endcomment %} <%# ${typo} %> {{/* ${typo} */}} {{-- ${typo} --}}`,
    '_site/a.html': typo,
  });
  const { status, stdout } = site.run('--strict');
  expect(status).toBe(0);
  for (const part of ['xyz~="shake"', 'data-xyz~="left"', 'xyz-piece', '.xyz-out']) expect(stdout).toContain(part);
  site.write({ 'c.html': `{# x #} {#if a}${typo}` });
  expect(site.run('--strict').stderr).toContain('c.html:1:24');
});

for (const [name, text] of [
  ['xyz.config.json', '{ "phrases": { "pop": "fade" } }'],
  ['xyz.config.js', 'module.exports = { phrases: { pop: "fade" } }'],
]) {
  test(`${name} is used with no flag, and the report says so`, ({ site }) => {
    site.write({ 'a.html': '<p xyz="pop">', [name]: text });
    const { stdout, stderr } = site.run('a.html');
    expect([tokensIn(stdout), stderr]).toEqual(['pop', expect.stringContaining(`used the options in ${name}`)]);
  });
}

test('a glob may have slashes inside braces, also to leave files out', ({ site }) => {
  site.write({ 'src/pages/a/a.html': '<p xyz="up">', 'lib/b.htm': '<p xyz="big">', 'src/c.html': '<p xyz="left">' });
  expect(tokensIn(site.run('{src/pages,lib,none/yet}/**/*.{html,htm}').stdout)).toBe('big up');
  expect(tokensIn(site.run('!{src/pages,lib}/**').stdout)).toBe('left');
});

test("an output folder that is read-only gets an error with the user's file", ({ site, installed }) => {
  site.write({ 'a.html': PAGE, 'css/xyz.css': 'last' });
  for (const folder of [`${installed}/..`, site.path('.'), site.path('css')])
    chmodSync(folder, folder.endsWith('css') ? 0o555 : 0o755);
  // Root may write anywhere, so it gives up its rights once Node has started.
  const asUser = `if (process.getuid() === 0) process.setuid(65534); require(process.argv[1])`;
  const words = ['-e', asUser, '--', `${installed}/node_modules/.bin/xyz-motion`, '-o', 'css/xyz.css'];
  const { stderr } = spawnSync(process.execPath, words, { cwd: site.path('.'), encoding: 'utf8' });
  chmodSync(site.path('css'), 0o755);
  expect(stderr).toBe('xyz: css/xyz.css was not written: permission denied. Give -o another file.\n');
});

test('with --minify, it also reports the gzipped size', ({ site }) => {
  site.write({ 'a.html': PAGE });
  const { stderr } = site.run('-o', 'xyz.css', '--minify');
  const kilobytes = gzipSync(site.read('xyz.css'), { level: 9 }).length / 1000;
  expect(stderr).toContain(`gzipped: xyz.css is ${kilobytes.toFixed(1)} kB`);
});
