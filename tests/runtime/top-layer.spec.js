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

for (const opener of ['button', 'button type="button" popovertarget="inner"']) {
  test(`a <${opener}> in a popover opens a second one, and both are open`, async ({ page, open }) => {
    await open(`<div xyz="fade duration-30"><button data-xyz-toggle="#outer">First</button>
      <div id="outer" popover style="inset: 50px auto auto 0"><${opener} data-xyz-toggle="#inner">Second</button></div><div id="inner" popover>Third</div></div>`);
    const look = () =>
      page.evaluate(() => [outer, inner].map((each) => each.matches(':popover-open') && each.className));
    await page.getByText('First').click();
    await page.evaluate(() => probe.finish());
    await page.getByText('Second').click();
    await expect.poll(look).toEqual(['', 'xyz-in']);
    await page.evaluate(() => probe.finish());
    await page.keyboard.press('Escape');
    await expect.poll(look).toEqual(['', 'xyz-out']);
  });
}

for (const invoker of ['popovertarget="tip"', 'commandfor="tip" command="toggle-popover"']) {
  for (const target of ['tip', 'panel']) {
    test(`a button with ${invoker} toggles #${target} too, and the popover opens once`, async ({ page, open }) => {
      await open(`<div xyz="fade duration-0"><button ${invoker} data-xyz-toggle="#${target}">Go</button>
        <p id="tip" popover>x</p><p id="panel" hidden>x</p></div>`);
      const isKnown = await page.evaluate(() => 'commandForElement' in HTMLButtonElement.prototype);
      test.skip(invoker.includes('command') && !isKnown, 'This browser has no commands.');
      for (const isShown of [true, false]) {
        await page.getByText('Go').click();
        await expect
          .poll(() => page.evaluate(() => [tip, panel].map(probe.shown)))
          .toEqual([isShown, isShown && target === 'panel']);
      }
    });
  }
}

test("a dialog's form plays the exit and sets the result, unless the page prevents it", async ({ page, open }) => {
  await open(`<dialog id="box" xyz="fade duration-30"><form method="dialog"><button id="no" value="no">No</button>
    <button id="yes" value="yes">Yes</button></form></dialog>`);
  const result = await page.evaluate(async () => {
    XYZ.enter(box);
    probe.finish();
    await probe.settle();
    document.addEventListener('submit', (event) => event.submitter === no && event.preventDefault());
    const seen = [no, yes].map((button) => (button.click(), [box.open, box.className]));
    const closed = new Promise((resolve) => box.addEventListener('close', resolve));
    probe.finish();
    await closed;
    return [seen, box.returnValue];
  });
  expect(result).toEqual([
    [
      [true, ''],
      [true, 'xyz-out'],
    ],
    'yes',
  ]);
});

test('a dialog that is closed with close() clears its button and its listeners', async ({ page, open }) => {
  await open('<button data-xyz-toggle="#box">Open</button><dialog id="box" xyz="duration-0">x</dialog>');
  await page.evaluate(() => void (window.resources = probe.watchResources()));
  await page.locator('button').click();
  await page.evaluate(async () => (await probe.settle(), box.close()));
  await expect
    .poll(() => page.evaluate(() => [document.querySelector('button').ariaExpanded, resources()]))
    .toEqual(['false', []]);
});

test('Escape does not leave a dialog with its last answer', async ({ page, open }) => {
  await open('<button data-xyz-toggle="#box">Open</button><dialog id="box" xyz="duration-0">x</dialog>');
  await page.evaluate(() => void (box.returnValue = 'delete'));
  await page.locator('button').click();
  await page.keyboard.press('Escape');
  await expect.poll(() => page.evaluate(() => [box.open, box.returnValue])).toEqual([false, '']);
});

test('Escape closes the popover that was opened last, wherever it stands in the document', async ({ page, open }) => {
  await open(`<div xyz="duration-0"><button data-xyz-toggle="#outer">First</button><div id="inner" popover>Third</div>
    <div id="outer" popover style="inset: 50px auto auto 0"><button data-xyz-toggle="#inner">Second</button></div></div>`);
  for (const text of ['First', 'Second'])
    (await page.getByText(text).click(), await page.evaluate(() => probe.settle()));
  await page.keyboard.press('Escape');
  await expect.poll(() => page.evaluate(() => probe.shown(inner))).toBe(false);
  expect(await page.evaluate(async () => (await probe.settle(), probe.shown(outer)))).toBe(true);
});

test('requestClose() keeps its return value', async ({ page, open }) => {
  await open('<dialog id="box" xyz="fade duration-1">x</dialog>');
  test.skip(!(await page.evaluate(() => 'requestClose' in box)), 'This browser has no requestClose().');
  const value = await page.evaluate(async () => {
    await XYZ.enter(box);
    box.requestClose('ok');
    const isLeaving = box.open;
    await new Promise((resolve) => box.addEventListener('close', resolve));
    return [isLeaving, box.returnValue];
  });
  expect(value).toEqual([true, 'ok']);
});
