import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from '../support/test.js';

const card = (value = '') => `<p id="card" data-xyz-reveal="${value}" xyz="fade duration-1">Card</p>`;
const isWaiting = (page) =>
  page.evaluate(() =>
    probe
      .settle()
      .then(probe.settle)
      .then(() => card.hasAttribute('data-xyz-waiting')),
  );
const expectWaiting = (page, waits) => expect.poll(() => isWaiting(page)).toBe(waits);

test('a reveal right below a 100vh hero waits for its first pixel, and with repeat waits there again', async ({
  page,
  open,
}) => {
  await open(`<div style="height: 100vh"></div>${card('repeat')}`, { css: 'body, p { margin: 0 }' });
  expect(await isWaiting(page)).toBe(true);
  await page.evaluate(() => scrollTo(0, 1));
  await expectWaiting(page, false);
  await page.evaluate(() => scrollTo(0, 0));
  await expectWaiting(page, true);
});

test('a hold keeps the first screen waiting until it is taken off', async ({ page, open }) => {
  await open(`<main id="site" data-xyz-hold>${card()}</main>`);
  expect(await isWaiting(page)).toBe(true);
  await page.evaluate(() => site.removeAttribute('data-xyz-hold'));
  await expectWaiting(page, false);
});

/** Shows a page whose picture comes only when `send` is called. */
async function withLatePicture(page, play) {
  const server = createServer();
  const request = once(server, 'request');
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const html = `<!doctype html><script src="/tests/support/probe.js"></script><link rel="stylesheet" href="/dist/xyz.min.css">
    <script src="/dist/xyz.global.js"></script><body data-xyz-hold="load"><img src="http://127.0.0.1:${server.address().port}">${card()}`;
  await page.goto(`/page?${new URLSearchParams({ html })}`, { waitUntil: 'domcontentloaded' });
  const [, response] = await request;
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="100" height="2000"/>';
  await play(() => response.writeHead(200, { 'Content-Type': 'image/svg+xml' }).end(svg));
  server.closeAllConnections();
  server.close();
  // Firefox would take the end of this load for the end of the next navigation.
  await page.waitForFunction(() => document.readyState === 'complete');
}

test('a hold until load outlasts a late picture that pushes the reveal out of view', async ({ page, browserName }) => {
  test.skip(browserName === 'webkit', 'WebDriver waits for the page to load.');
  await withLatePicture(page, async (send) => {
    expect(await isWaiting(page)).toBe(true);
    // The page changes in every frame, so a check is always under way when it loads.
    await page.evaluate(() => {
      (function change(time) {
        document.body.dataset.time = time;
        if (document.readyState !== 'complete') requestAnimationFrame(change);
      })();
    });
    send();
    await page.waitForFunction(() => document.readyState === 'complete');
    expect(await isWaiting(page)).toBe(true);
    await page.evaluate(() => card.scrollIntoView());
    await expectWaiting(page, false);
  });
});

test('a hold until load ends after five seconds if the page never loads', async ({ page, browserName }) => {
  test.skip(browserName === 'webkit', 'WebDriver waits for the page to load.');
  await withLatePicture(page, async () => {
    await expectWaiting(page, false);
    expect(await page.evaluate(() => [document.readyState, performance.now() >= 5000])).toEqual(['interactive', true]);
  });
});

test('mirror near the top of the page is shown wherever it rests in view', async ({ page, open }) => {
  await open(`<div style="height: 60px"></div>${card('mirror')}<div style="height: 3000px"></div>`, {
    css: 'body, p { margin: 0 } p { height: 40px }',
  });
  for (const top of [0, 1000, 20, 0, 50, 1000, 0]) {
    await page.evaluate((top) => scrollTo(0, top), top);
    await expect
      .poll(() => page.evaluate(() => probe.settle().then(() => probe.pose(card).opacity)), `at ${top}`)
      .toBe(top < 100 ? 1 : 0);
  }
});
