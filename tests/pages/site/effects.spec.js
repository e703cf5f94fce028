import { expect, reducedMotionTest } from '../../support/test.js';
import { ownPage, test, act, click, arrival, begin, expectAtRest } from './harness.js';

test('with CSS alone, a phrase on the root animates a navigation', async ({ page }) => {
  const hasSnapshots = await begin(page, 'css/a');
  await click(page, 'href="b"');
  expect(await arrival(page, 'b')).toEqual(hasSnapshots ? { old: -10, new: 20 } : 'still');
});

test('every preset plays and cleans up, there and back', async ({ page }) => {
  await begin(page);
  for (const preset of ['fade', 'swipe', 'cover', 'paint-drip', 'morph']) {
    await click(
      page,
      `href="b" data-xyz-preset="${preset}" data-xyz-duration="600" data-xyz-from=".photo" data-xyz-to=".photo"`,
    );
    expect(await arrival(page, 'b'), preset).not.toBe('still');
    await expectAtRest(page);
    await act(page, () => history.back());
    await arrival(page, 'a');
    await expectAtRest(page);
  }
});

reducedMotionTest.extend(ownPage)('under reduced motion a link just navigates', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await begin(page);
  await click(page, 'href="b" data-xyz-preset="cover" data-xyz-duration="600000"');
  await arrival(page, 'b');
  await expectAtRest(page);
});
