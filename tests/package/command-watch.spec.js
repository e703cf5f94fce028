import { renameSync, rmSync } from 'node:fs';
import { expect, test, tokensIn } from './packed.js';

const page = (phrase) => `<p xyz="${phrase}">`;
const expectTokens = (site, tokens) => expect.poll(() => tokensIn(site.read('xyz.css'))).toBe(tokens);

for (const globs of [[], ['src/**/*.html', 'index.html']]) {
  test(`--watch sees new, changed and deleted files: ${globs}`, async ({ site }) => {
    site.write({ 'index.html': page('fade'), 'src/a.html': page('up') });
    await site.watch(...globs, '-o', 'xyz.css');
    await expectTokens(site, 'fade up');
    site.write({ 'src/new/deep/b.html': page('big') });
    await expectTokens(site, 'big fade up');

    // As editors save.
    for (const phrase of ['tall', 'left']) {
      site.write({ '.draft': page(phrase) });
      renameSync(site.path('.draft'), site.path('index.html'));
      await expectTokens(site, `big ${phrase} up`);
    }
    rmSync(site.path('src'), { recursive: true });
    await expectTokens(site, 'left');
    site.write({ 'src/c.html': page('wide') });
    await expectTokens(site, 'left wide');
  });
}

test('it survives a typo under --strict and a broken config, and keeps the last good sheet', async ({ site }) => {
  const config = (phrase) => `module.exports = { phrases: { pop: '${phrase}' } }`;
  site.write({ 'a.html': page('pop'), 'x.cjs': config('fade') });
  const log = await site.watch('*.html', '-o', 'xyz.css', '--strict', '--config', 'x.cjs');
  const good = site.read('xyz.css');

  site.write({ 'a.html': page('pop upp') });
  await expect.poll(log).toContain('unknown word "upp"');
  site.write({ 'x.cjs': 'module.exports = {' });
  await expect.poll(log).toContain('x.cjs could not be read');
  expect(site.read('xyz.css')).toBe(good);

  site.write({ 'a.html': page('pop up'), 'x.cjs': config('rotate-left-2') });
  await expectTokens(site, 'pop up');
  await expect.poll(() => site.read('xyz.css')).toContain('-20deg');
  expect(log()).not.toMatch(/^\s+at /m);
});

test('it waits for files that are not there yet', async ({ site }) => {
  const log = await site.watch('later/on/*.html', '-o', 'xyz.css');
  expect(log()).toContain('matches no file');
  site.write({ 'later/on/a.html': page('up') });
  await expectTokens(site, 'up');
});

for (const pause of [0, 300]) {
  test(`it follows a folder that is deleted and made again after ${pause} ms`, async ({ site }) => {
    site.write({ 'a/b/c/page.html': page('fade'), 'index.html': '' });
    await site.watch('a/b/c/*.html', 'index.html', '-o', 'xyz.css');
    for (const [first, second] of [
      ['up', 'big'],
      ['left', 'tall'],
    ]) {
      rmSync(site.path('a'), { recursive: true });
      if (pause) await new Promise((resolve) => setTimeout(resolve, pause));
      site.write({ 'a/b/c/page.html': page(first) });
      await expectTokens(site, first);
      site.write({ 'a/b/c/page.html': '', 'a/b/c/more.html': page(second) });
      await expectTokens(site, second);
    }
  });
}

test('it takes up a config file that is added', async ({ site }) => {
  site.write({ 'a.html': page('up') });
  await site.watch('*.html', '-o', 'xyz.css');
  site.write({ 'xyz.config.json': '{ "safelist": ["big"] }' });
  await expectTokens(site, 'big up');
});
