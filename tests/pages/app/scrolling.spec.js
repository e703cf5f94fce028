import { expect, test } from '../../support/test.js';
import { SLIDE, QUICK, start } from './harness.js';

test('from scroll 2000, the old page leaves from there, sticky parts too; the new starts at 0; Back restores', async ({
  page,
}) => {
  await start(page, { link: SLIDE });
  const result = await page.evaluate(async () => {
    const tops = () => [a, a.querySelector('aside'), document.querySelector('nav')].map((node) => probe.box(node)[1]);
    scrollTo(0, 2000);
    const before = tops();
    to_b.click();
    await until(() => pages() === 'ab');
    const during = [tops(), scrollY, probe.box(b)[1]];
    probe.finish();
    await arrived();
    history.back();
    await until(() => pages() === 'ba');
    const back = [scrollY, probe.box(b)[1]];
    probe.finish();
    await arrived();
    return [before, during, back, scrollY];
  });
  expect(result).toEqual([[-2000, 50, 0], [[-2000, 50, 0], 0, 0], [2000, 0], 2000]);
});

test('hashes are landed on, a change of query or hash is no page change, and y sets the scroll', async ({ page }) => {
  await start(page, { link: { ...QUICK, to: '/b#x' } });
  const result = await page.evaluate(async (QUICK) => {
    const seen = [];
    to_b.click();
    await arrived('b');
    seen.push(probe.box(x)[1], document.activeElement.id);
    const count = statuses.length;
    for (const to of ['/b?q=1', '/b?q=1#x']) {
      scrollTo(0, 100);
      trigger({ to });
      // React renders a navigation when it has time.
      const { search, hash } = new URL(to, location);
      while (store[0].currentLocation.search !== search || store[0].currentLocation.hash !== hash) await probe.frame();
      await probe.settle();
      seen.push(scrollY > 2000);
    }
    seen.push(statuses.length - count);
    trigger({ ...QUICK, y: () => 300 });
    await arrived('c');
    seen.push(scrollY);
    store[1]({ type: 'NAVIGATE', to: '/a', preventScrollJump: true });
    await arrived('a');
    return [...seen, scrollY, store[0].prevLocation.pathname, store[0].currentLocation.pathname];
  }, QUICK);
  expect(result).toEqual([0, 'x', false, true, 0, 300, 300, '/c', '/a']);
});

test('hash links land every time, in any order', async ({ page }) => {
  await start(page, { link: { to: '/a#x' } });
  const tops = await page.evaluate(async () => {
    const tops = [];
    for (const go of [
      () => (location.hash = 'x'),
      () => (location.hash = 'a'),
      () => (location.hash = 'x'),
      () => to_a.click(),
    ]) {
      go();
      await probe.settle();
      tops.push(probe.box(window[location.hash.slice(1)])[1]);
      scrollTo(0, 777);
    }
    return tops;
  });
  expect(tops).toEqual([0, 0, 0, 0]);
});

test('after a reload, Back still restores the scroll position', async ({ page }) => {
  await start(page, { link: QUICK });
  await page.evaluate(async () => (scrollTo(0, 2000), to_b.click(), await arrived('b')));
  await page.reload();
  expect(await page.evaluate(async () => (setUp(), history.back(), await arrived('a'), scrollY))).toBe(2000);
});

test('a link to the present page without its hash goes to the top', async ({ page }) => {
  await start(page);
  await page.evaluate(() => void trigger({ to: '/a#x' }));
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(2000);
  await page.evaluate(() => void trigger({ to: '/a' }));
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
});
