import { expect, test } from '../support/test.js';

/** Records each shared keyframe that starts, by the role or tag of its element. */
const record = (page) =>
  page.evaluate(() => {
    window.played = new Set();
    addEventListener('animationstart', ({ target, animationName }) => {
      // Where CSS cannot find a height, the one that Radix has measured plays.
      const name = animationName.replace(/xyz-|-keyframes/g, '').replace('measured', 'height');
      if (target.matches('.xyz-auto')) played.add(`${target.role ?? target.localName} ${name}`);
    });
  });

test('every part of the Radix app plays in and out, and then goes', async ({ page, openExample }) => {
  await openExample('radix/');
  await page.getByText('Share').waitFor();
  await record(page);
  const hasPlayed = (entry) => page.waitForFunction((entry) => played.delete(entry), entry);
  for (const [button, role] of [
    ['Share', 'menu'],
    ['Stops', 'dialog'],
    ['Delete', 'dialog'],
  ]) {
    await page.getByRole('button', { name: button }).click();
    await hasPlayed(`${role} in`);
    await page.keyboard.press('Escape');
    await hasPlayed(`${role} out`);
    await expect(page.locator(`[role=${role}]`)).toHaveCount(0);
  }
  for (const mode of ['in', 'out']) {
    await page.getByText('Which script').click();
    await hasPlayed(`region ${mode}-height`);
  }
  await page.getByText('Save', { exact: true }).click();
  await hasPlayed('li in-height');
  await page.keyboard.press('Escape');
  await expect(page.locator('li')).toHaveCount(0);
});

test("in its cascade layer, the sheet gives way to Tailwind's utilities", async ({ page, openExample }) => {
  await openExample('radix/');
  await page.getByText('Delete', { exact: true }).click();
  const seen = await page.getByRole('dialog').evaluate((dialog) => {
    const before = getComputedStyle(dialog).animationName;
    dialog.classList.add('animate-none');
    return [before.includes('xyz-in-keyframes'), getComputedStyle(dialog).animationName];
  });
  expect(seen).toEqual([true, 'none']);
});
