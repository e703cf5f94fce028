import { compileFiles } from '../tests/support/on-demand.js';
import { bestOf, createMeter, round } from './measure.js';
import { FULL } from './sheets.js';

const TEXT = 'Describe the motion in words now '.repeat(74) + 'ok';
const HTML = `<p xyz="fade up stagger-0.5" style="--xyz-stagger: 0.25ms">${TEXT}</p>`;

const ours = {
  script: '/dist/xyz.global.js',
  start: () => {
    XYZ.split('p', { by: 'letters' });
    XYZ.enter('p');
  },
};

const contenders = {
  'full sheet': { ...ours, css: FULL },
  'on demand': { ...ours, css: (await compileFiles(`${HTML}<script>XYZ.split()</script>`)).css },
  // It only splits, so the same motion is written by hand.
  Splitting: {
    script: '/node_modules/splitting/dist/splitting.min.js',
    css: `.word, .char { display: inline-block } .char { animation: rise .5s calc(var(--char-index) * .25ms) both }
      @keyframes rise { from { opacity: 0; transform: translateY(-25%) } }`,
    start: () => void window.Splitting({ target: 'p', by: 'chars' }),
  },
};

async function playToEnd() {
  const animations = document.getAnimations();
  if (animations.length !== 2000) throw new Error(`${animations.length} letters moved, not 2000.`);
  await Promise.allSettled(animations.map(({ finished }) => finished));
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

export default async function text(page) {
  const measure = await createMeter(page);
  const times = await bestOf(5, Object.keys(contenders), async (name) => {
    const { css, script, start } = contenders[name];
    await page.goto('/tests/support/blank.html');
    await page.addStyleTag({ content: css });
    await page.addScriptTag({ url: script });
    await page.evaluate((html) => (document.body.innerHTML = html), HTML);
    return (await measure(() => page.evaluate(`(${start})(), (${playToEnd})()`))).total;
  });
  return {
    title: 'Main-thread ms to split 2,000 letters and play them to the end, best of 5',
    table: Object.fromEntries(
      Object.entries(times).map(([name, time]) => [
        name,
        { ms: round(time), 'Splitting = 1': round(time / times.Splitting, 2) },
      ]),
    ),
  };
}
