import { filesFor } from '../scripts/sizes.js';
import { bestOf, createMeter, round } from './measure.js';

const COUNT = 1000;
const PHRASE = 'xyz="fade down duration-4"';

const ours = {
  attributes: 'data-xyz-reveal',
  start: () => {},
  waiting: '[data-xyz-waiting]',
};

const own = filesFor(`<main ${PHRASE} data-xyz-reveal>`);

const contenders = {
  'full files': { ...ours, sheet: { url: '/dist/xyz.min.css' }, script: { url: '/dist/xyz.global.js' } },
  'from the command': { ...ours, sheet: { content: own.css }, script: { content: own.script } },
  AOS: {
    sheet: { url: '/node_modules/aos/dist/aos.css' },
    script: { url: '/node_modules/aos/dist/aos.js' },
    attributes: 'data-aos="fade-up"',
    start: () => void window.AOS.init({ once: true, offset: 0, duration: 400 }),
    waiting: '[data-aos]:not(.aos-animate)',
  },
};

async function scrollThrough() {
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  for (let top = 0; top < document.body.scrollHeight; top += 100) {
    scrollTo(0, top);
    await pause(16);
  }
  await pause(600);
}

export default async function reveal(page) {
  const measure = await createMeter(page);
  const idle = {};
  const scrolling = await bestOf(5, Object.keys(contenders), async (name) => {
    const { sheet, script, attributes, start, waiting } = contenders[name];
    await page.goto('/tests/support/blank.html');
    await page.addStyleTag(sheet);
    await page.addStyleTag({
      content: 'main { display: grid; grid: auto-flow 100px / repeat(4, 1fr); padding-bottom: 300px }',
    });
    const { total } = await measure(async () => {
      await page.addScriptTag(script);
      await page.evaluate(
        (html) => (document.body.innerHTML = html),
        `<main ${PHRASE}>${`<div ${attributes}>Card</div>`.repeat(COUNT)}</main>`,
      );
      await page.evaluate(start);
      await page.evaluate(scrollThrough);
    });
    if (await page.locator(waiting).count()) throw new Error(`${name} did not reveal everything.`);
    idle[name] = Math.min(idle[name] ?? Infinity, (await measure(() => page.waitForTimeout(2000))).total);
    return total;
  });
  return {
    title: `Main-thread ms to set up and scroll through ${COUNT} reveals, and for 2 s of idling; best of 5`,
    table: Object.fromEntries(
      Object.entries(scrolling).map(([name, time]) => [
        name,
        { ms: round(time), 'AOS = 1': round(time / scrolling.AOS, 2), idle: round(idle[name]) },
      ]),
    ),
  };
}
