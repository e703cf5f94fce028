import { expect, SHEET } from '../../support/test.js';
import { contentOf, faultsIn, randomScenes, watchFrames } from '../scenes.js';
import { act, read, test } from './harness.js';

const COUNT = Number(process.env.XYZ_RUNS ?? 8);
const SEED = Number(process.env.XYZ_SEED ?? 1);

const PAGES = '<link rel="stylesheet" href="/dist/xyz-pages.css"><script src="/dist/xyz-pages.global.js"></script>';

/** The old page hands its frames on, and the new one notes which elements have a layer of their own. */
function watchNavigation() {
  addEventListener('pagehide', () => (sessionStorage.old = JSON.stringify(window.seen.a ?? [])));
  addEventListener('pagereveal', ({ viewTransition }) =>
    viewTransition?.ready.then(() => {
      window.layered = [...document.querySelectorAll('.pinned')].every(({ style }) => style.viewTransitionName);
    }),
  );
}

function urlOf(id, scene) {
  const html = `<!doctype html>${SHEET}${PAGES}<link rel="expect" href="#target" blocking="render"><style>${scene.css}</style>
    <script>(${watchFrames})(); (${watchNavigation})()</script>
    <body><div class="page" id="${id}" data-xyz-page xyz="${scene.effect.xyz} duration-3">${contentOf(scene)}</div>`;
  return `/page?${new URLSearchParams({ html })}`;
}

const hasArrived = () =>
  window.seen?.b?.length > 3 &&
  document.readyState === 'complete' &&
  !document.getAnimations().length &&
  !b.matches('.xyz-in');

async function play(page, scene) {
  await page.goto(urlOf('a', scene));
  const before = await page.evaluate((scroll) => (scrollTo(0, scroll), (seen.a = []), lookAt(a)), scene.scroll);
  const { xyz, ...preset } = scene.effect;
  await act(page, (input) => XYZPages.navigate(...input), [
    urlOf('b', scene) + scene.hash,
    xyz ? {} : { ...preset, duration: 500 },
  ]);
  await expect.poll(() => read(page, hasArrived), { intervals: [50] }).toBe(true);
  const { old, frames, rest, right, opacity, layered } = await page.evaluate(() => {
    const rest = lookAt(b);
    const frames = seen.b.filter(({ scrollY }) => scrollY === rest.scrollY);
    if (location.hash) target.scrollIntoView();
    else scrollTo(0, 0);
    const { opacity } = getComputedStyle(b);
    return { old: JSON.parse(sessionStorage.old), frames, rest, right: scrollY, opacity, layered: window.layered };
  });
  return [
    ...faultsIn(old, before).map((fault) => `old page: ${fault}`),
    ...faultsIn(frames, rest).map((fault) => `new page: ${fault}`),
    old.some(({ scrollY }) => scrollY !== before.scrollY) && 'the old page scrolls',
    Math.abs(rest.scrollY - right) > 1 && `it ends at ${rest.scrollY}, not ${right}`,
    opacity !== '1' && 'it ends faded',
    layered === false && scene.effect.preset !== 'cover' && 'a pinned element moves with the picture of the page',
  ].filter(Boolean);
}

test('in generated page changes, pinned elements stay put and the page ends where it would without us', async ({
  page,
}) => {
  test.slow();
  const failures = [];
  for (const scene of randomScenes(SEED, COUNT)) {
    const faults = await play(page, scene);
    if (faults.length > 0) failures.push(`${JSON.stringify(scene)}: ${faults}`);
  }
  expect(failures).toEqual([]);
});

const SCENE = { pinned: ['top bar'], css: '', height: 3000, scroll: 800, hash: '' };

for (const [name, change] of Object.entries({
  'a fixed bar under the default fade': { effect: { xyz: 'fade' } },
  'a hash under `fade down`': { effect: { xyz: 'fade down' }, hash: '#target' },
  'a region with `fade right`': { effect: { xyz: 'fade right' } },
  'a swipe down from a scrolled page': { effect: { preset: 'swipe', direction: 'down' } },
})) {
  test(`${name} causes no jump and no scrollbar`, async ({ page }) => {
    expect(await play(page, { ...SCENE, ...change })).toEqual([]);
  });
}
