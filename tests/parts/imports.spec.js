import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { ESLint } from 'eslint';
import { bundle } from '../../scripts/sizes.js';
import { expect, SHEET, test } from '../support/test.js';
import { journalOf, pageWith, stepsOf } from './features.js';

const PARTS = ['dialogs', 'expand', 'reveal', 'lists', 'text', 'play'];

/** Runs a production bundle of `source` in the page. */
async function run(page, source) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: process.cwd() },
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    bundle: true,
    minify: true,
    write: false,
  });
  await page.addScriptTag({ content: outputFiles[0].text });
}

const importsOf = (names) => names.map((name) => `import 'xyz-motion/parts/${name}';`).join('');

for (const [how, source] of Object.entries({
  import: `${importsOf(PARTS)} import * as XYZ from 'xyz-motion/core'; window.XYZ = XYZ; XYZ.init();`,
  'require, with the parts after init()': `(window.XYZ = require('xyz-motion/core')).init();
    ${PARTS.map((name) => `require('xyz-motion/parts/${name}');`).join('')}`,
})) {
  test(`the core and its parts behave as the one script does, by ${how}`, async ({ page, open, warnings }) => {
    const names = ['buttons', 'dialogs', 'expand', 'text', 'lists', 'reveal'];
    await open(pageWith(names));
    const expected = await journalOf(page, stepsOf(names));
    await open(pageWith(names), { head: SHEET });
    await run(page, source);
    expect([await journalOf(page, stepsOf(names)), warnings]).toEqual([expected, []]);
  });
}

test('the full entry and the core entry share their state', async ({ page, open }) => {
  await open('<p id="box" xyz="fade duration-30">x</p>', { head: SHEET });
  const source =
    "import { enter } from 'xyz-motion'; import { leave } from 'xyz-motion/core'; window.calls = { enter, leave };";
  await run(page, source);
  const results = await page.evaluate(() => Promise.all([calls.leave(box), calls.enter(box), probe.finish()]));
  expect(results.slice(0, 2)).toEqual([false, true]);
  expect((await bundle(source)).match(/data-xyz-counted/g)).toHaveLength(1);
});

const APPS = {
  react: `import { createElement as h } from 'react'; import { flushSync } from 'react-dom'; import { createRoot } from 'react-dom/client';
    const root = createRoot(document.querySelector('main'));
    const slot = (children) => children;
    const render = (...children) => flushSync(() => root.render(h('div', null, ...children)));`,
  vue: `import { h, render as draw } from 'vue';
    const slot = (children) => () => children;
    const render = (...children) => draw(h('div', children), document.querySelector('main'));`,
};

for (const [name, app] of Object.entries(APPS)) {
  for (const parts of [[], ['lists', 'reveal', 'text']]) {
    test(`${name}/core with ${parts.join(', ') || 'no part'}`, async ({ page, open, warnings }) => {
      await open('<main></main>', { head: SHEET, css: '#far { margin-top: 2000px }' });
      await run(
        page,
        `${app} ${importsOf(parts)} import { XyzText, XyzTransition, XyzTransitionGroup } from 'xyz-motion/${name}/core';
        window.show = (keys) => render(
          h(XyzText, null, slot('Two words')),
          h(XyzTransitionGroup, { xyz: 'fade duration-30' }, slot([...keys].map((key) => h('p', { key, id: key }, key)))),
          h(XyzTransition, { xyz: 'fade', appearVisible: true }, slot(h('p', { id: 'far' }, 'Far'))),
        );`,
      );
      const result = await page.evaluate(async () => {
        show('abc');
        await probe.settle();
        show('cb');
        await probe.settle();
        const during = [probe.texts('xyz-piece'), c.getAnimations().length > 0, a.className];
        probe.finish();
        await probe.settle();
        return [...during, probe.texts('span, p').join(), probe.pose(far).opacity];
      });
      const hasParts = parts.length > 0;
      expect(result).toEqual([
        hasParts ? ['Two', 'words'] : [],
        hasParts,
        'xyz-out',
        'Two words,c,b,Far',
        hasParts ? 0 : 1,
      ]);
      expect(warnings.toSorted()).toEqual(
        (hasParts ? [] : ['lists', 'reveal', 'text']).map(
          (part) => `xyz: the part "${part}" is missing. Add import 'xyz-motion/parts/${part}'`,
        ),
      );
    });
  }
}

test.describe('with no browser', () => {
  test.skip(({ browserName }) => browserName !== 'chromium', 'Once is enough.');

  test('the core entries hold no part', async () => {
    const signs = {
      dialogs: 'formmethod',
      expand: 'interpolate-size',
      reveal: 'IntersectionObserver',
      lists: '--xyz-resize',
      text: 'Segmenter',
    };
    for (const entry of ['core', 'react/core', 'vue/core']) {
      const code = await bundle(`export * from 'xyz-motion/${entry}'`);
      expect(
        Object.values(signs).filter((sign) => code.includes(sign)),
        entry,
      ).toEqual([]);
    }
    for (const [name, sign] of Object.entries(signs)) expect(await bundle(importsOf([name]))).toContain(sign);
  });

  test('they load on a server, by import and by require, and a part exports its function', async () => {
    for (const load of [(name) => import(name), createRequire(import.meta.url)]) {
      for (const entry of ['core', 'react/core', 'vue/core'])
        expect((await load(`xyz-motion/${entry}`)).xyz('fade', 'up')).toBe('fade up');
      const names = await Promise.all(PARTS.map(async (name) => Object.keys(await load(`xyz-motion/parts/${name}`))));
      expect(names).toEqual([[], [], ['reveal'], ['group'], ['split'], ['play']]);
    }
  });

  test('the linter keeps parts out of the core, and out of each other', async () => {
    const linter = new ESLint({
      ruleFilter: ({ ruleId }) => ruleId === 'no-restricted-imports',
      overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
    });
    const problemsIn = async (file, path) =>
      (await linter.lintText(`export * from '${path}';`, { filePath: `src/runtime/${file}` }))[0].messages.length;
    expect(await problemsIn('core/calls.ts', '../dom/index.js')).toBe(0);
    for (const path of ['../parts/lists/index.js', '../entries/parts.generated.js', '../index.js']) {
      expect(await problemsIn('core/calls.ts', path), path).toBe(1);
    }
    expect(await problemsIn('parts/play/play.ts', '../text/index.js')).toBe(1);
  });
});
