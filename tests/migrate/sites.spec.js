// Three sites in the styles that people use. Each is driven in the same way before and after the command.
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { withFolder } from '../support/on-demand.js';
import { expect, test } from '../support/test.js';
import { command, fromPackage, readFolder } from './harness.js';

/** Runs in the page. Notes the timing and the first frame of each entrance and exit, in the order that they start. */
function installRecorder() {
  window.motions = [];
  const seen = new WeakSet();
  function note(element) {
    const animations = element.getAnimations().filter((each) => !seen.has(each) && each.playState === 'running');
    if (animations.length === 0) return;
    const { delay, duration } = animations[0].effect.getTiming();
    const times = animations.map(({ currentTime }) => currentTime);
    const poseAt = (share) => {
      for (const animation of animations) animation.currentTime = delay + duration * share;
      const { opacity, transform } = getComputedStyle(element);
      const { a, d, e, f } = new DOMMatrix(transform);
      return [Number(opacity).toFixed(1), a.toFixed(2), d.toFixed(2), Math.round(e), Math.round(f)].map(Number);
    };
    const poses = [0, 0.5, 0.99].map(poseAt);
    animations.forEach((animation, index) => (seen.add(animation), (animation.currentTime = times[index])));
    const others = [...document.querySelectorAll('#preloader, #monday')].filter((each) => each !== element);
    motions.push({ id: element.id, delay, duration, poses, beside: others.map(({ id }) => id).join() });
  }
  (function everyFrame() {
    document.querySelectorAll('[id]').forEach(note);
    requestAnimationFrame(everyFrame);
  })();
}

/** Waits until nothing has moved for a while, as AOS and WOW check the scroll position on a timer. */
const settle = (page) =>
  page.evaluate(async () => {
    for (let calmSince = performance.now(); performance.now() - calmSince < 300;) {
      await new Promise(requestAnimationFrame);
      const isMoving = document.getAnimations().some(({ playState }) => playState === 'running');
      if (isMoving || document.querySelector('#preloader')) calmSince = performance.now();
    }
  });

const isEntrance = ({ poses }) => poses[0][0] < poses[2][0];

/** `steps` maps a name to an action. Gives what started in each step, and what could then be seen. */
async function drive(browser, folder, steps, counts = isEntrance) {
  const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('requestfailed', (request) => problems.push(request.url()));
  page.on('console', (message) => message.text().startsWith('xyz:') && problems.push(message.text()));
  await page.addInitScript(installRecorder);
  const story = {};
  for (const [name, act] of Object.entries(steps)) {
    await act(page, (file) => page.goto(pathToFileURL(join(folder, file)).href));
    await settle(page);
    const { motions, visible } = await page.evaluate(() => ({
      motions: window.motions.splice(0).sort((a, b) => a.id.localeCompare(b.id)),
      visible: [...document.querySelectorAll('[id]')]
        .filter((element) => element.checkVisibility({ opacityProperty: true, visibilityProperty: true }))
        .map(({ id }) => id),
    }));
    story[name] = { motions: motions.filter(counts), visible };
  }
  await page.close();
  expect(problems).toEqual([]);
  return story;
}

/** Puts the top of an element this many pixels above the bottom of the window. */
const scrollTo = (id, pixels) => (page) =>
  page.evaluate(
    ([id, pixels]) => scrollTo(0, document.getElementById(id).offsetTop - innerHeight + pixels),
    [id, pixels],
  );

const gzipped = (...contents) => contents.reduce((total, content) => total + gzipSync(content, { level: 9 }).length, 0);

/** Moves a site over, and checks what holds for any site. Gives its files before and after, and both stories. */
async function moveOver(name, vendored, tell) {
  const before = { ...readFolder(`tests/migrate/sites/${name}`), ...vendored };
  return withFolder(before, (oldFolder) =>
    withFolder(before, async (folder) => {
      const preview = command(folder, '--migrate');
      expect(preview.stdout).toMatch(/^--- a\/[^]*Nothing was changed/);
      expect(readFolder(folder)).toEqual(before);

      const { stdout } = command(folder, '--migrate', '--write');
      expect(stdout).not.toMatch(/Left as it is|Check these/);
      expect(stdout).toMatch(/\n {2}npx xyz-motion .*\n\nAnimation code, gzipped: .* before, .* after\.\n$/);
      const after = readFolder(folder);
      for (const path of Object.keys(vendored)) expect(after[path].equals(before[path]), path).toBe(true);

      expect(command(folder, '--migrate', '--write').stdout).toContain('There is nothing to change.');
      const words = /npx xyz-motion (.*)/.exec(stdout)[1].replaceAll("'", '').split(' ');
      expect(command(folder, ...words).status).toBe(0);
      expect(readFolder(folder), 'a second run and the printed command change nothing').toEqual(after);

      const [oldStory, story] = await Promise.all([tell(oldFolder), tell(folder)]);
      expect(story).toEqual(oldStory);
      return { before, after, story };
    }),
  );
}

const idsIn = ({ motions }) => motions.map(({ id }) => id);

test('a template with AOS and a preloader', async ({ browser }) => {
  const vendored = {
    'assets/vendor/aos/aos.css': fromPackage('aos/dist/aos.css'),
    'assets/vendor/aos/aos.js': fromPackage('aos/dist/aos.js'),
  };
  const { after, story } = await moveOver('template', vendored, (folder) =>
    drive(browser, folder, {
      load: (page, open) => open('index.html'),
      'short of the offset': scrollTo('title', 100),
      'past the offset': scrollTo('title', 140),
      'short of its own offset': scrollTo('photo', 160),
      'past its own offset': scrollTo('photo', 220),
      'back to the top': (page) => page.evaluate(() => scrollTo(0, 0)),
      'down again': scrollTo('photo', 220),
      'another page': (page, open) => open('contact.html'),
    }),
  );
  expect(story.load.motions.map(({ id, beside }) => id + beside)).toEqual(['actions', 'headline', 'lead']);
  expect(idsIn(story['short of the offset'])).toEqual([]);
  expect(idsIn(story['down again'])).toEqual(['build', 'care', 'design', 'photo', 'title']);
  expect(gzipped(after['assets/xyz.css'], after['assets/xyz.js'])).toBeLessThan(gzipped(...Object.values(vendored)));
});

test('a page with WOW and animate.css 3', async ({ browser }) => {
  const vendored = {
    'css/animate.min.css': fromPackage('animate.css-3/animate.min.css'),
    'js/wow.min.js': fromPackage('wow.js/dist/wow.min.js'),
  };
  const { after, story } = await moveOver('wow', vendored, (folder) =>
    drive(browser, folder, {
      load: (page, open) => open('index.html'),
      title: scrollTo('title', 10),
      features: scrollTo('search', 60),
      'short of its offset': scrollTo('desk', 100),
      'past its offset': scrollTo('desk', 200),
      'back to the top': (page) => page.evaluate(() => scrollTo(0, 0)),
    }),
  );
  expect(Object.values(story).map(idsIn)).toEqual([
    ['headline'],
    ['title'],
    ['search', 'sync'],
    ['phone'],
    ['desk'],
    [],
  ]);
  expect(String(after['index.html'])).toContain('class="bounce"');
  expect(gzipped(after['css/xyz.css'], after['css/xyz.js'])).toBeLessThan(gzipped(...Object.values(vendored)));
});

test('a React app with AnimXYZ', async ({ browser }) => {
  const sizes = [];
  async function tell(folder) {
    const options = {
      entryPoints: [join(folder, 'src/main.jsx')],
      outdir: join(folder, 'out'),
      bundle: true,
      minify: true,
      jsx: 'automatic',
      nodePaths: [resolve('node_modules')],
      alias: {
        react: 'react-18',
        'react-dom': 'react-dom-18',
        'xyz-motion/react/core': './dist/react/core.js',
        'xyz-motion/parts/reveal': './dist/runtime/entries/parts/reveal.generated.js',
      },
    };
    await build(options);
    const { 'main.js': script, 'main.css': sheet } = readFolder(options.outdir);
    sizes.push({ isOurs: sheet.includes('--_xyz'), bytes: gzipped(script, sheet) });
    const steps = {
      load: (page, open) => open('index.html'),
      switch: (page) => page.getByText('Next day').click(),
      add: (page) => page.getByText('Add').click(),
      scroll: scrollTo('end', 50),
    };
    return drive(browser, folder, steps, () => true);
  }
  const { story } = await moveOver('react', {}, tell);
  expect(story.switch.motions.map(({ id, beside }) => [id, beside])).toEqual([
    ['monday', ''],
    ['tuesday', ''],
  ]);
  expect(idsIn(story.add), 'the other rows do not glide').toEqual(['map']);
  expect(idsIn(story.scroll)).toEqual(['end']);
  const bytesOf = (isOurs) => sizes.find((size) => size.isOurs === isOurs).bytes;
  expect(bytesOf(true)).toBeLessThan(bytesOf(false));
});
