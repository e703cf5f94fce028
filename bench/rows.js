import { filesFor } from '../scripts/sizes.js';
import { bestOf, createMeter, round } from './measure.js';
import { FULL, read } from './sheets.js';

const LIST = '<ul data-xyz-group xyz="fade small up"></ul>';

const contenders = {
  'full files': { css: FULL, script: read('dist/xyz.global.js') },
  'from the command': filesFor(LIST),
  'hand-written': {
    css: 'li{animation:pop .5s both}@keyframes pop{from{opacity:0;transform:translateY(-25%) scale(.5)}}',
  },
};

async function addRows() {
  document.querySelector('ul').innerHTML = '<li>Row</li>'.repeat(1000);
  await new Promise((resolve) => setTimeout(resolve, 600));
  await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

export default async function rows(page) {
  const measure = await createMeter(page);
  const times = await bestOf(5, Object.keys(contenders), async (name) => {
    const { css, script } = contenders[name];
    await page.goto('/tests/support/blank.html');
    await page.addStyleTag({ content: css });
    if (script) await page.addScriptTag({ content: script });
    await page.evaluate((html) => (document.body.innerHTML = html), LIST);
    return (await measure(() => page.evaluate(addRows))).total;
  });
  const rowOf = ([name, time]) => [
    name,
    { ms: round(time), 'hand-written = 1': round(time / times['hand-written'], 2) },
  ];
  return {
    title: 'Main-thread ms for 1,000 rows to enter a list, best of 5',
    table: Object.fromEntries(Object.entries(times).map(rowOf)),
  };
}
