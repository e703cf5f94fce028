import { expect, reducedMotionTest, test } from '../support/test.js';

const WORDS = 'shake pulse bounce flash heartbeat swing wobble jello rubber tada spin ping float'.split(' ');
const css = 'body { margin: 100px } p { width: 100px; height: 40px }';
const markup = (phrases, mode = 'in') =>
  phrases.map((phrase) => `<p class="xyz-${mode}" xyz="${phrase}">x</p>`).join('');

/** For each paragraph, its opacity and matrix at 401 even times of one round. */
const filmstrips = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('p')].map((element) => {
      const { duration } = element.getAnimations()[0].effect.getTiming();
      const frames = Array.from({ length: 401 }, (_, step) => {
        probe.seek((duration * step) / 400, element);
        const { opacity, transform } = getComputedStyle(element);
        const { a, b, c, d, e: x, f: y } = new DOMMatrix(transform);
        return { opacity: Number(opacity), a, b, c, d, x, y };
      });
      return { duration, frames };
    }),
  );

/** Roughly how many px the corners of a 100 px box, or its opacity in percent, differ by. */
const distance = (from, to) =>
  Math.max(...Object.keys(from).map((key) => Math.abs(from[key] - to[key]) * ('xy'.includes(key) ? 1 : 100)));
const REST = { opacity: 1, a: 1, b: 0, c: 0, d: 1, x: 0, y: 0 };

/** The turning points of a curve that are not at rest. */
const peaksOf = (values) =>
  values
    .filter((value, at) => at === 0 || Math.abs(value - values[at - 1]) > 1e-4)
    .filter((value, at, all) => (value - all[at - 1]) * (all[at + 1] - value) < 0 && Math.abs(value) > 1);

for (const mode of ['in', 'out']) {
  test(`each attention word moves under xyz-${mode}, and starts and ends at rest`, async ({ page, open }) => {
    await open(markup(WORDS, mode), { css });
    for (const [index, { frames }] of (await filmstrips(page)).entries()) {
      expect(distance(frames[0], REST), WORDS[index]).toBeLessThan(0.01);
      expect(distance(frames.at(-1), REST), WORDS[index]).toBeLessThan(0.01);
      expect(Math.max(...frames.map((frame) => distance(frame, REST))), WORDS[index]).toBeGreaterThan(4);
    }
  });
}

test('a loop has no hitch: no step is large, that into the next round included', async ({ page, open }) => {
  // A ping returns in one step, while it is unseen.
  const words = WORDS.filter((word) => word !== 'ping');
  await open(markup(words.map((word) => `${word} iterate-infinite`)), { css });
  for (const [index, { frames }] of (await filmstrips(page)).entries()) {
    const steps = frames.slice(1).map((frame, at) => distance(frame, frames[at]));
    expect(Math.max(...steps), words[index]).toBeLessThan(2);
  }
});

test('any pose takes any rhythm', async ({ page, open }) => {
  await open(markup(['shake', 'pulse', 'hop', 'heartbeat'].map((name) => `down-5 ease-${name}`)), { css });
  const [shake, pulse, hop, heartbeat] = (await filmstrips(page)).map(({ frames }) =>
    peaksOf(frames.map(({ y }) => y)),
  );
  expect(shake.map(Math.sign)).toEqual([1, -1, 1, -1, 1, -1]);
  expect(shake.map(Math.abs)).toEqual(shake.map(Math.abs).toSorted((a, b) => b - a));
  expect([pulse, hop, heartbeat].map((peaks) => peaks.map(Math.round))).toEqual([[50], [50, 18, 8], [50, 50]]);
});

test('no rhythm or spring shows a corner', async ({ page, open }) => {
  const easings = ['shake', 'pulse', 'heartbeat', 'spring', 'spring-wobbly', 'spring-gentle', 'spring-stiff'];
  await open(markup(easings.map((name) => `right-100% ease-${name}`)), { css });
  for (const [index, { frames }] of (await filmstrips(page)).entries()) {
    const speeds = frames.slice(1).map(({ x }, at) => x - frames[at].x);
    const turns = speeds.slice(1).map((speed, at) => Math.abs(speed - speeds[at]));
    expect(Math.max(...turns) / Math.max(...speeds.map(Math.abs)), easings[index]).toBeLessThan(0.45);
  }
});

test('a word gives way to a token beside it', async ({ page, open }) => {
  await open(markup(['right-4 shake', 'shake duration-20', 'bounce ease-pulse', 'pulse in-big-100%']), { css });
  const [wider, slower, smoother, larger] = await filmstrips(page);
  expect(peaksOf(wider.frames.map(({ x }) => x))[0]).toBeCloseTo(39.6, 0);
  expect(slower.duration).toBe(2000);
  expect(peaksOf(smoother.frames.map(({ y }) => y)).map(Math.round)).toEqual([-30]);
  expect(larger.frames[200].a).toBeCloseTo(2);
});

test('a rest keeps its share of a round still, and the motion keeps its pace', async ({ page, open }) => {
  const shares = { 'spin rest-25%': 0.25, 'spin rest-50%': 0.5, 'float rest-75%': 0.75, 'in-spin in-rest': 0.5 };
  await open(markup([...Object.keys(shares), 'float']), { css });
  const strips = await filmstrips(page);
  Object.entries(shares).forEach(([phrase, share], index) => {
    const { frames, duration } = strips[index];
    expect(1 - frames.findLastIndex((frame) => distance(frame, REST) > 0.01) / 400, phrase).toBeCloseTo(share, 1.5);
    expect(duration * (1 - share)).toBeCloseTo(phrase.includes('spin') ? 1000 : strips.at(-1).duration, 0);
  });
});

test('flash stays at or under three flashes a second', async ({ page, open }) => {
  await open(markup(['flash', 'flash rest-75%']), { css });
  for (const { frames, duration } of await filmstrips(page)) {
    const times = frames.flatMap(({ opacity }, at) =>
      opacity < 0.5 && frames[at - 1].opacity >= 0.5 ? (at * duration) / 400 : [],
    );
    expect(times).toHaveLength(2);
    expect(times[1] - times[0]).toBeGreaterThan(1000 / 3);
  }
});

reducedMotionTest('under reduced motion every word is at rest, also in a loop', async ({ page, open }) => {
  await open(markup(WORDS.map((word) => `${word} iterate-infinite`)), { css });
  const poses = await page.evaluate(() => (probe.seek(230), [...document.querySelectorAll('p')].map(probe.pose)));
  expect(poses).toEqual(WORDS.map(() => ({ opacity: 1, x: 0, y: 0, scale: 1 })));
});
