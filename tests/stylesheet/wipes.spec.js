import { BOTH_SHEETS } from '../support/sheets.js';
import { expect, SCRIPT, test } from '../support/test.js';

const css = 'body { margin: 0 } p { width: 200px; height: 200px; margin: 0 }';

/** Which of the top, right, bottom, left and middle of `#box` can be seen, a share of the way through. */
const seenAt = (page, share) =>
  page.evaluate((share) => {
    probe.seek(share * 500);
    const { x, y } = box.getBoundingClientRect();
    const points = { top: [100, 5], right: [195, 100], bottom: [100, 195], left: [5, 100], middle: [100, 100] };
    const isSeen = ([across, down]) => document.elementFromPoint(x + across, y + down) === box;
    return Object.keys(points)
      .filter((name) => isSeen(points[name]))
      .join(' ');
  }, share);

for (const [sheet, headFor] of BOTH_SHEETS) {
  for (const [word, first] of Object.entries({
    up: 'top',
    down: 'bottom',
    left: 'left',
    right: 'right',
    circle: 'middle',
  })) {
    test(`${sheet}: wipe-${word} uncovers from the ${first}, and leaves no clip`, async ({ page, open }) => {
      const html = `<p id="box" class="xyz-in" xyz="wipe-${word} ease-linear"></p>`;
      await open(html, { head: await headFor(html), css });
      expect([await seenAt(page, 0.01), await seenAt(page, 0.3)]).toEqual([word === 'circle' ? 'middle' : '', first]);
      expect(await seenAt(page, 0.99)).toBe('top right bottom left middle');
      expect(await page.evaluate(() => (probe.finish(), getComputedStyle(box).clipPath))).toBe('none');
    });
  }

  test(`${sheet}: a wipe combines with other words, has mode forms, and ends at the element's own clip`, async ({
    page,
    open,
  }) => {
    const html =
      '<p id="box" xyz="fade right-2 blur out-wipe-down in-wipe-left ease-linear" style="clip-path: inset(1px)"></p>';
    await open(html, { head: (await headFor(`${html} XYZ.toggle(box)`)) + SCRIPT, css });
    await page.evaluate(() => void XYZ.leave(box));
    expect([await seenAt(page, 0.7), await page.evaluate(() => probe.pose(box))]).toEqual([
      'bottom',
      { opacity: 0.3, x: 14, y: 0, scale: 1 },
    ]);
    await page.evaluate(() => (probe.finish(), probe.settle().then(() => void XYZ.enter(box))));
    expect(await seenAt(page, 0.3)).toBe('left');
    expect(await page.evaluate(() => (probe.finish(), getComputedStyle(box).clipPath))).toBe('inset(1px)');
  });

  for (const by of ['lines', 'words', 'letters']) {
    test(`${sheet}: masked ${by} start unseen, rise behind their own line, and are whole at rest`, async ({
      page,
      open,
    }) => {
      const html = `<h1 id="box" class="xyz-in" data-xyz-split="${by}" xyz="masked down-100% ease-linear duration-30">Éjg Åpy</h1>`;
      await open(html, { head: (await headFor(html)) + SCRIPT, css: 'h1 { font: 80px/1 sans-serif; margin: 40px }' });
      const shotAt = async (ms, clip) => {
        await page.evaluate((ms) => (probe.seek(ms), probe.frame()), ms);
        return (await page.screenshot({ clip })).toString('base64');
      };
      const [all, below] = [0, 122].map((y) => ({ x: 0, y, width: 500, height: 240 - y }));
      const [blank, blankBelow] = [await shotAt(0, { ...all, y: 300 }), await shotAt(0, { ...below, y: 300 })];
      expect([
        (await shotAt(0, all)) === blank,
        (await shotAt(1400, below)) === blankBelow,
        (await shotAt(1400, all)) === blank,
      ]).toEqual([true, true, false]);
      const clips = await page.evaluate(
        () => (probe.finish(), [box, ...box.querySelectorAll('*')].map((each) => getComputedStyle(each).clipPath)),
      );
      expect(new Set(clips)).toEqual(new Set(['none']));
    });
  }
}
