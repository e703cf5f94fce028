import fc from 'fast-check';
import { transform } from 'lightningcss';
import { compareSheets, read, tokensOf } from '../support/compare.js';
import { compileFiles } from '../support/on-demand.js';
import { randomTrees } from '../support/random-trees.js';
import { expect, reducedMotionTest, SCRIPT, test, TRIGGERS } from '../support/test.js';

const full = read('dist/xyz.min.css');
const tokens = tokensOf(full);
const RUNS = Number(process.env.XYZ_RUNS ?? 60);

/** Compares the full sheet with the one that is made for each piece of markup. */
async function compareOnDemand(page) {
  const compare = await compareSheets(page, full, '');
  return async (html, { source = html, options, process = (css) => css } = {}) => {
    const css = process((await compileFiles(source, options)).css);
    await page.evaluate((css) => {
      const { head } = frames[1].document;
      if (head.children.length < 2) head.prepend(frames[1].document.createElement('style'));
      head.firstChild.textContent = css;
    }, css);
    return { ...(await compare(html)), css };
  };
}

const withoutStyles = (html) => html.replace(/ style="[^"]*"/g, '');
const minify = (css) => transform({ filename: 'a.css', code: Buffer.from(css), minify: true }).code.toString();

for (const [kind, trees, process] of [
  ['with inline variables', randomTrees(tokens)],
  ['whose poses are resolved', randomTrees(tokens).map(withoutStyles)],
  [
    'with a few plain words, minified',
    randomTrees(['fade', 'up', 'small', 'stagger', 'flip-left-2']).map(withoutStyles),
    minify,
  ],
]) {
  test(`random trees ${kind} move as under the full sheet`, async ({ page }) => {
    const compare = await compareOnDemand(page);
    let [animated, resolved] = [0, 0];
    await fc.assert(
      fc.asyncProperty(trees, async (html) => {
        const result = await compare(html, { process });
        animated += result.animated;
        resolved += /\[xyz=/.test(result.css);
        expect(result.differences).toEqual([]);
      }),
      { seed: 6, numRuns: RUNS },
    );
    expect(animated).toBeGreaterThan(RUNS * 8);
    if (!kind.includes('inline')) expect(resolved).toBeGreaterThan(RUNS / 2);
  });
}

test('every token moves as under the full sheet', async ({ page }) => {
  const compare = await compareOnDemand(page);
  const markup = (token) =>
    `<section xyz="fade-50% front-1 flip-up-2"><i></i><div class="xyz-${/^(out|appear)-/.exec(token)?.[1] ?? 'in'}" xyz="inherit ${token}"></div><i></i></section>`;
  for (let start = 0; start < tokens.length; start += 250) {
    expect(
      (
        await compare(
          tokens
            .slice(start, start + 250)
            .map(markup)
            .join(''),
        )
      ).differences,
    ).toEqual([]);
  }
});

test('known words in a phrase that the scan never saw move as under the full sheet', async ({ page }) => {
  const compare = await compareOnDemand(page);
  const source = '<p class="xyz-in" xyz="fade small up"><p xyz="left rotate-right">';
  const html = ['up', 'up small fade', 'fade small up left', 'inherit rotate-right', ' fade\n small up']
    .map((phrase) => `<section xyz="fade small up"><div class="xyz-in" xyz="${phrase}"></div></section>`)
    .join('');
  expect(await compare(html, { source })).toMatchObject({ differences: [], animated: 5 });
  expect((await compare('<div class="xyz-in" xyz="down"></div>', { source })).differences).toHaveLength(1);
});

const sheetFor = async (source, options) => `<style>${(await compileFiles(source, options)).css}</style>`;
const halfWay = (page) =>
  page.evaluate(() => (probe.seek(250), [...document.querySelectorAll('p')].map((element) => probe.pose(element))));

test('a phrase that changes in mid-flight goes on with its new pose', async ({ page, open }) => {
  const html = '<p id="box" class="xyz-in" xyz="fade up-2 ease-linear"></p><i xyz="left-4"></i>';
  await open(html, { head: await sheetFor(html) });
  await halfWay(page);
  expect(await page.evaluate(() => (box.setAttribute('xyz', 'left-4 ease-linear'), probe.pose(box)))).toEqual({
    opacity: 1,
    x: -20,
    y: 0,
    scale: 1,
  });
});

test('a variable that a script or the host sheet sets overrides a whole phrase', async ({ page, open }) => {
  const html = '<p class="xyz-in" xyz="up-2 ease-linear"></p>';
  const script = "<script>document.querySelector('p').style.setProperty(`--xyz-translate-${'y'}`, '8px')</script>";
  const { css } = await compileFiles(html + script, {}, '@xyz; p { --xyz-in-opacity: 0.5 }');
  await open(html + script, { head: '', css });
  expect(await halfWay(page)).toEqual([{ opacity: 0.75, x: 0, y: 4, scale: 1 }]);
});

test('any value works', async ({ page, open }) => {
  const phrases = {
    'up-7': { y: -35 },
    'up-[3rem]': { y: -24 },
    'in-right-[calc(1rem_+_4px)] down-33%': { x: 10, y: 16.5 },
    'left-[var(--my_gap)]': { x: -6 },
    'right-[calc(2rem-2px+var(--my_gap))] up-[--my_gap]': { x: 21, y: -6 },
    'rotate-right-[120deg]': { scale: 0.5 },
    'fade-30% small-[.2]': { opacity: 0.85, scale: 0.9 },
    'up-1 up-12': { y: -60 },
  };
  const html = `${Object.keys(phrases)
    .map((phrase) => `<p class="xyz-in" xyz="${phrase} ease-linear"></p>`)
    .join(
      '',
    )}<div id="timed" class="xyz-in" xyz="duration-12 delay-[30ms] iterate-7 ease-[cubic-bezier(.2,0,0,1)] origin-[1px_2px] grayscale-[.5]"></div>`;
  await open(html, { head: await sheetFor(html), css: 'p { height: 100px; --my_gap: 12px }' });
  expect(await halfWay(page)).toEqual(
    Object.values(phrases).map((pose) => ({ opacity: 1, x: 0, y: 0, scale: 1, ...pose })),
  );
  expect(
    await page.evaluate(() => {
      probe.seek(30);
      const {
        animationDuration,
        animationDelay,
        animationIterationCount,
        animationTimingFunction,
        transformOrigin,
        filter,
      } = getComputedStyle(timed);
      return [
        animationDuration,
        animationDelay,
        animationIterationCount,
        animationTimingFunction,
        transformOrigin,
        filter,
      ];
    }),
  ).toEqual(['1.2s', '0.03s', '7', 'cubic-bezier(0.2, 0, 0, 1)', '1px 2px', 'blur(0px) grayscale(0.5)']);
});

test('a named phrase moves as its words do, in every mode form', async ({ page }) => {
  const phrases = { pop: 'fade small ease-spring blur', rise: 'pop up out-down-2' };
  const spelled = {
    pop: 'fade small ease-spring blur',
    'pop big': 'fade big ease-spring blur',
    rise: 'fade small ease-spring blur up out-down-2',
    'out-rise': 'out-fade out-small out-ease-spring out-blur out-down-2',
  };
  const markup = (list) =>
    list.flatMap((phrase) => ['in', 'out'].map((mode) => `<div class="xyz-${mode}" xyz="${phrase}"></div>`)).join('');
  const { css, warnings } = await compileFiles(markup(Object.keys(spelled)), { phrases });
  await compareSheets(page, full, css);
  const [expected, actual] = await page.evaluate(
    (htmls) =>
      htmls.map((html, index) =>
        observe(frames[index].document, html).map(({ values }) =>
          values.map((value) => (typeof value === 'number' ? value.toFixed(3) : value)),
        ),
      ),
    [markup(Object.values(spelled)), markup(Object.keys(spelled))],
  );
  expect(warnings).toEqual([]);
  expect(actual).toEqual(expected);
});

for (const [kind, attributes] of [
  ['data-xyz', ['data-xyz', 'data-xyz']],
  ['both attributes', ['xyz', 'data-xyz']],
]) {
  test(`the xyz option replaces the phrase in a project with ${kind}`, async ({ page, open }) => {
    const html = `${attributes.map((name) => `<p ${name}="fade ease-linear"></p>`).join('')}
      <script>const go = () => document.querySelectorAll('p').forEach((p) => XYZ.leave(p, { xyz: 'up-2 ease-linear' }))</script>`;
    await open(html, { head: (await sheetFor(html)) + SCRIPT });
    await page.evaluate(() => go());
    expect(await halfWay(page)).toEqual(attributes.map(() => ({ opacity: 1, x: 0, y: -10, scale: 1 })));
  });
}

test('a list glides with the default timing, which no token names', async ({ page, open }) => {
  const html = '<ul id="list" data-xyz-group xyz="fade"><li>a</li><li>b</li></ul>';
  await open(html, { head: (await sheetFor(html)) + SCRIPT });
  const timing = await page.evaluate(async () => {
    list.append(list.firstChild);
    await probe.frame();
    return list.firstChild.getAnimations()[0].effect.getTiming();
  });
  expect(timing).toMatchObject({ duration: 500, easing: 'ease' });
});

for (const addOn of ['', TRIGGERS]) {
  test(`xyz-auto plays ${addOn ? 'beside' : 'without'} the add-on sheet`, async ({ page, open }) => {
    const html = '<dialog id="box" class="xyz-auto" xyz="fade up-2 ease-linear"><p class="xyz-nested"></p></dialog>';
    await open(html, { head: (await sheetFor(html)) + addOn });
    await page.evaluate(() => box.showModal());
    expect(await halfWay(page)).toEqual([{ opacity: 0.5, x: 0, y: -10, scale: 1 }]);
  });
}

test('the rules for states, sides and backdrops are kept only for a project that uses them', async () => {
  const parts = async (source) => {
    const { css } = await compileFiles(source);
    return ['data-state', 'data-side', '::backdrop', 'view-timeline'].filter((part) => css.includes(part));
  };
  expect(await parts('<p class="xyz-in" xyz="fade up">')).toEqual([]);
  expect(await parts('<dialog class="xyz-in" xyz="fade up">')).toEqual(['::backdrop']);
  expect(await parts('<p class="xyz-auto" xyz="anchor">')).toEqual(['data-state', 'data-side', '::backdrop']);
});

reducedMotionTest('under reduced motion it takes no time, unless --xyz-motion says so', async ({ page, open }) => {
  const times = [];
  for (const style of ['', '--xyz-motion: 2']) {
    const html = `<div class="xyz-in" xyz="fade delay-1" style="${style}"><p id="part" class="xyz-nested"></p></div>`;
    await open(html, { head: await sheetFor(html) });
    times.push(await page.evaluate(() => [getComputedStyle(part).animationDuration, probe.delay(part)]));
  }
  expect(times).toEqual([
    ['0s', 0],
    ['1s', 200],
  ]);
});

test('a test tool can turn motion off with --xyz-motion, though no file of the project names it', async ({
  page,
  open,
}) => {
  const html =
    '<p id="a" class="xyz-in" xyz="fade delay-1"></p><p id="b" data-xyz-reveal xyz="fade" style="margin-top: 200vh">b</p>';
  await open(html, { head: (await sheetFor(html)) + SCRIPT });
  const read = () =>
    page.evaluate(() => [
      getComputedStyle(a).animationDuration,
      getComputedStyle(a).animationDelay,
      getComputedStyle(b).opacity,
    ]);
  await expect.poll(read).toEqual(['0.5s', '0.1s', '0']);
  await page.addStyleTag({ content: ':root { --xyz-motion: 0 }' });
  expect(await read()).toEqual(['0s', '0s', '1']);
});
