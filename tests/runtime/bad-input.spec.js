import { DEV_SCRIPT, expect, MODULE, SCRIPT, SHEET, test } from '../support/test.js';

test('a wrong argument gives an error that names it', async ({ page, open }) => {
  await open('<p id="box">x</p>', { head: SCRIPT });
  const cases = {
    'enter(null)': 'target',
    'enter(7)': 'target',
    'enter("p[")': 'target',
    'enter([box, null])': 'target',
    'enter(document)': 'target',
    'enter({})': 'target',
    'leave(box.firstChild)': 'target',
    'enter(box, 300)': 'options',
    'enter(box, null)': 'options',
    'enter(box, { duraton: 1 })': 'duraton',
    'enter(box, { xyz: ["fade"] })': 'xyz',
    'leave(box, { remove: "yes" })': 'remove',
    'enter(box, { duration: -1 })': 'duration',
    'enter(box, { duration: NaN })': 'duration',
    'enter(box, { duration: "1s" })': 'duration',
    'enter(box, { duration: Infinity })': 'duration',
    'enter(box, { duration: { enter: 1 } })': 'duration',
    'enter(box, { duration: { in: -1 } })': 'duration',
    'toggle(box, { xyz: "fade" })': 'force',
    'swap(null, box)': 'from',
    'swap(box)': 'to',
    'swap(box, [], "out-in")': 'options',
    'swap(box, [], { mode: "both" })': 'mode',
    'init("#app")': 'root',
  };
  for (const [call, name] of Object.entries(cases)) {
    const message = await page.evaluate(
      `(async () => XYZ.${call})().then(() => 'no error', (error) => error.name + ' ' + error.message)`,
    );
    expect(message, call).toMatch(new RegExp(`^TypeError xyz: bad ${name}; use .+`));
  }
});

test('an error holds what was given, and in development spells it out', async ({ page, open }) => {
  const fail = () => XYZ.enter('p', { duration: { in: '1s' } }).catch(({ message, cause }) => [message, cause]);
  await open('<p>x</p>', { head: SCRIPT });
  expect(await page.evaluate(fail)).toEqual([expect.not.stringContaining('1s'), { in: '1s' }]);
  for (const head of [DEV_SCRIPT, MODULE]) {
    await open('<p>x</p>', { head });
    expect(await page.evaluate(fail)).toEqual([expect.stringMatching(/; use .+, not {"in":"1s"}$/), { in: '1s' }]);
  }
});

test('despite a wrong option, content ends as asked', async ({ page, open }) => {
  await open(
    '<div xyz="fade duration-0.5"><p id="a">a</p><p id="b" hidden>b</p><p id="c">c</p><p id="d" hidden>d</p></div>',
  );
  const result = await page.evaluate(async () => {
    const calls = await Promise.allSettled([
      XYZ.leave(a, { duration: -1 }),
      XYZ.enter(b, { xyz: 1 }),
      XYZ.swap(c, d, { mode: 'x' }),
    ]);
    return [calls.map(({ status }) => status), [a, b, c, d].map(probe.shown)];
  });
  expect(result).toEqual([Array(3).fill('rejected'), [false, true, false, true]]);
});

for (const [name, body, head, warning] of [
  ['a missing stylesheet', '<p id="box" xyz="fade">x</p>', DEV_SCRIPT, "import 'xyz-motion/xyz.css'"],
  [
    'a missing stylesheet, from unbundled modules',
    '<p id="box" xyz="fade">x</p>',
    MODULE,
    "import 'xyz-motion/xyz.css'",
  ],
  [
    'an inline element',
    '<span id="box" xyz="fade up duration-0.5">x</span>',
    SHEET + DEV_SCRIPT,
    'display: inline-block',
  ],
  ['the wrong attribute', '<p id="box" data-xyz="fade">x</p>', SHEET + DEV_SCRIPT, 'xyz-data.css with data-xyz'],
  [
    'an element hidden by a rule',
    '<style>p { display: none }</style><p id="box">x</p>',
    SHEET + DEV_SCRIPT,
    'hidden attribute',
  ],
]) {
  test(`development warns once about ${name}`, async ({ page, open, warnings }) => {
    await open(body, { head });
    expect(
      await page.evaluate(async () => [await XYZ.leave(box), box.hidden, await XYZ.enter(box), box.hidden]),
    ).toEqual([true, true, true, false]);
    await expect.poll(() => warnings).toEqual([expect.stringContaining(warning)]);
  });
}

test('an inline element still fades, and good markup draws no warning', async ({ page, open, warnings }) => {
  await open(
    '<span id="box" xyz="fade ease-linear">x</span><img xyz="up"><p xyz="up"><b class="xyz-out-nested" xyz>x</b></p>',
    { head: SHEET + DEV_SCRIPT },
  );
  expect(
    await page.evaluate(
      async () => (XYZ.enter('body > *'), probe.seek(250), await probe.frame(), probe.pose(box).opacity),
    ),
  ).toBe(0.5);
  expect(warnings).toEqual([]);
});
