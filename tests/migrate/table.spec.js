// Plays every entry of the table beside the real library. Each page is converted by the command itself.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from '../support/test.js';
import { fromPackage, loadTable, migrate } from './harness.js';

const table = await loadTable();

const STEPS = 20;
const BOXES = '<style>div { position: absolute; top: 0; left: 0; width: 200px; height: 100px }</style>';

/** The timing of each element, and its opacity and corners at each step. `start` is a class that starts its motion. */
async function record(page, html, css, start) {
  await page.setContent(`<style>${css}</style>${BOXES}${html.replace(/<(script|link)[^>]*>(.*?<\/script>)?/g, '')}`);
  return page.evaluate(
    ({ start, steps }) => {
      const elements = [...document.querySelectorAll('div')];
      document.body.getBoundingClientRect();
      if (start) for (const element of elements) element.classList.add(start);
      const entries = elements.map((element) => {
        const animations = element.getAnimations();
        const { duration, delay, iterations } = animations[0].effect.getTiming();
        const frames = Array.from({ length: steps + 1 }, (_, step) => {
          for (const animation of animations) animation.pause();
          for (const animation of animations) animation.currentTime = delay + (duration - 0.001) * (step / steps);
          const { opacity, transform, transformOrigin, visibility, backfaceVisibility } = getComputedStyle(element);
          const [x, y] = transformOrigin.split(' ').map(parseFloat);
          const matrix = new DOMMatrix().translate(x, y).multiply(new DOMMatrix(transform)).translate(-x, -y);
          const corners = [new DOMPoint(0, 0), new DOMPoint(200, 0), new DOMPoint(0, 100), new DOMPoint(200, 100)]
            .map((corner) => matrix.transformPoint(corner))
            .flatMap((point) => [point.x / point.w, point.y / point.w]);
          return { opacity: Number(opacity), corners, visibility, backfaceVisibility };
        });
        return [
          element.id,
          { timing: { duration: Math.round(duration), delay: Math.round(delay), iterations }, frames },
        ];
      });
      return Object.fromEntries(entries);
    },
    { start, steps: STEPS },
  );
}

const distance = (a, b) => Math.max(...a.corners.map((value, index) => Math.abs(value - b.corners[index])));

/** The largest difference in opacity and in pixels at these steps. */
const gapAt = (theirs, ours, steps) => ({
  opacity: Math.max(...steps.map((step) => Math.abs(theirs.frames[step].opacity - ours.frames[step].opacity))),
  pixels: Math.max(...steps.map((step) => distance(theirs.frames[step], ours.frames[step]))),
});

const EVERY_STEP = Array.from({ length: STEPS + 1 }, (_, step) => step);
const isSame = ({ opacity, pixels }) => opacity <= 0.02 && pixels <= 1;

for (const [version, pack] of [
  [2, 'aos'],
  [3, 'aos-3'],
]) {
  test(`every effect, easing and time of AOS ${version} plays the same`, async ({ page }) => {
    const elements = [
      ...Object.keys(table.AOS_EFFECTS).map((name) => `id="${name}" data-aos="${name}"`),
      ...Object.keys(table.AOS_EASINGS).map((name) => `id="${name}" data-aos="fade-up" data-aos-easing="${name}"`),
      'id="times" data-aos="fade-up" data-aos-duration="1250" data-aos-delay="150"',
      'id="ignored" data-aos="fade-top" data-aos-duration="1234" data-aos-delay="4000" data-aos-easing="bouncy"',
    ];
    const html = `<link rel="stylesheet" href="https://unpkg.com/aos@${version}/dist/aos.css">
      <body>${elements.map((attributes) => `<div ${attributes}></div>`).join('\n')}
      <script>AOS.init({ duration: 700, easing: 'ease-out-sine' })</script>`;
    const { text } = await migrate({ 'index.html': html });
    // This is how the script of AOS hands its options to its stylesheet.
    const started = html.replace(
      '<body',
      '$& data-aos-duration="700" data-aos-easing="ease-out-sine" data-aos-delay="0"',
    );
    const theirs = await record(page, started, fromPackage(`${pack}/dist/aos.css`), 'aos-animate');
    const ours = await record(page, text['index.html'], text['xyz.css'], 'xyz-appear');

    expect(Object.keys(ours)).toHaveLength(elements.length);
    for (const [id, motion] of Object.entries(theirs)) {
      const gap = gapAt(motion, ours[id], table.AOS_EFFECTS[id]?.difference ? [0, STEPS] : EVERY_STEP);
      expect.soft(ours[id].timing, id).toEqual(motion.timing);
      expect.soft(isSame(gap), `${id} ${JSON.stringify(gap)}`).toBe(true);
      expect.soft(ours[id].frames[0].backfaceVisibility, id).toBe(motion.frames[0].backfaceVisibility);
    }
  });
}

for (const [version, pack, prefix] of [
  [3, 'animate.css-3', ''],
  [4, 'animate.css', 'animate__'],
]) {
  test(`every effect and timing class of animate.css ${version} plays as the table says`, async ({ page }) => {
    const css = fromPackage(`${pack}/animate.min.css`);
    const effects = Object.entries(table.ANIMATE_EFFECTS).filter(
      ([, { onlyInVersion = version }]) => onlyInVersion === version,
    );
    const modifiers = Object.keys(table.ANIMATE_MODIFIERS).filter(
      (name) => version === 4 || !name.startsWith('repeat'),
    );
    const element = (id, ...names) =>
      `<div id="${id}" class="${['animated', ...names].map((name) => prefix + name).join(' ')}"></div>`;
    const html = [
      '<link rel="stylesheet" href="https://example.test/animate.min.css"><body>',
      ...effects.filter(([, { words }]) => words).map(([name]) => element(name, name)),
      ...modifiers.map((name) => element(name, 'fadeInUp', name)),
    ].join('\n');
    const { text } = await migrate({ 'index.html': html });
    const theirs = await record(page, html, css);
    const keyframes = await page.evaluate(() =>
      [...document.styleSheets[0].cssRules].flatMap(({ name }) => name ?? []),
    );
    const ours = await record(page, text['index.html'], text['xyz.css']);

    expect(effects.map(([name]) => name).sort(), 'the table is complete').toEqual([...new Set(keyframes)].sort());
    for (const [id, motion] of Object.entries(theirs)) {
      const { difference } = table.ANIMATE_EFFECTS[id] ?? {};
      // animate.css ends these by hiding the element, and puts `zoomOut` back to its size while it is invisible.
      const endsHidden = /^(slideOut|zoomOut$)/.test(id);
      const atEnds = gapAt(motion, ours[id], endsHidden ? [0] : [0, STEPS]);
      const onTheWay = gapAt(motion, ours[id], EVERY_STEP);
      expect.soft(ours[id].timing, id).toEqual(motion.timing);
      expect.soft(isSame(atEnds), `${id} at its ends: ${JSON.stringify(atEnds)}`).toBe(true);
      if (endsHidden) expect.soft(ours[id].frames[STEPS].opacity, id).toBeLessThan(0.01);
      if (!difference)
        expect.soft(isSame(onTheWay), `${id} is not marked as similar: ${JSON.stringify(onTheWay)}`).toBe(true);
    }
  });
}

test('the sizes that the summary uses are those of the real files', async () => {
  const gzipped = (content) => gzipSync(content, { level: 9 }).length;
  async function bundled(contents) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: process.cwd() },
      bundle: true,
      minify: true,
      write: false,
      format: 'esm',
      external: ['react', 'react-dom', 'vue'],
    });
    return gzipped(outputFiles[0].contents);
  }
  const withInit = "export { init } from 'xyz-motion/core';";
  const pairs = [
    [table.ANIMATE_3_BYTES, gzipped(fromPackage('animate.css-3/animate.min.css'))],
    ...Object.entries({
      'xyz-motion/core': await bundled(withInit),
      'xyz-motion/react/core': await bundled(
        "export { XyzTransition, XyzTransitionGroup } from 'xyz-motion/react/core'",
      ),
      'xyz-motion/vue/core': await bundled("export { default } from 'xyz-motion/vue/core'"),
      'xyz-motion/parts/reveal':
        (await bundled(`${withInit} import 'xyz-motion/parts/reveal'`)) - (await bundled(withInit)),
    }).map(([name, measured]) => [table.IMPORT_BYTES[name], measured]),
  ];
  for (const { bytes, measuredFrom } of table.ASSETS) {
    const isFile = /\.(css|js)$/.test(measuredFrom);
    const whole = `import * as all from '${measuredFrom}'; console.log(all)`;
    pairs.push([bytes, isFile ? gzipped(fromPackage(measuredFrom)) : await bundled(whole)]);
  }
  for (const [stated, measured] of pairs)
    expect(Math.abs(stated / measured - 1), `${stated} for ${measured}`).toBeLessThan(0.05);
});
