// The rule: a reveal starts only when at least one pixel of the element can be seen, and then starts promptly.
import fc from 'fast-check';
import { expect, test } from '../support/test.js';

const COUNT = Number(process.env.XYZ_RUNS ?? 24);
const SEED = Number(process.env.XYZ_SEED ?? 1);

const one = fc.constantFrom;

/** What keeps the element from being seen, as the style of a box around it. */
const VEILS = [
  '',
  'height: 0; overflow: hidden',
  'max-width: 0; overflow: clip',
  'clip-path: inset(0 0 100%)',
  'visibility: hidden',
  'opacity: 0',
  'display: none',
  'content-visibility: hidden',
  'translate: -300vw -300vh',
  'hold',
];

const scenes = fc.record({
  veil: one(...VEILS),
  scroller: one('page', 'box'),
  way: one('down', 'up', 'right', 'left'),
  /** What brings the element to the edge, and over it. */
  cause: one('scroll', 'layout'),
  isUnveiledFirst: fc.boolean(),
  value: one('', 'repeat'),
  xyz: one('fade', 'fade up-100%', 'small-100%', 'fade right-5'),
});

/** Runs in the page. Returns whether the reveal had started after each step, and whether it could be seen by then. */
async function play({ veil, scroller, way, cause, isUnveiledFirst, value, xyz }) {
  // A reveal that is still playing keeps the page from scrolling sideways.
  probe.finish();
  await probe.settle();
  const isAcross = way === 'right' || way === 'left';
  const [size, start, end] = isAcross ? ['width', 'left', 'right'] : ['height', 'top', 'bottom'];
  const spacer = `<div style="flex: none; width: 1px; height: 1px; ${size}: 2000px"></div>`;
  stage.innerHTML = `<div id="box" style="${scroller === 'box' ? 'width: 300px; height: 200px; overflow: auto' : ''}">
    <div id="track" style="display: flex; width: max-content; flex-direction: ${isAcross ? 'row' : 'column'}">${spacer}
    <div id="slot" style="width: 100px; height: 50px"><div id="cover" ${veil === 'hold' ? 'data-xyz-hold' : `style="${veil}"`}>
    <p id="card" style="margin: 0; width: 100px; height: 50px" xyz="${xyz}">x</p></div></div>${spacer}</div></div>`;
  const view = scroller === 'box' ? box : document.documentElement;
  const length = isAcross ? view.clientWidth : view.clientHeight;
  const isForwards = way === 'down' || way === 'right';
  const positionFor = (pixels) =>
    isForwards ? 2000 - length + pixels : 2000 + slot.getBoundingClientRect()[size] - pixels;
  const show = (pixels) => {
    if (cause === 'scroll') view.scrollTo({ [start]: positionFor(pixels) });
    else track.style[isAcross ? 'marginLeft' : 'marginTop'] = `${positionFor(-200) - positionFor(pixels)}px`;
  };
  scrollTo(0, 0);
  view.scrollTo({ [start]: positionFor(-200) });

  let hasStarted = false;
  card.addEventListener('xyz:start', () => (hasStarted = true));
  card.setAttribute('data-xyz-reveal', value);
  const unveil = () => ['style', 'data-xyz-hold'].forEach((name) => cover.removeAttribute(name));
  const steps = [
    ['far', () => {}],
    ...(isUnveiledFirst ? [['unveiled', unveil]] : []),
    [`touching the ${isForwards ? end : start} edge`, () => show(0)],
    ['one pixel in', () => show(1)],
    ['unveiled', unveil],
  ];
  const faults = [];
  for (const [index, [name, step]] of steps.entries()) {
    step();
    const isSeen = index >= steps.length - 2 && !cover.getAttribute('style') && !cover.hasAttribute('data-xyz-hold');
    // Promptly is counted in frames, so that a busy machine changes nothing.
    for (let frame = 0; frame < (isSeen ? 12 : 4) && !hasStarted; frame++) await probe.frame();
    if (hasStarted !== isSeen) faults.push(`${name}: ${hasStarted ? 'it has started unseen' : 'it has not started'}`);
  }
  return faults;
}

test('in generated scenes, a reveal starts with its first visible pixel', async ({ page, open }) => {
  test.slow();
  await open('<div id="stage"></div>', {
    css: 'body { margin: 0 } * { overflow-anchor: none; scrollbar-width: none }',
  });
  const failures = [];
  for (const scene of fc.sample(scenes, { seed: SEED, numRuns: COUNT })) {
    const faults = await page.evaluate(play, scene);
    if (faults.length > 0) failures.push(`${JSON.stringify(scene)}: ${faults[0]}`);
  }
  expect(failures).toEqual([]);
});
