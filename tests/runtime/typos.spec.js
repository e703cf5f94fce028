import { DEV_SCRIPT, expect, SHEET, test } from '../support/test.js';

test('the development script warns of typos, also in phrases that no script plays', async ({
  page,
  open,
  warnings,
}) => {
  await open(
    '<p xyz="fdae inherit shake"></p><p xyz="fdae up"></p><p xyz="duration-12"></p><a data-xyz-exit="up down"></a>',
    { head: SHEET + DEV_SCRIPT, css: '@media screen { [xyz~=shake] { --xyz-keyframes: shake } }' },
  );
  await page.evaluate(() => {
    document.querySelector('p').setAttribute('xyz', 'Flip-down');
    document.body.insertAdjacentHTML('beforeend', '<div><p xyz="shkae"></p></div>');
  });
  await expect
    .poll(() => warnings.map((text) => /^xyz: (.*?(\?|wins|stylesheet))/.exec(text)[1]))
    .toEqual([
      'unknown word "fdae". Did you mean "fade"?',
      '"duration-12" needs the on-demand stylesheet',
      '"down" and "up" cancel each other, and "up" wins',
      'unknown word "Flip-down". Did you mean "flip-down"?',
      'unknown word "shkae". Did you mean "shake"?',
    ]);
});

test('it warns of markup that cannot move, though no call plays it', async ({ open, warnings }) => {
  await open('<span class="xyz-in" xyz="fade up">a</span><p class="xyz-in" xyz="fade" hidden>b</p>', {
    head: SHEET + DEV_SCRIPT,
  });
  await expect.poll(() => warnings).toEqual([expect.stringContaining('an inline element')]);
});

test('it warns of a word that the stylesheet lacks', async ({ page, open, warnings }) => {
  await open(
    '<p id="box" class="xyz-in" xyz="fade small-2 blur keep-transform flash out-up ease-linear duration-30">a</p>',
    {
      head: SHEET.replace('xyz.', 'xyz.lite.') + DEV_SCRIPT,
    },
  );
  expect(await page.evaluate(() => (probe.seek(1500), probe.pose(box).opacity))).toBe(0.5);
  await expect
    .poll(() => warnings)
    .toEqual([expect.stringMatching(/no rule for "out-up". xyz.lite.min.css has no in-, out-/)]);
});
