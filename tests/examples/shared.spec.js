import { travel } from '../shared/cases.js';
import { expect, test } from '../support/test.js';

/** It starts where it was, and ends somewhere else with nothing left behind. */
async function expectTravel(page, name, change) {
  const { boxes } = await travel(page, name, change);
  expect(boxes[1], name).toEqual(boxes[0]);
  expect(boxes[3], name).not.toEqual(boxes[0]);
  await expect(page.locator('[popover]')).toHaveCount(0);
}

test('the photo, the underline and a task travel', async ({ page, openExample }) => {
  await openExample('shared.html');
  // The travels must still be under way when they are looked at.
  await page.evaluate(() => (probe.finish(), document.querySelector('main').style.setProperty('--xyz-duration', '3s')));
  await expectTravel(page, 'night', () => document.querySelector('[aria-label=Night]').click());
  await expectTravel(page, 'night', () => document.querySelector('#viewer button').click());
  await expectTravel(page, 'underline', () => document.querySelector('#tasks-tab').click());
  await expectTravel(page, 'tarts', () => document.querySelector('[data-xyz-shared=tarts] button').click());
  await expect(page.locator('#done li')).toHaveText(['Eat custard tarts', 'Book the flight']);
});
