import { expect, test } from '../support/test.js';

const DELAYS = [0, 250, 200, 450, 700, 900, 0, 250, 500, 1000, 1000, 1000, 1000, 1250, 1500];

for (const how of ['served', 'as a file']) {
  test(`the landing page appears, goes out and comes back, ${how}`, async ({ page, openExample }) => {
    if (how === 'served') await openExample('');
    else {
      await page.goto(new URL('../../examples/index.html', import.meta.url).href);
      await page.addScriptTag({ path: 'tests/support/probe.js' });
    }
    const opacities = (ms) =>
      page.evaluate(
        (ms) => (probe.seek(ms), [...document.querySelectorAll('.xyz-nested')].map((part) => probe.pose(part).opacity)),
        ms,
      );
    expect(await page.evaluate(() => probe.delays('.xyz-nested'))).toEqual(DELAYS);
    expect(await opacities(0)).toEqual(DELAYS.map(() => 0));
    expect(await opacities(3250)).toEqual(DELAYS.map(() => 1));

    await page.getByRole('button', { name: 'Send it out' }).click();
    expect(await opacities(3249)).toEqual(DELAYS.map(() => 0));
    await page.evaluate(() => probe.finish());
    await expect(page.locator('main')).toBeHidden();

    await page.getByRole('button', { name: 'Bring it back' }).click();
    await page.evaluate(() => probe.finish());
    await expect(page.locator('main')).toHaveClass('page');
    await expect(page.locator('h1')).toBeVisible();
  });
}
