// The attention words are named after effects that people know from animate.css, which is played here as a black box.
import { expect, SHEET, test } from '../support/test.js';

const PEER = '<link rel="stylesheet" href="/node_modules/animate.css/animate.min.css">';
const NAMES = {
  bounce: 'bounce',
  swing: 'swing',
  tada: 'tada',
  rubber: 'rubberBand',
  wobble: 'wobble',
  jello: 'jello',
};

/** For each paragraph, how far its edges are from rest at 100 times of a round. */
const pathsOf = (page) =>
  page.evaluate(() => {
    const elements = [...document.querySelectorAll('p')];
    const corners = (element) => {
      const { transform, transformOrigin } = getComputedStyle(element);
      const [x, y] = transformOrigin.split(' ').map(parseFloat);
      const matrix = new DOMMatrix().translate(x, y).multiply(new DOMMatrix(transform)).translate(-x, -y);
      return [
        { x: 0, y: 0 },
        { x: 100, y: 100 },
      ].flatMap((point) => [matrix.transformPoint(point).x - point.x, matrix.transformPoint(point).y - point.y]);
    };
    const frames = Array.from({ length: 100 }, (_, step) => (probe.seek(step * 10), elements.map(corners)));
    return elements.map((_, index) => frames.flatMap((frame) => frame[index]));
  });

const dot = (a, b) => a.reduce((sum, value, index) => sum + value * b[index], 0);

/** 1 for the same path, and 0 or less for unrelated ones. It falls with a difference in size too. */
const likeness = (a, b) => (2 * dot(a, b)) / (dot(a, a) + dot(b, b));

test('each word follows the path of its namesake, and of no other', async ({ page, open }) => {
  const ours = Object.keys(NAMES).map((word) => `<p class="xyz-in" xyz="${word}"></p>`);
  const theirs = Object.values(NAMES).map((name) => `<p class="animate__animated animate__${name}"></p>`);
  await open([...ours, ...theirs].join(''), { head: SHEET + PEER, css: 'p { width: 100px; height: 100px }' });
  const paths = await pathsOf(page);
  Object.keys(NAMES).forEach((word, index) => {
    const scores = paths.slice(ours.length).map((path) => likeness(paths[index], path));
    expect(scores[index], word).toBeGreaterThan(0.8);
    expect(Math.max(...scores.toSpliced(index, 1)), word).toBeLessThan(0.5);
  });
});
