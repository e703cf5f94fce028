import fc from 'fast-check';
import { expect, SCRIPT, SHEET, test } from '../support/test.js';
import { FEATURES, journalOf, pageWith, stepsOf } from './features.js';

const CORE = '<script src="/dist/xyz.core.js"></script>';
const PARTS = ['dialogs', 'expand', 'reveal', 'lists', 'text', 'play', 'cross', 'sequence', 'shared'];
const tagOf = (name, attribute = '') =>
  `<script ${attribute} src="/dist/${name === 'core' ? 'xyz.core' : `parts/${name}`}.js"></script>`;

// The script of `play` takes its function as the page is parsed, which is before a deferred file has run.
const NAMES = Object.keys(FEATURES);
const BODY = pageWith(NAMES).replace(
  'const { play } = XYZ; window.refuse = () => play(',
  'window.refuse = () => XYZ.play(',
);

const files = ['core', ...PARTS];
const orders = fc.sample(
  fc.tuple(
    fc.shuffledSubarray([...files, ...files], { minLength: files.length * 2 }),
    fc.array(fc.constantFrom('', 'defer', 'async'), { minLength: files.length * 2, maxLength: files.length * 2 }),
  ),
  { seed: 19, numRuns: 3 },
);

test('the core and its parts, in any order and loaded twice, behave as the one script does', async ({
  page,
  open,
  warnings,
}) => {
  await open(BODY);
  const expected = await journalOf(page, stepsOf(NAMES));
  for (const [names, attributes] of orders) {
    const tags = names.map((name, index) => tagOf(name, attributes[index])).join('');
    await open(BODY, { head: SHEET + tags });
    expect(await journalOf(page, stepsOf(NAMES)), tags).toEqual(expected);
  }
  expect(warnings).toEqual([]);
});

test('with all its parts, the core has the functions of the one script', async ({ page, open }) => {
  const functions = () => page.evaluate(() => [Object.keys(XYZ).sort(), XYZ.spring('wobbly')]);
  await open('');
  const expected = await functions();
  await open('', { head: CORE + [...PARTS, 'spring'].map((name) => tagOf(name)).join('') });
  expect(await functions()).toEqual(expected);
});

for (const [name, head] of [
  ['the one script twice', SCRIPT + SCRIPT],
  ['the core, then the one script', CORE + SCRIPT],
  ['the one script, then the core and a part', SCRIPT + CORE + tagOf('reveal')],
]) {
  test(`${name} acts once, with every part`, async ({ page, open }) => {
    await open(pageWith(['buttons', 'reveal']), { head: SHEET + head });
    await page.evaluate(FEATURES.buttons.steps[0]);
    expect(await page.evaluate(() => [menu.className, probe.pose(card).opacity])).toEqual(['xyz-in', 0]);
  });
}

test('with no part, everything ends as asked, and one message names each part', async ({ page, open, warnings }) => {
  await open(pageWith(NAMES), { head: SHEET + CORE });
  await journalOf(page, stepsOf(NAMES));
  const result = await page.evaluate(async () => {
    XYZ.reveal('p')();
    return [
      await XYZ.play('p'),
      [menu, day, night, ask, answer, headline].map(probe.shown),
      probe.pose(card).opacity,
      probe.texts('li'),
    ];
  });
  expect(result).toEqual([true, [false, false, true, false, true, false], 1, ['Two', 'Three']]);
  await expect
    .poll(() => warnings.toSorted())
    .toEqual(
      PARTS.toSorted().map(
        (name) => `xyz: the part "${name}" is missing. Add <script src="parts/${name}.js"></script>`,
      ),
    );
});

for (const html of [
  '<dialog id="box" xyz="fade duration-1">x</dialog>',
  '<p id="box" popover xyz="fade duration-1">x</p>',
]) {
  test(`with no part, this opens and closes: ${html}`, async ({ page, open }) => {
    await open(html, { head: SHEET + CORE });
    const isOpen = (call) =>
      page.evaluate(async (call) => (await XYZ[call](box), box.matches(':modal, :popover-open')), call);
    expect([await isOpen('enter'), await isOpen('leave'), await isOpen('toggle')]).toEqual([true, false, true]);
  });
}
