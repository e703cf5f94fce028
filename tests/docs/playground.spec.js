import { writeFileSync } from 'node:fs';
import { renderDemo } from '../../docs/.vitepress/demos/page.js';
import { expect, SITE, test, testAlone } from '../support/docs.js';

const link = (phrase, scene = 'box', mode = 'in', speed = 1) =>
  `playground.html?${new URLSearchParams({ phrase, scene, mode, speed, v: 1 })}`;

const field = (page) => page.getByRole('combobox', { name: 'Phrase' });
const choose = (page, group, name) =>
  page.getByRole('radiogroup', { name: group, exact: true }).getByRole('radio', { name, exact: true });
const tracks = (page) => page.locator('.track').evaluateAll((tracks) => tracks.map(({ ariaLabel }) => ariaLabel));

async function poseAt(page, ms) {
  await page.getByRole('slider').fill(`${ms}`);
  await page.addScriptTag({ path: 'tests/support/probe.js' });
  return page
    .locator('.scene:not(.is-outline) [data-name]:not(.scene-backdrop)')
    .first()
    .evaluate((part) => probe.pose(part));
}

test('a phrase is typed with completion, and scrubbed, by keyboard alone', async ({ page, visit }) => {
  await visit(link(''));
  await field(page).focus();
  await page.keyboard.type('up-2 ease-lin');
  await expect(page.locator('#completions li').first()).toHaveText('ease-linear');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.keyboard.type('fade');
  await page.keyboard.press('Escape');
  await expect(field(page)).toHaveValue('up-2 ease-linear fade');

  // Scene, mode, play, replay, time.
  for (const key of ['Tab', 'Tab', 'ArrowRight', 'Tab', 'Tab', 'Tab', 'End', 'Home', 'PageUp', 'PageUp'])
    await page.keyboard.press(key);
  await expect(page.getByRole('slider')).toHaveValue('100');
  await expect(page.locator('.scene-box.xyz-out')).toHaveCSS('opacity', '0.8');
});

test('on a phone, the field shows all of a long phrase', async ({ page, visit }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await visit(link('fade small down-3 rotate-right-2 stagger-1 ease-spring-wobbly'));
  const cut = await field(page).evaluate((field) => [
    field.scrollWidth - field.clientWidth,
    field.scrollHeight - field.clientHeight,
    field.getBoundingClientRect().right > innerWidth,
  ]);
  expect(cut).toEqual([0, 0, false]);
});

test('words, levels and modes are composed by clicking', async ({ page, visit }) => {
  await visit(link('down'));
  const word = (name) => page.getByRole('button', { name, exact: true });
  await word('up').click();
  await page.getByLabel('Level of up').selectOption('up-4');
  await choose(page, 'Mode of the words', 'out').check();
  await word('small').click();
  await expect(field(page)).toHaveValue('up-4 out-small');
  expect(await poseAt(page, 0)).toMatchObject({ y: -40, scale: 1 });
  await choose(page, 'Mode', 'out').check();
  expect(await poseAt(page, 500)).toMatchObject({ y: -40, scale: 0.5 });
});

test('the timeline and the curve show what the browser plays, also for a value of your own', async ({
  page,
  visit,
}) => {
  await visit(link('left-[3rem] duration-12 stagger-1 ease-linear', 'card'));
  expect(await tracks(page)).toEqual([
    'card: 0 to 1200 ms',
    'picture: 0 to 1200 ms',
    'title: 100 to 1300 ms',
    'text: 200 to 1400 ms',
    'button: 300 to 1500 ms',
  ]);
  expect((await poseAt(page, 300)).x).toBe(-36);
  await expect(page.locator('.curve circle')).toHaveAttribute('cy', '52.5');
  await expect(page.locator('#remarks')).toContainText('"duration-12" needs the on-demand stylesheet');
});

testAlone('slow motion slows the clock, and Replay starts it again', async ({ page, visit }) => {
  await page.clock.install();
  await visit(link('fade duration-10', 'box', 'in', 0.25));
  await page.clock.pauseAt(Date.now() + 600_000);
  await page.getByRole('button', { name: 'Replay' }).click();
  await page.clock.runFor(1600);
  expect(+(await page.getByRole('slider').inputValue())).toBeCloseTo(400, -1.5);
});

test('every recipe is a clean phrase that plays', async ({ page, visit }) => {
  await visit('playground.html');
  const recipes = await page.locator('.recipes button').all();
  expect(recipes).toHaveLength(26);
  for (const recipe of recipes) {
    await recipe.click();
    await expect(recipe).toHaveAttribute('aria-pressed', 'true');
    await expect(page.locator('#remarks')).toBeEmpty();
    // A rhythm starts at rest, and a swing takes a while to get far enough from it.
    const isSwing = (await recipe.textContent()).includes('Nudge');
    expect(await poseAt(page, isSwing ? 200 : 60)).not.toEqual({ opacity: 1, x: 0, y: 0, scale: 1 });
  }
});

test('a typo is pointed out, and mended with a click', async ({ page, visit }) => {
  await visit(link('fdae up down'));
  await page.getByRole('button', { name: 'Use fade' }).click();
  await page.getByRole('button', { name: 'Remove down' }).click();
  await expect(field(page)).toHaveValue('fade up');
});

test('a copied link opens the same view', async ({ page, visit }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await visit('playground.html');
  await field(page).fill('fade-50% ease-[cubic-bezier(.2,0,0,1)]');
  await field(page).blur();
  for (const [group, name] of [
    ['Scene', 'dialog'],
    ['Mode', 'appear'],
    ['Speed', '0.5×'],
  ])
    await choose(page, group, name).check();
  await page.getByRole('button', { name: 'Copy link' }).click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  await expect(page).toHaveURL(copied);
  // Format 1, spelled out: links like this one must open in every later version.
  const stored =
    'playground.html?phrase=fade-50%25+ease-%5Bcubic-bezier%28.2%2C0%2C0%2C1%29%5D&scene=dialog&mode=appear&speed=0.5&v=1';
  expect(copied.endsWith(stored)).toBe(true);
  await visit(stored);
  await expect(field(page)).toHaveValue('fade-50% ease-[cubic-bezier(.2,0,0,1)]');
  expect(await page.locator('.preview :checked').evaluateAll((inputs) => inputs.map(({ value }) => value))).toEqual([
    'dialog',
    'appear',
    '0.5',
  ]);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a damaged link gets a message, and keeps what can be read', async ({ page, visit }) => {
  for (const [query, message, phrase] of [
    ['phrase=fade+up&scene=bo', 'its end is missing', 'fade up'],
    ['phrase=big&scene=constructor&mode=in&speed=9&v=1', 'scene and speed', 'big'],
    ['phrase=%E0%A4%A&scene=box&mode=in&speed=1&v=1', 'its phrase', /fade/],
    [`phrase=${'a'.repeat(501)}&scene=box&mode=in&speed=1&v=1`, 'its phrase', /fade/],
    ['phrase=big&v=2', 'newer version', 'big'],
  ]) {
    await visit(`playground.html?${query}`);
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(field(page)).toHaveValue(phrase);
  }
});

test("a link's words stay text", async ({ page, visit }) => {
  const phrase = 'fade "><img/src=x> {{1+1}} up-[1px;color:red]';
  await visit(link(phrase));
  await expect(field(page)).toHaveValue(phrase);
  await expect(page.locator('#remarks')).toContainText('<img/src=x>');
  await expect(page.locator('.playground img')).toHaveCount(0);
  await expect(page.locator('.code code')).toHaveText('<div class="xyz-in" xyz="fade">Hello</div>');
});

test('under reduced motion it says so, and plays when asked', async ({ page, visit }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await visit(link('fade duration-30 iterate-5'));
  await expect(page.getByText('Your system asks for reduced motion')).toBeVisible();
  await expect(page.getByRole('slider')).toHaveValue('15000');
  await page.getByRole('button', { name: 'Play anyway' }).click();
  await expect(page.getByRole('button', { name: 'Pause' })).toBeVisible();
  await expect(page.locator('.scene-box.xyz-in')).not.toHaveCSS('opacity', '1');
});

for (const scene of ['box', 'list', 'card', 'dialog']) {
  test(`the code for the ${scene} runs in every language`, async ({ page, visit }) => {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await visit(link('up-2 duration-30', scene));
    const copied = {};
    for (const [label, language] of Object.entries({
      HTML: 'html',
      React: 'jsx',
      Vue: 'vue',
      Svelte: 'svelte',
      Sass: 'sass',
    })) {
      await choose(page, 'Language', label).check();
      await page.getByRole('button', { name: 'Copy code', exact: true }).click();
      copied[language] = await page.evaluate(() => navigator.clipboard.readText());
    }
    for (const [language, code] of Object.entries(copied)) {
      const demo =
        language === 'sass'
          ? { language: 'html', code: `<p class="${scene} xyz-in">`, sass: code }
          : { language, code };
      // Beside the site's demos, from where its links to dist/ hold.
      writeFileSync(`.cache/site/assets/${scene}.html`, await renderDemo({ ...demo, flags: [] }));
      await page.goto(`${SITE}assets/${scene}.html`);
      const toggle = page.getByRole('button', { name: 'Toggle' });
      if (code.includes('Toggle')) await toggle.click();
      await page.waitForFunction(() =>
        document.getAnimations().some(({ animationName }) => /keyframes/.test(animationName)),
      );
      const played = await page.evaluate(() => {
        const { effect } = document.getAnimations().find(({ animationName }) => /keyframes/.test(animationName));
        return [effect.getTiming().duration, getComputedStyle(effect.target).getPropertyValue('--xyz-translate-y')];
      });
      expect(played, language).toEqual([3000, '-20px']);
    }
  });
}
