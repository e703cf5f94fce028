// Every version of every component, as the site runs it.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { GALLERY, previewOf, readComponent } from '../../scripts/gallery.js';
import { command, readFolder } from '../migrate/harness.js';
import { expect, seriousViolations, SITE, test, testAlone } from '../support/docs.js';
import { withFolder } from '../support/on-demand.js';
import { STEPS } from './gallery-steps.js';

/** Runs in the page. The note is kept in storage, so that it outlasts a page change. */
function noteMotion() {
  const takesTime = ({ effect, timeline }) =>
    timeline instanceof DocumentTimeline
      ? effect.getTiming().duration > 0
      : !new DOMMatrix(getComputedStyle(effect.target).transform).isIdentity;
  (function everyFrame() {
    if (document.getAnimations().some(takesTime)) sessionStorage.hasMoved = 'yes';
    requestAnimationFrame(everyFrame);
  })();
}

async function use(page, name, version, media) {
  await page.emulateMedia(media);
  await page.goto(`${SITE}previews/${name}/${previewOf(name, version)}`);
  await page.waitForFunction(() => !document.querySelector('#app:empty'));
  let isChecked = false;
  async function check() {
    isChecked = true;
    expect(await seriousViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  }
  await STEPS[name](page, check);
  if (!isChecked) await check();
  return page.evaluate(() => {
    const hasMoved = Boolean(sessionStorage.hasMoved);
    sessionStorage.clear();
    return hasMoved;
  });
}

for (const name of GALLERY) {
  testAlone(`${name} works by keyboard at 375 px, in dark mode, and with reduced motion`, async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 340 });
    await page.addInitScript(noteMotion);
    for (const version of Object.keys(readComponent(name).variants)) {
      const media = { colorScheme: 'dark', reducedMotion: 'no-preference' };
      expect(await use(page, name, version, media), `${version} moves`).toBe(true);
    }
    // Leaving the page stops its recorder, which could still see a loop.
    await page.goto(`${SITE}llms.txt`);
    await page.evaluate(() => sessionStorage.clear());
    const hasMoved = await use(page, name, 'HTML', { colorScheme: 'light', reducedMotion: 'reduce' });
    expect(hasMoved, 'only a progress bar moves with reduced motion').toBe(name === 'reading-progress');
  });
}

test('there are at least 30 components, and they also work with the full stylesheet', () => {
  const sheet = readFileSync('dist/xyz.css', 'utf8').replaceAll("'", '"');
  const phrases = GALLERY.flatMap((name) => [...readComponent(name).markup.matchAll(/\sxyz="([^"]+)"/g)]);
  const words = new Set(phrases.flatMap(([, phrase]) => phrase.split(' ')));
  expect(GALLERY.length).toBeGreaterThanOrEqual(30);
  expect([...words].filter((word) => !sheet.includes(`~="${word}"]`) && !sheet.includes(`~=${word}]`))).toEqual([]);
});

testAlone(
  'a component shows the code that it runs and its true size, and the framework is remembered',
  async ({ page, visit }) => {
    await visit('gallery.html');
    const item = page.locator('#to-do-list ~ .gallery-item').first();
    await item.getByText('Show the HTML code').click();
    const code = await item.locator('pre code').textContent();
    expect(readFileSync('.cache/site/previews/todo-list/todo-list.html', 'utf8')).toContain(code);

    const [css, js] = await withFolder({ 'index.html': code }, (folder) => {
      command(folder, '-o', 'xyz.css', '--script', 'xyz.js', '--minify');
      const files = readFolder(folder);
      return ['xyz.css', 'xyz.js'].map((name) => gzipSync(files[name], { level: 9 }).length.toLocaleString('en'));
    });
    await expect(item).toContainText(`${css} bytes of CSS, ${js} bytes of script`);

    await item.getByRole('button', { name: 'Vue' }).click();
    await expect(item.locator('pre code').first()).toContainText("from 'xyz-motion/vue'");
    await visit('gallery.html');
    await expect(page.locator('#tabs ~ .gallery-item').first()).toContainText('Show the Vue code');

    await item.scrollIntoViewIfNeeded();
    await expect(item.locator('iframe')).toHaveAttribute('src', /todo-list\/vue.html$/);
    await item.getByRole('link', { name: 'Playground' }).click();
    await expect(page.getByRole('combobox', { name: 'Phrase' })).toHaveValue('fade in-up-2 out-right-5 duration-3');
  },
);

testAlone('a row of the sortable list can be dragged', async ({ page }) => {
  await page.goto(`${SITE}previews/sortable-list/sortable-list.html`);
  await page.getByText('Offline mode').dragTo(page.getByText('Shortcuts'));
  await expect(page.locator('li')).toHaveText([/Calendar/, /Shortcuts/, /Offline/, /Export/]);
});
