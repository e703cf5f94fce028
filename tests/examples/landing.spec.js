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

test('its poster wipes in under a masked headline, and zooms for the keyboard; on a phone it is simply there', async ({
  page,
  openExample,
}) => {
  await openExample('');
  await page.evaluate(() => probe.finish());
  const playing = await page.evaluate(async () => {
    const poster = document.querySelector('.poster');
    poster.scrollIntoView({ block: 'end' });
    while (!poster.matches('.xyz-appear') || !document.querySelector('.tour h2.xyz-appear')) await probe.frame();
    return [poster, document.querySelector('xyz-piece')].map((each) => probe.names(each).at(-1));
  });
  expect(playing).toEqual(['xyz-appear-clip', 'xyz-appear-clip']);

  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expect(page.locator('.poster-art')).toHaveCSS('scale', /^1.1/);

  await page.setViewportSize({ width: 375, height: 600 });
  await openExample('');
  await expect(page.locator('.poster[data-xyz-waiting]')).toHaveCSS('opacity', '1');
});
