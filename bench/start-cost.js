import { readFileSync } from 'node:fs';
import { compileFiles } from '../tests/support/on-demand.js';
import { bestOf, createMeter, round } from './measure.js';

const read = (path) => readFileSync(path, 'utf8');
const PHRASE = 'class="xyz-in" xyz="fade small up"';

/** The sheet of a project that has the phrase, and `more`. */
const onDemand = async (more) => ({ css: (await compileFiles(`<div ${PHRASE}>${more}`)).css, attributes: PHRASE });

const contenders = {
  'xyz-motion': { css: read('dist/xyz.min.css'), attributes: PHRASE },
  'on demand': await onDemand(''),
  "on demand, with the landing page's words": await onDemand(read('examples/index.html')),
  'on demand, with an inline variable': await onDemand('<p style="--xyz-translate-y: 1px; --xyz-motion: 1">'),
  AnimXYZ: { css: read('node_modules/@animxyz/core/dist/animxyz.min.css'), attributes: PHRASE },
  'animate.css': {
    css: read('node_modules/animate.css/animate.min.css'),
    attributes: 'class="animate__animated animate__zoomInDown"',
  },
  'hand-written': {
    css: '.pop{animation:pop .5s both}@keyframes pop{from{opacity:0;transform:translateY(-25%) scale(.5)}}',
    attributes: 'class="pop"',
  },
};

/** Style time to start `count` animations. The sheets share one page and are enabled in turn. */
async function styleTimes(page, count, content, rounds) {
  const measure = await createMeter(page);
  return bestOf(rounds, Object.keys(contenders), async (name) => {
    await page.evaluate((name) => {
      document.body.replaceChildren();
      for (const style of document.querySelectorAll('style')) style.disabled = style.dataset.name !== name;
      return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    }, name);
    const { style } = await measure(() =>
      page.evaluate((html) => {
        document.body.innerHTML = html;
        const started = getComputedStyle(document.body.lastChild).animationName !== 'none';
        document.body.replaceChildren();
        if (!started) throw new Error('Nothing animated.');
      }, `<div ${contenders[name].attributes}>${content}</div>`.repeat(count)),
    );
    return style;
  });
}

export default async function startCost(page) {
  await page.setContent(
    `<!doctype html>${Object.entries(contenders)
      .map(([name, { css }]) => `<style data-name="${name}">${css}</style>`)
      .join('')}`,
  );
  const table = {};
  // An element with children clears more variables for them.
  for (const [label, count, content] of [
    ['400', 400, 'x'],
    ['4000', 4000, 'x'],
    ['400 parents', 400, '<b>x</b>'],
  ]) {
    const times = await styleTimes(page, count, content, 15);
    for (const name in contenders) {
      table[name] = {
        ...table[name],
        [`${label}: ms`]: round(times[name]),
        [`${label}: AnimXYZ = 1`]: round(times[name] / times.AnimXYZ, 2),
        ...(label === '400' && { 'hand-written = 1': round(times[name] / times['hand-written'], 2) }),
      };
    }
  }
  return { title: 'Style time to start the animations, best of 15', table };
}
