// In a long list, only the rows near the viewport animate.
import { expect, test } from '../support/test.js';

const css = 'body, ul { margin: 0 } li { height: 20px }';
const listOf = (phrase, rows = '') =>
  `<ul id="list" data-xyz-group xyz="${phrase} ease-linear duration-30">${rows}</ul><p id="after">x</p>`;
const ROWS = '<li>Row</li>'.repeat(500);

const countEvents = () => {
  window.events = { 'xyz:start': 0, 'xyz:end': 0 };
  for (const type in events) list.addEventListener(type, () => events[type]++);
};

test('far rows are there at once and near ones enter, all with their events', async ({ page, open }) => {
  await open(listOf('fade up-2'), { css });
  await page.evaluate(countEvents);
  const result = await page.evaluate(async (rows) => {
    list.innerHTML = rows;
    await probe.frame();
    probe.seek(0);
    const start = probe.box(after)[1] < 40;
    probe.seek(1500);
    const poses = [0, 59, 60, 499].map((index) => probe.pose(list.children[index]));
    probe.finish();
    await probe.settle();
    return [start, poses.map(({ opacity, y }) => [opacity, y]), events, list.innerHTML === rows];
  }, ROWS);
  const [halfWay, atRest] = [
    [0.5, -10],
    [1, 0],
  ];
  expect(result).toEqual([true, [halfWay, halfWay, atRest, atRest], { 'xyz:start': 500, 'xyz:end': 500 }, true]);
});

test('a far row that leaves does not show again when the reader scrolls to it', async ({ page, open }) => {
  await open(listOf('fade', ROWS), { css: `${css} body { height: 20000px }` });
  await page.evaluate(countEvents);
  const result = await page.evaluate(async () => {
    const rows = [...list.children];
    list.replaceChildren();
    await probe.frame();
    probe.seek(1500);
    scrollTo(0, 8000);
    await probe.settle();
    const opacities = [0, 410].map((index) => probe.pose(rows[index]).opacity);
    probe.finish();
    await probe.settle();
    return [opacities, events, list.children.length, rows[410].outerHTML];
  });
  expect(result).toEqual([[0.5, 0], { 'xyz:start': 500, 'xyz:end': 500 }, 0, '<li>Row</li>']);
});

test('a loop plays on far rows too', async ({ page, open }) => {
  await open(listOf('fade iterate-infinite'), { css });
  const names = await page.evaluate(
    async (rows) => ((list.innerHTML = rows), await null, probe.names(list.lastChild)),
    '<li>Row</li>'.repeat(80),
  );
  expect(names).toEqual(['xyz-in-keyframes']);
});

test('a scroller that the page has scrolled to its new rows stays there', async ({ page, open }) => {
  await open(listOf('fade', '<li>First</li>'), { css: `${css} ul { height: 200px; overflow: auto }` });
  const top = await page.evaluate(async (rows) => {
    list.insertAdjacentHTML('beforeend', rows);
    list.scrollTop = 5000;
    await probe.settle();
    probe.finish();
    return list.scrollTop;
  }, ROWS);
  expect(top).toBe(5000);
});

test('many rows play the same motion as a few', async ({ page, open, browserName }) => {
  // WebKit's CSS animations ignore `keep-transform`.
  const own = browserName === 'webkit' ? '' : 'transform: translateY(3px)';
  await open(listOf('fade-75% small right-2 keep-transform').replace('ease-linear', 'ease-spring-wobbly'), {
    css: `${css} li { opacity: 0.8; ${own} }`,
  });
  const [few, many] = await page.evaluate(async () => {
    const poses = [];
    for (const count of [2, 25]) {
      list.insertAdjacentHTML('afterbegin', '<li>Row</li>'.repeat(count));
      await probe.frame();
      poses.push([200, 700].map((time) => (probe.seek(time), probe.pose(list.firstChild))));
      probe.finish();
      await probe.settle();
    }
    return poses;
  });
  expect([many, few[0].opacity < 0.7]).toEqual([few, true]);
});
