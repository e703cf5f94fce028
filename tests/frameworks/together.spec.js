import { between, CSS, FIRST_TAB, PHOTO, PICTURE, SECOND_TAB, THUMB, travel } from '../shared/cases.js';
import { SHEET } from '../support/test.js';
import { expect, test } from './harness.js';

const turnOn = () => window.set(true);
const turnOff = () => window.set(false);

for (const name of ['react', 'vue', 'svelte']) {
  async function show({ page, open }, scene) {
    const head = `${SHEET}<script src="/.cache/apps/together.js"></script>`;
    await open('<main id="root" xyz="fade ease-linear duration-30"></main>', { head, css: CSS });
    await page.evaluate(
      ([name, props]) => ((window.set = app.mount[name](root, props)), probe.settle()),
      [name, { scene, picture: PICTURE }],
    );
  }

  for (const [scene, shared, from, to] of [
    ['tabs', 'line', FIRST_TAB, SECOND_TAB],
    ['gallery', 'photo', THUMB, PHOTO],
    ['board', 'a', [0, 0, 200, 50], [300, 0, 200, 50]],
  ]) {
    test(`${name}: in the ${scene}, a shared element travels there and back`, async ({ page, open }) => {
      await show({ page, open }, scene);
      expect(await travel(page, shared, turnOn)).toEqual(between(from, to));
      expect((await travel(page, shared, turnOff)).boxes).toEqual(between(to, from).boxes);
    });
  }

  test(`${name}: a sequence plays in order, and its exit lasts until the last step`, async ({ page, open }) => {
    await show({ page, open }, 'sequence');
    const starts = async (change) => {
      await page.evaluate(change);
      return page.evaluate(
        async () => (
          await probe.settle(),
          [...document.querySelectorAll('p')].map((each) => each.getAnimations()[0].effect.getTiming().delay)
        ),
      );
    };
    expect(await starts(turnOn)).toEqual([0, 3000]);
    await page.evaluate(() => (probe.finish(), probe.settle()));
    expect(await starts(turnOff)).toEqual([3000, 0]);
  });

  test(`${name}: two panels cross in one place while the height glides`, async ({ page, open }) => {
    await show({ page, open }, 'panels');
    await page.evaluate(turnOn);
    const half = await page.evaluate(async () => {
      await probe.frame();
      probe.seek(1500);
      return [root.offsetHeight, ...[...document.querySelectorAll('.panel')].map((each) => probe.box(each)[1])];
    });
    expect(half).toEqual([90, 0, 0]);
  });
}
