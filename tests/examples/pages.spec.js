import { expect, test } from '../support/test.js';

test('the story reveals everything by its end, with no sideways scroll', async ({ page, openExample }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await openExample('story.html');
  const result = await page.evaluate(async () => {
    const { documentElement: root } = document;
    const waitingAtFirst = document.querySelectorAll('[data-xyz-waiting]').length;
    let widest = 0;
    for (let top = 0; top < root.scrollHeight; top += 400) {
      scrollTo(0, top);
      await probe.settle();
      widest = Math.max(widest, root.scrollWidth - root.clientWidth);
    }
    return [
      waitingAtFirst > 15,
      document.querySelectorAll('[data-xyz-reveal=""][data-xyz-waiting]').length,
      widest,
      probe.pose(document.querySelector('.sun')).opacity,
    ];
  });
  expect(result).toEqual([true, 0, 0, 1]);
});

test('the to-do list adds, moves, sorts and clears', async ({ page, openExample }) => {
  await openExample('todo.html');
  const tasks = page.locator('li span');
  await page.getByLabel('New task').fill('<b>Dust</b>');
  await page.keyboard.press('Enter');
  await page.getByLabel('Move down').first().press('Enter');
  await expect(tasks).toHaveText([
    'Water the plants',
    '<b>Dust</b>',
    'Answer the letter',
    'Call the bakery',
    'Book the train',
  ]);
  await expect(page.getByLabel('Move down').nth(1)).toBeFocused();
  await page.getByLabel('Remove').nth(1).click();
  await page.getByLabel('Call the bakery').check();
  await page.getByText('Clear done').click();
  await page.getByText('Sort A to Z').click();
  await expect(tasks).toHaveText(['Answer the letter', 'Book the train', 'Water the plants']);
});

test('the dialog, popover, accordion and toasts open and close', async ({ page, openExample }) => {
  await openExample('overlays.html');
  for (const [button, id] of [
    ['Open a dialog', '#confirm'],
    ['Show a popover', '#tip'],
  ]) {
    await page.getByText(button).click();
    await expect(page.locator(id)).toHaveCSS('opacity', '1');
    await page.keyboard.press('Escape');
    await expect(page.locator(id)).toBeHidden();
  }
  const question = page.getByText('How tall is a panel?');
  await question.click();
  await expect(page.locator('#size')).toBeVisible();
  await question.click();
  await expect(page.locator('#size')).toBeHidden();

  await page.getByText('Add a toast').click();
  await page.getByText('Add a toast').click();
  await page.getByLabel('Dismiss').first().click();
  await expect(page.locator('#toasts span')).toHaveText(['Saved draft 2']);
});
