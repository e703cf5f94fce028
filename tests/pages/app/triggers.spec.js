import { expect, test } from '../../support/test.js';
import { start } from './harness.js';

const AT_REST = { opacity: 1, x: 0, y: 0, scale: 1 };

/** Each runs in the page, and gives an entry trigger. */
const ENTRIES = {
  'hides the page and its heading, and then throws': ({ node }) => {
    anime.set([node, node.querySelector('h1')], { opacity: 0, translateX: -400 });
    throw new Error('broken');
  },
  'starts to hide the page, and then throws': ({ node }) => {
    anime.animate(node, { opacity: 0, translateX: 400, duration: 300, ease: 'linear' });
    throw new Error('broken');
  },
  'hides the page, and fails later': async ({ node }) => {
    node.style.opacity = 0;
    throw new Error('broken');
  },
  'ends in a pose, after its length': ({ node }) =>
    anime.animate(node, { opacity: 0, translateX: 400, duration: 400, ease: 'linear' }),
  'holds a pose with animate()': ({ node }) => node.animate({ opacity: 0 }, { duration: 300, fill: 'forwards' }),
};

for (const single of [false, true]) {
  for (const [name, entry] of Object.entries(ENTRIES)) {
    test(`a page ends visible and in place when its trigger ${name}${single ? ', with one wrapper' : ''}`, async ({
      page,
      errors,
    }) => {
      await page.goto('/router-7/a');
      await page.evaluate(`setUp({ single: ${single}, link: {
        exit: { length: 0.1, trigger: ({ node }) => anime.animate(node, { opacity: 0, translateX: 400, duration: 50 }) },
        entry: { length: 0.1, trigger: ${entry} },
      } })`);
      for (const [id, go] of [
        ['b', () => to_b.click()],
        ['a', () => history.back()],
      ]) {
        await page.evaluate(go);
        // By then each trigger's animation has ended.
        await page.evaluate((id) => arrived(id).then(() => probe.sleep(400)), id);
        await expect
          .poll(() => page.evaluate((id) => [wrapper(id), document.querySelector('h1')].map(probe.pose), id), {
            intervals: [50],
          })
          .toEqual([AT_REST, AT_REST]);
      }
      expect(errors.splice(0).length > 0).toBe(/throws|fails/.test(name));
    });
  }
}

for (const pause of [150, 650]) {
  test(`a second click after ${pause} ms does not scroll before the new page shows`, async ({ page }) => {
    await start(page, { link: { exit: { length: 1 }, entry: { delay: 1, length: 0 } } });
    const positions = await page.evaluate(async (pause) => {
      scrollTo(0, 1200);
      to_b.click();
      await probe.sleep(pause);
      to_b.click();
      const seen = await probe.sample(arrived('b'), () => `${pages().includes('b') ? 'new' : 'old'} ${scrollY}`);
      return [...new Set([...seen, `new ${scrollY}`])].filter((position) => position !== 'old 1200');
    }, pause);
    expect(positions).toEqual(['new 0']);
  });
}
