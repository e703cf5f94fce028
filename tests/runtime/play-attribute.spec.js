import { expect, test } from '../support/test.js';

const PHRASE = 'xyz="shake duration-30"';
const playing = (page) => page.evaluate(() => document.getAnimations().map(({ effect }) => effect.target.id));

test.afterEach(({ page }) => page.mouse.move(700, 500));

test('click plays the phrase, each time', async ({ page, open }) => {
  await open(`<button id="like" data-xyz-play="click" ${PHRASE}>Like</button>`);
  await page.hover('#like');
  expect(await playing(page)).toEqual([]);
  for (let time = 0; time < 2; time++) {
    await page.click('#like');
    expect(await playing(page)).toEqual(['like']);
    await page.evaluate(() => probe.finish());
  }
});

test('hover plays it for the pointer and for the keyboard, and does not restart it', async ({ page, open }) => {
  await open(`<button id="bell" data-xyz-play="hover" ${PHRASE}>Bell</button><input>`);
  await page.keyboard.press('Tab');
  expect(await playing(page)).toEqual(['bell']);
  await page.evaluate(() => probe.seek(10));
  await page.hover('#bell');
  expect(await page.evaluate(() => document.getAnimations()[0].currentTime)).toBe(10);
  await page.evaluate(() => probe.finish());
  await page.mouse.move(700, 500);
  await page.hover('#bell');
  expect(await playing(page)).toEqual(['bell']);
});

test('invalid shakes the fields that fail, or their wrapper', async ({ page, open }) => {
  await open(`<form id="form" ${PHRASE}><input id="empty" required data-xyz-play="invalid"><input id="filled" value="x" required data-xyz-play="invalid">
    <p id="wrapper" data-xyz-play="click invalid"><input required></p></form>`);
  await page.evaluate(() => form.checkValidity());
  expect(await playing(page)).toEqual(['empty', 'wrapper']);
});

test('an unknown event is reported', async ({ open, errors }) => {
  await open('<p data-xyz-play="tap">x</p>');
  await expect.poll(() => errors.splice(0).join()).toContain('bad data-xyz-play; use "click", "hover" or "invalid"');
});
