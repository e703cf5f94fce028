import { expect, test } from '../../support/test.js';
import { start } from './harness.js';

for (const [mistake, options, message] of [
  ['an unknown preset', { ani: { preset: 'spin', duration: 0.1 } }, /bad preset "spin"; use fade/],
  ['a negative time', { link: { exit: { delay: -1 }, entry: { length: 0 } } }, /bad exit\.delay "-1"; use a number/],
  ['a time that is no number', { link: { exit: { length: 'long' }, entry: { length: 0 } } }, /bad exit\.length "long"/],
]) {
  test(`${mistake} gets a message, and the page is reached`, async ({ page }) => {
    const logged = [];
    page.on('console', (entry) => logged.push(entry.text()));
    await start(page, options);
    await page.evaluate(() => (to_b.click(), arrived('b')));
    await expect.poll(() => logged).toContainEqual(expect.stringMatching(message));
  });
}

test('triggers that throw are reported, and the page is reached', async ({ page }) => {
  await start(page);
  const reported = await page.evaluate(async () => {
    let reported = 0;
    addEventListener('error', (event) => (reported++, event.preventDefault()));
    const trigger = () => {
      throw new Error('mine');
    };
    setUp({ link: { trigger, exit: { trigger }, entry: { trigger, length: 0 } } });
    to_b.click();
    await arrived('b');
    return reported;
  });
  expect(reported).toBe(3);
});
