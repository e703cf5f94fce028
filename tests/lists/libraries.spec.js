import { expect, SCRIPT, SHEET, test } from '../support/test.js';
import { ATTRIBUTES } from './layouts.js';

test('follows Alpine', async ({ page, open }) => {
  await open(
    `<div x-data="{ names: ['a', 'b', 'c'] }"><button @click="names = ['c', 'd', 'a']">go</button>
     <ul ${ATTRIBUTES}><template x-for="name in names" :key="name"><li x-text="name"></li></template></ul></div>`,
    { head: `${SHEET}${SCRIPT}<script defer src="/node_modules/alpinejs/dist/cdn.min.js"></script>` },
  );
  await page.evaluate(async () => (await probe.settle(), probe.finish()));
  await page.locator('button').click();
  await expect.poll(() => page.evaluate(() => probe.texts('.xyz-in'))).toEqual(['d']);
  await expect.poll(() => page.evaluate(() => probe.texts('.xyz-out'))).toEqual(['b']);
  await page.evaluate(() => probe.finish());
  await expect.poll(() => page.evaluate(() => probe.texts('li'))).toEqual(['c', 'd', 'a']);
});

test('follows htmx', async ({ page, open }) => {
  const swap = `hx-get="/page?html=${encodeURIComponent('<li id="fresh">new</li>')}" hx-swap="outerHTML"`;
  await open(`<ul ${ATTRIBUTES}><li ${swap}>old</li><li>kept</li></ul>`, {
    head: `${SHEET}${SCRIPT}<script src="/node_modules/htmx.org/dist/htmx.min.js"></script>`,
  });
  await page.getByText('old').click();
  await expect.poll(() => page.evaluate(() => probe.texts('.xyz-in'))).toEqual(['new']);
  await expect.poll(() => page.evaluate(() => probe.texts('.xyz-out'))).toEqual(['old']);
  await page.evaluate(() => probe.finish());
  await expect.poll(() => page.evaluate(() => probe.texts('li'))).toEqual(['new', 'kept']);
});

test('a row that Alpine has removed is not set up again, and does not come back', async ({ page, open }) => {
  await open(
    `<ul ${ATTRIBUTES} x-data="{ items: [1, 3, 4] }"><template x-for="(item, at) in items" :key="item"><li x-text="items[at].toFixed()" x-init="(window.inits ??= []).push(item)"></li></template></ul>`,
    { head: `${SHEET}${SCRIPT}<script defer src="/node_modules/alpinejs/dist/cdn.min.js"></script>` },
  );
  const result = await page.evaluate(async () => {
    const { items } = Alpine.$data(list);
    for (const change of [() => {}, () => items.shift(), () => items.push(9), () => items.reverse()])
      (change(), await probe.settle());
    do (probe.finish(), await probe.settle());
    while (document.getAnimations().length);
    return [probe.texts('li'), inits];
  });
  expect(result).toEqual([
    ['9', '4', '3'],
    [1, 3, 4, 9],
  ]);
});
