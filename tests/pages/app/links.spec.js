import { expect, test } from '../../support/test.js';
import { QUICK, start } from './harness.js';

test('a relative link goes where its address says, and the frame keeps its own style', async ({ page }) => {
  await start(page, { link: QUICK });
  const result = await page.evaluate(async () => {
    to_b.click();
    await arrived('b');
    b_relative.click();
    await probe.settle();
    return [location.pathname + location.search, wrapper('b').parentNode.style.minHeight];
  });
  expect(result).toEqual(['/router-7/b?tab=2', '7px']);
});

test('special clicks are left to the browser', async ({ page }) => {
  await start(page);
  const handled = await page.evaluate(async () => {
    addEventListener('click', (event) => event.preventDefault());
    const cases = [
      [{}, { ctrlKey: true }],
      [{}, { metaKey: true }],
      [{}, { button: 1 }],
      [{ target: '_blank' }],
      [{ download: '' }],
      [{ to: 'http://127.0.0.1:1/' }],
      [{ to: 'mailto:someone' }],
      [{ to: '#x' }],
      [{ onClick: (event) => event.preventDefault() }],
    ];
    let started = 0;
    for (const [props, init] of cases) {
      setUp({ link: { trigger: () => started++, ...props } });
      to_b.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
    }
    await probe.settle();
    return [started, location.pathname.at(-1)];
  });
  expect(handled).toEqual([0, 'a']);
});

test('a link outside its provider gets a message, and loads the page', async ({ page }) => {
  const logged = [];
  page.on('console', (entry) => logged.push(entry.text()));
  await start(page);
  await page.evaluate(() => setUpWithoutProvider());
  await page.locator('#to_b').click();
  await page.waitForURL('**/site/b');
  expect(logged).toContainEqual(expect.stringContaining('outside TransitionProvider'));
});
