// The main job: the packed command writes a stylesheet and a script, and the page behaves as with the full files.
import { cpSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { expect, test } from '../package/packed.js';
import { FEATURES, journalOf, pageWith, stepsOf } from './features.js';

const FULL = { 'full.css': readFileSync('dist/xyz.min.css'), 'full.js': readFileSync('dist/xyz.global.js') };

/** Runs the command once, and returns its report and a journal of the page with each pair of files. */
async function compare(page, site, htmlFor, steps) {
  site.write({ 'index.html': htmlFor('xyz') });
  const { status, stderr } = site.run('-o', 'xyz.css', '--script', 'xyz.js', '--minify', '--strict');
  expect(status, stderr).toBe(0);
  site.write({ ...FULL, 'full.html': htmlFor('full') });
  const journals = [];
  for (const name of ['full.html', 'index.html']) {
    await page.goto(pathToFileURL(site.path(name)).href);
    await page.evaluate(readFileSync('tests/support/probe.js', 'utf8'));
    journals.push(await journalOf(page, steps));
  }
  expect(journals[1]).toEqual(journals[0]);
  return { report: stderr, journal: journals[1] };
}

test('the landing page', async ({ page, site, warnings }) => {
  for (const name of ['landing.css', 'page.css', 'theme.css', 'logo.svg']) cpSync(`examples/${name}`, site.path(name));
  const html = readFileSync('examples/index.html', 'utf8');
  const htmlFor = (name) =>
    html.replace('../dist/xyz.min.css', `${name}.css`).replace('../dist/xyz.global.js', `${name}.js`);
  const press = () => document.querySelector('[data-xyz-toggle]').click();
  const { journal } = await compare(page, site, htmlFor, [press, press]);
  expect(journal[1].during).not.toEqual(journal[1].after);
  expect([site.read('xyz.js').length < FULL['full.js'].length / 2, warnings]).toEqual([true, []]);
});

const sets = fc.sample(fc.subarray(Object.keys(FEATURES), { minLength: 1 }), {
  seed: Number(process.env.XYZ_SEED ?? 19),
  numRuns: Number(process.env.XYZ_RUNS ?? 6),
});

sets.forEach((names, index) => {
  test(`generated page ${index}: ${names}`, async ({ page, site, warnings }) => {
    const htmlFor = (name) =>
      `<!doctype html><link rel="stylesheet" href="${name}.css"><script src="${name}.js"></script><body>${pageWith(names)}`;
    const { report } = await compare(page, site, htmlFor, stepsOf(names));
    const chosen = /parts? (.*)/.exec(report)[1].split(', ');
    expect(chosen.sort()).toEqual(['sideways', ...names.flatMap((name) => FEATURES[name].needs)].sort());
    expect(warnings).toEqual([]);
  });
});

test('what the scan could not see stays visible, and a message says how to add it', async ({
  page,
  site,
  warnings,
}) => {
  site.write({ 'index.html': `<script src="xyz.js"></script>${pageWith(['buttons'])}` });
  site.run('-o', 'xyz.css', '--script', 'xyz.js');
  await page.goto(pathToFileURL(site.path('index.html')).href);
  await page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), pageWith(['reveal']));
  await expect
    .poll(() => warnings)
    .toEqual(['xyz: the part "reveal" is missing. Add --safelist reveal to the xyz-motion command']);
  expect(await page.locator('[data-xyz-waiting]').count()).toBe(0);
});
