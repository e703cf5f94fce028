import { expect, test } from '../support/test.js';

test('the React Router example slides by order, and its gradient follows', async ({ page, openExample }) => {
  await openExample('router/');
  for (const [go, heading, side, gradient] of [
    [() => page.getByRole('link', { name: 'Night' }).click(), 'Night', 'right', -1600],
    [() => page.getByRole('link', { name: 'Noon' }).click(), 'Noon', 'left', -800],
    [() => page.evaluate(() => history.back()), 'Night', 'right', -1600],
  ]) {
    await go();
    await expect(page.locator('main')).toHaveText([`${heading}This page came from the ${side}.`]);
    await expect
      .poll(async () => [
        (await page.locator('.gradient').boundingBox()).x,
        (await page.locator('[data-xyz-status]').boundingBox()).x,
      ])
      .toEqual([gradient, 0]);
  }
});

/** Undefined while the document is being replaced. */
const read = (page, get) => page.evaluate(get).catch(() => {});

test('the example site reaches a page by every preset', async ({ page, openExample }) => {
  for (const name of ['fade', 'swipe', 'cover', 'paint-drip', 'morph', 'phrases', 'none']) {
    await openExample('site/index.html');
    await expect.poll(() => read(page, () => document.getAnimations().length)).toBe(0);
    await page.getByRole('link', { name, exact: true }).click();
    await expect.poll(() => read(page, () => document.querySelector('h1').textContent)).toMatch(/Dawn|Dusk/);
  }
});

test("the example site's link phrases play in the forms that the page script gives them", async ({
  page,
  openExample,
}) => {
  await openExample('site/index.html');
  const pose = await page.evaluate(() => {
    const main = document.querySelector('main');
    main.setAttribute('xyz', 'out-fade out-small-4 in-down-3');
    main.className = 'xyz-out';
    probe.seek(500);
    return probe.pose(main);
  });
  expect(pose).toEqual({ opacity: 0, x: 0, y: 0, scale: 0.9 });
});
