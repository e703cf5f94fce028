import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { expect as quickExpect, test } from '../support/docs.js';

// It bundles its dependencies and each demo when they are first asked for.
const expect = quickExpect.configure({ timeout: 150_000 });

test('the dev server has the docs, their demos and the examples, and warns of nothing', async ({ page, request }) => {
  test.slow();
  const server = spawn(process.execPath, ['node_modules/vitepress/bin/vitepress.js', 'dev', 'docs', '--port', '0']);
  let output = '';
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (text) => (output += stripVTControlCharacters(`${text}`)));
  try {
    await expect.poll(() => output).toMatch(/http:\/\/127\.0\.0\.1:\d+\//);
    const [url] = /http:\S+/.exec(output);
    await page.goto(`${url}vue.html`);
    await expect(page.frameLocator('iframe').getByRole('button', { name: 'Next' })).toBeVisible();
    for (const path of ['', 'playground.html', 'examples/', 'examples/svelte/']) {
      await page.goto(url + path);
      await expect(page.locator('h1').first()).toBeVisible();
    }
    expect((await request.get(`${url}favicon.ico`)).status()).toBe(200);
    expect(output).not.toMatch(/deprecat/i);
  } finally {
    await page.goto('about:blank');
    server.kill();
  }
});
