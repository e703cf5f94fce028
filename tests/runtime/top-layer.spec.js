import { expect, MODULE, SCRIPT, SHEET, test, TRIGGERS } from '../support/test.js';

const isOpen = () => box.matches(':modal, :popover-open');

for (const tag of ['dialog', 'div popover']) {
  const body = `<button data-xyz-toggle="#box">Open</button><${tag} id="box" xyz="fade ease-linear duration-30"><p>x</p>`;

  test(`enter opens a ${tag}, and leave closes it after its exit`, async ({ page, open }) => {
    await open(body, { head: SHEET + TRIGGERS + MODULE });
    const result = await page.evaluate(async () => {
      const resources = probe.watchResources();
      const look = () => [
        box.matches(':modal, :popover-open'),
        probe.pose(box).opacity,
        +(+getComputedStyle(box, '::backdrop').opacity).toFixed(2),
      ];
      XYZ.enter(box);
      probe.seek(750);
      const entering = look();
      const exit = XYZ.leave(box);
      const leaving = look();
      probe.finish();
      return [entering, leaving, await exit, probe.shown(box), box.hidden, resources()];
    });
    expect(result).toEqual([[true, 0.25, 0.25], [true, 0.25, 0.25], true, false, false, []]);
  });

  test(`Escape plays the exit of a ${tag}`, async ({ page, open }) => {
    await open(body);
    await page.locator('button').click();
    await page.evaluate(() => probe.finish());
    await page.keyboard.press('Escape');
    await expect.poll(() => page.evaluate(() => box.className)).toBe('xyz-out');
    expect(await page.evaluate(isOpen)).toBe(true);
    await page.evaluate(() => probe.finish());
    await expect.poll(() => page.evaluate(() => probe.shown(box))).toBe(false);
    await expect.poll(() => page.evaluate(() => document.querySelector('button').ariaExpanded)).toBe('false');
    await expect.poll(() => page.evaluate(() => document.activeElement.localName)).toBe('button');
  });
}

test('a prevented cancel keeps a dialog open', async ({ page, open }) => {
  await open(
    '<button data-xyz-toggle="#box">Open</button><dialog id="box" xyz="duration-0" oncancel="event.preventDefault(); this.title = 1">x</dialog>',
  );
  await page.locator('button').click();
  await page.keyboard.press('Escape');
  await expect.poll(() => page.evaluate(() => box.title)).toBe('1');
  expect(await page.evaluate(async () => (await probe.settle(), box.open))).toBe(true);
});

test('a cancel listener that is added later can prevent it too', async ({ page, open }) => {
  await open('<button data-xyz-toggle="#box">Open</button><dialog id="box" xyz="duration-0">x</dialog>');
  await page.locator('button').click();
  await page.evaluate(() => box.addEventListener('cancel', (event) => (event.preventDefault(), (box.title = '1'))));
  await page.keyboard.press('Escape');
  await expect.poll(() => page.evaluate(() => box.title)).toBe('1');
  expect(await page.evaluate(async () => (await probe.settle(), box.open))).toBe(true);
});

test('a dialog that xyz-auto is still closing counts as closed', async ({ page, open }) => {
  await open(
    '<button data-xyz-toggle="#box">Open</button><dialog id="box" class="xyz-auto" xyz="fade out-duration-30">x</dialog>',
    { head: SHEET + TRIGGERS + SCRIPT },
  );
  const result = await page.evaluate(async () => {
    box.showModal();
    await probe.settle();
    box.close();
    await probe.settle();
    return [document.querySelector('button').ariaExpanded, (XYZ.toggle(box), box.open)];
  });
  expect(result).toEqual(['false', true]);
});

test('Escape closes a popover in a dialog first, and never a manual one', async ({ page, open }) => {
  await open(`<div xyz="fade duration-0.5"><button data-xyz-toggle="#box">Dialog</button>
    <dialog id="box"><button data-xyz-toggle="#tip">Tip</button><p id="tip" popover>x</p></dialog><p id="note" popover="manual">x</p></div>`);
  await page.evaluate(() => XYZ.enter(note));
  await page.getByText('Dialog').click();
  await page.getByText('Tip').click();
  await page.keyboard.press('Escape');
  await expect.poll(() => page.evaluate(() => probe.shown(tip))).toBe(false);
  expect(await page.evaluate(isOpen)).toBe(true);
  await page.keyboard.press('Escape');
  await expect.poll(() => page.evaluate(() => probe.shown(box))).toBe(false);
  await expect.poll(() => page.evaluate(() => probe.shown(note))).toBe(true);
});

test("a popover's button closes it again, and follows a light dismiss", async ({ page, open }) => {
  await open('<button data-xyz-toggle="#box">Open</button><p id="box" popover xyz="fade duration-0.5">x</p>', {
    head: SHEET + SCRIPT,
  });
  const button = page.locator('button');
  for (const dismiss of [() => button.click(), () => page.mouse.click(700, 20)]) {
    await button.click();
    await expect.poll(() => page.evaluate(() => probe.shown(box))).toBe(true);
    await dismiss();
    await expect.poll(() => page.evaluate(() => probe.shown(box))).toBe(false);
    await expect.poll(() => page.evaluate(() => document.querySelector('button').ariaExpanded)).toBe('false');
  }
});
