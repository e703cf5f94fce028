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
