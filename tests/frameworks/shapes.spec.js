import { SHEET } from '../support/test.js';
import { expect, test } from './harness.js';

/** Runs in the page: replaces a child by another and then removes that, in every combination at once. */
async function tryAll() {
  const { SHAPES, WRAPPERS, MODES = ['together', 'out-in', 'in-out', 'group'], mount } = app;
  const cases = Object.keys(SHAPES)
    .flatMap((shape) => Object.keys(WRAPPERS).flatMap((wrapper) => MODES.map((mode) => ({ shape, wrapper, mode }))))
    .filter((each) => !WRAPPERS[each.wrapper].skips?.(each))
    .map((each) => {
      const target = document.body.appendChild(document.createElement('section'));
      const played = new Set();
      target.addEventListener('xyz:start', ({ target, detail }) => played.add(`${target.textContent} ${detail.mode}`));
      return { name: Object.values(each).join(', '), target, played, show: mount(target, each), seen: [] };
    });

  async function showAll(name) {
    for (const { show } of cases) show(name);
    for (let quiet = 0; quiet < 2;) {
      await probe.settle();
      quiet = document.getAnimations().length > 0 ? 0 : quiet + 1;
      probe.finish();
    }
    for (const { target, played, seen } of cases) {
      const texts = [...target.querySelectorAll('p')].map((line) =>
        line.matches('[class*=xyz-], [inert], [hidden]') ? '?' : line.textContent,
      );
      seen.push(`${[...played].sort()}: ${[...new Set(texts)]}`);
      played.clear();
    }
  }
  for (const name of ['a', 'b', 'a', undefined]) await showAll(name);
  return cases.map(({ name, seen }) => [name, seen.slice(1).join(' | ')]);
}

for (const name of ['react-oldest', 'react', 'vue-oldest', 'vue', 'svelte-oldest', 'svelte']) {
  test(`${name}: every shape of child leaves with its own text, in every wrapper`, async ({ page, open }) => {
    await open('', {
      head: `<html xyz="fade duration-30">${SHEET}<script src="/.cache/apps/shapes-${name}.js"></script>`,
    });
    const results = await page.evaluate(tryAll);
    expect(results.length).toBeGreaterThan(20);
    expect(
      results.filter(([, seen]) => seen !== 'a out,b in: b | a in,b out: a | a out: ').map((each) => each.join(' → ')),
    ).toEqual([]);
  });
}
