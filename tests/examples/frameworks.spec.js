import { expect, test } from '../support/test.js';

test('the React landing page has the delays and poses of the plain one', async ({ page, openExample }) => {
  const motion = [];
  for (const path of ['', 'react/']) {
    await openExample(path);
    await page.getByRole('button', { name: 'Send it out' }).click();
    await page.evaluate(() => probe.finish());
    await expect(page.locator('main')).toBeHidden();
    motion.push(
      await page.evaluate(async () => {
        document.querySelector('button').click();
        await probe.frame();
        const parts = [...document.querySelectorAll('.xyz-nested')];
        // Texts differ, so moves are taken as a share of each part's size.
        const pose = (part) =>
          (({ opacity, scale, x, y }) => [
            opacity,
            scale,
            (x / part.offsetWidth).toFixed(2),
            (y / part.offsetHeight).toFixed(2),
          ])(probe.pose(part));
        return [parts.map(probe.delay), ...[300, 1100, 1600].map((ms) => (probe.seek(ms), parts.map(pose)))];
      }),
    );
  }
  expect(motion[0][0]).toHaveLength(15);
  expect(motion[1]).toEqual(motion[0]);
});

for (const name of ['vue', 'svelte']) {
  test(`the ${name} app adds, removes and reverses`, async ({ page, openExample, warnings }) => {
    await openExample(`${name}/`);
    await page.getByLabel('Remove Porto').click();
    for (const button of ['Reverse', 'Add a stop', 'Add a stop']) await page.getByText(button).click();
    await expect(page.locator('li span')).toHaveText(['Vigo', 'Lisbon', 'Porto', 'Bilbao']);
    await expect(page.getByText('Stops: 4')).toHaveCSS('opacity', '1');
    expect(warnings).toEqual([]);
  });
}
