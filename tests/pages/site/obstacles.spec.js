import { expect } from '../../support/test.js';
import { test, read, act, click, arrival, begin, expectAtRest } from './harness.js';

test('special clicks are left to the browser', async ({ page }) => {
  await begin(page);
  const handled = await page.evaluate(() => {
    const cases = [
      ['href="b"', { ctrlKey: true }],
      ['href="b"', { metaKey: true }],
      ['href="b"', { shiftKey: true }],
      ['href="b"', { altKey: true }],
      ['href="b"', { button: 1 }],
      ['href="b" target="_blank"'],
      ['href="b" target="other"'],
      ['href="b" download'],
      ['href="http://127.0.0.1:1/"'],
      ['href="mailto:someone"'],
      ['href="b" onclick="return false"'],
    ];
    let wasPrevented;
    // Runs after ours, and keeps the browser from acting on the click.
    addEventListener('click', (event) => ((wasPrevented = event.defaultPrevented), event.preventDefault()));
    return cases.filter(([attributes, init]) => {
      document.body.insertAdjacentHTML('beforeend', `<a ${attributes}></a>`);
      document.body.lastChild.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
      return (
        (wasPrevented && !attributes.includes('onclick')) ||
        document.getAnimations().length ||
        JSON.parse(sessionStorage['xyz:next'] ?? null)
      );
    });
  });
  expect(handled).toEqual([]);
});

for (const [target, heading] of [
  ['moved', 'b'],
  ['missing', 'missing'],
  ['slow', 'slow'],
  ['empty', 'a'],
]) {
  test(`a target that is ${target} leaves no blank screen`, async ({ page }) => {
    await begin(page);
    await page.evaluate(() =>
      addEventListener(
        'pagehide',
        () => (sessionStorage.covered = document.querySelectorAll('html > div').length),
        true,
      ),
    );
    await click(page, `href="${target}" data-xyz-preset="cover" data-xyz-duration="200"`);
    if (target === 'empty') await page.evaluate(() => probe.sleep(300));
    await expect.poll(() => read(page, () => document.querySelector('h1').textContent)).toBe(heading);
    await expectAtRest(page);
    if (target === 'slow') expect(await page.evaluate(() => sessionStorage.covered)).toBe('0');
  });
}

test('a click while a slow page loads wins over it', async ({ page }) => {
  await begin(page);
  await act(page, async () => {
    XYZPages.navigate('slow', { exit: 'duration-0' });
    await probe.sleep(2000);
    XYZPages.navigate('c', { exit: 'duration-10' });
  });
  await arrival(page, 'c');
});

test('wrong values are reported, stay values, and the page is reached', async ({ page }) => {
  const logged = [];
  page.on('console', (message) => message.text().startsWith('xyz:') && logged.push(message.text()));
  await begin(page);
  await click(
    page,
    `href="b" data-xyz-preset="spin" data-xyz-duration="-1" data-xyz-direction="in" data-xyz-color="red;background:url(/x)"`,
  );
  await arrival(page, 'b');
  expect(logged).toEqual(
    ['preset "spin"; use fade, swipe', 'duration "-1"', 'direction "in"', 'color "red;'].map((text) =>
      expect.stringContaining(text),
    ),
  );
  await click(page, `href="c" data-xyz-entry='"><img src=x>'`);
  await arrival(page, 'c');
  await expect(page.locator('img')).toHaveCount(0);
});

test('blocked storage only costs the animation', async ({ page }) => {
  await begin(page, 'blocked/a');
  await click(page, 'href="b" data-xyz-preset="cover" data-xyz-duration="100"');
  await arrival(page, 'b');
  await expectAtRest(page);
});
