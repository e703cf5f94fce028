import { readdirSync, readFileSync } from 'node:fs';
import { expect, seriousViolations, SITE, test, testAlone } from '../support/docs.js';

const PAGES = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => name.replace('.md', ''));

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

for (const [index, name] of PAGES.entries()) {
  // The pages share their theme, so most take turns with the looks, and those with parts of their own take all four.
  const looks = [
    ['light', 1440],
    ['dark', 375],
    ['dark', 1440],
    ['light', 375],
  ];
  for (const [colorScheme, width] of ['index', 'playground'].includes(name) ? looks : [looks[index % 4]]) {
    test(`${name} fits and passes axe, ${colorScheme} at ${width} px`, async ({ page, visit }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 900 });
      await visit(name === 'playground' ? 'playground.html?phrase=fade+fdae&scene=card' : `${name}.html`);
      expect(await page.locator('html.dark').count()).toBe(+(colorScheme === 'dark'));
      expect(await seriousViolations(page)).toEqual([]);
      expect(await overflow(page)).toBeLessThanOrEqual(0);
    });
  }
}

test('every link to a heading has its target, and every page is in the sidebar and the README', () => {
  const built = (name) => readFileSync(`.cache/site/${name}.html`, 'utf8');
  const readme = readFileSync('README.md', 'utf8');
  let links = 0;
  for (const name of PAGES) {
    for (const [, target = name, id] of readFileSync(`docs/${name}.md`, 'utf8').matchAll(
      /\]\((?:([\w-]+)\.md)?#([^)]+)\)/g,
    )) {
      expect(built(target).includes(`id="${id}"`), `${name}: ${target}#${id}`).toBe(true);
      links++;
    }
    if (name === 'index') continue;
    expect(built('runtime').includes(`${SITE}${name}.html`) && readme.includes(`docs/${name}.md`), name).toBe(true);
  }
  expect(links).toBeGreaterThan(20);
});

testAlone('every demo moves, on arrival or on its first button', async ({ page }) => {
  const demos = readdirSync('.cache/site/demos');
  expect(demos.length).toBeGreaterThan(20);
  await page.setViewportSize({ width: 600, height: 260 });
  await page.addInitScript(() => {
    const note = () => (sessionStorage.moved = 'yes');
    addEventListener('animationstart', note, true);
    addEventListener('transitionstart', ({ target }) => target.matches('[xyz*=hover-]') && note(), true);
    // The content of a <details> sends no event and lists no animation, but it passes through a third height.
    addEventListener('DOMContentLoaded', () => {
      const heights = new Set();
      const observer = new ResizeObserver(([{ contentRect }]) => heights.add(contentRect.height).size > 2 && note());
      for (const details of document.querySelectorAll('details')) observer.observe(details);
    });
  });
  for (const demo of demos) {
    await page.goto(`${SITE}demos/${demo}`);
    const control = page.locator('button, summary, .xyz-hover, a[data-xyz-exit], a[href="/about"]').first();
    if (await control.count()) await control.click();
    const moves = () =>
      page.evaluate(() => !!sessionStorage.moved || document.getAnimations().length > 0).catch(() => false);
    await expect.poll(moves, { message: demo }).toBe(true);
    await page.evaluate(() => sessionStorage.clear());
  }
});

test('a demo shows the code that it runs; under reduced motion it is still until asked', async ({ page, visit }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await visit('index.html');
  const demo = page.locator('.live-demo').first();
  await demo.scrollIntoViewIfNeeded();
  const frame = demo.frameLocator('iframe');
  await expect(frame.locator('h1')).toHaveCSS('animation-duration', '0s');
  expect((await frame.locator('body').innerHTML()).trim()).toBe(await demo.locator('code').textContent());
  await demo.getByRole('button', { name: 'Play anyway' }).click();
  await expect(frame.locator('h1')).toHaveCSS('animation-duration', '1s');
});

test('search finds a symptom by keyboard, and the next page enters with a phrase', async ({ page, visit }) => {
  await visit('runtime.html');
  await page.evaluate(() => addEventListener('xyz:end', ({ target }) => (window.entered = target.localName)));
  await page.keyboard.press('Control+k');
  await page.getByRole('searchbox').fill('scrolls sideways for a moment');
  await expect(page.getByRole('option').first()).toContainText('Troubleshooting');
  await page.keyboard.press('Enter');
  await expect(page.locator('h1')).toContainText('Troubleshooting');
  await expect.poll(() => page.evaluate(() => window.entered)).toBe('main');
});

test('the examples are part of the static site', async ({ page, visit }) => {
  await visit('example-pages.html');
  const links = await page.locator('main a[href*="examples/"]').evaluateAll((links) => links.map(({ href }) => href));
  const sources = links.filter((link) => link.includes('/source/'));
  expect([links.length - sources.length, sources.length]).toEqual([11, 17]);
  for (const link of sources) {
    const text = await page.evaluate(async (url) => (await fetch(url)).text(), link);
    expect(text).toBe(readFileSync(/source\/(.*)\.txt/.exec(link)[1], 'utf8'));
  }
  for (const link of links.filter((each) => !sources.includes(each))) {
    await page.goto(link);
    await expect(page.locator('h1').first(), link).toBeAttached();
  }
});

test("the README's picture moves", async ({ page }) => {
  await page.goto('/docs/hello.svg');
  const opacities = await page.evaluate(() =>
    [0, 1500].map((time) => {
      for (const animation of document.getAnimations()) (animation.pause(), (animation.currentTime = time));
      return getComputedStyle(document.querySelector('.xyz-in')).opacity;
    }),
  );
  expect(opacities).toEqual(['1', '0']);
});
