// Random page changes: an effect, a layout with fixed and sticky parts, a scroll position, and maybe a hash.
import fc from 'fast-check';

const one = fc.constantFrom;

const PHRASES = [
  'fade',
  'fade down',
  'in-down-3',
  'fade right',
  'fade big',
  'small up-5',
  'fade rotate-left-1',
  'left-100%',
];
const SWIPES = ['left', 'right', 'up', 'down'].map((direction) => ({ preset: 'swipe', direction }));

const PINNED = {
  'top bar': 'position: fixed; top: 0; left: 0; width: 100%; height: 40px',
  'bottom bar': 'position: fixed; inset: auto 0 0; height: 30px',
  'corner button': 'position: fixed; right: 20px; bottom: 20px; padding: 8px',
  'centred toast': 'position: fixed; left: 50%; top: 60px; transform: translateX(-50%)',
  'sticky heading': 'position: sticky; top: 10px; height: 24px',
};

const scene = fc.record({
  effect: fc.oneof(
    one(...PHRASES).map((xyz) => ({ xyz })),
    one(...SWIPES, { preset: 'fade' }, { preset: 'cover' }),
  ),
  pinned: fc.subarray(Object.keys(PINNED), { minLength: 1, maxLength: 3 }),
  css: fc
    .tuple(
      one('', 'body { margin: 0 }', 'body { overflow-x: hidden }', 'html { scroll-padding-top: 50px }'),
      one('', '.page { max-width: 500px; margin: 80px auto 0 }', '.page { padding: 30px }'),
    )
    .map((rules) => rules.join(' ')),
  height: one(900, 3000),
  scroll: one(0, 250, 1500),
  hash: one('', '', '#target'),
});

export const randomScenes = (seed, count) => fc.sample(scene, { seed, numRuns: count });

/** What is in each of the two pages. */
export const contentOf = ({ pinned, height }) =>
  pinned.map((name) => `<div class="pinned" style="${PINNED[name]}">${name}</div>`).join('') +
  `<div style="height: ${height * 0.6}px">Text</div><p id="target" style="height: ${height * 0.4}px">Target</p>`;

/** Runs in the page. Notes each frame in `frames`: where the pinned elements of `.page` are, and whether it scrolls sideways. */
export function watchFrames() {
  window.lookAt = (page) => {
    const root = document.documentElement;
    const isClipped = [root, document.body].some((box) => /hidden|clip/.test(getComputedStyle(box).overflowX));
    const boxes = [...page.querySelectorAll('.pinned')].map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x, y, width, height];
    });
    return { boxes, scrollY, scrollsSideways: root.scrollWidth > root.clientWidth && !isClipped };
  };
  window.seen = {};
  const note = () => {
    for (const page of document.querySelectorAll('.page:has(#target)')) {
      if (page.checkVisibility({ visibilityProperty: true })) (window.seen[page.id] ??= []).push(window.lookAt(page));
    }
    requestAnimationFrame(() => setTimeout(note));
  };
  requestAnimationFrame(() => setTimeout(note));
}

/** The ways in which some frames differ from the page at rest. */
export function faultsIn(frames, rest) {
  const drift = ({ boxes }) =>
    Math.max(...boxes.flat().map((value, index) => Math.abs(value - rest.boxes.flat()[index])));
  const worst = Math.max(0, ...frames.map(drift));
  return [
    worst > 1.5 && `a pinned element is ${Math.round(worst)} px off`,
    frames.some(({ scrollsSideways }) => scrollsSideways) && 'it scrolls sideways',
  ].filter(Boolean);
}
