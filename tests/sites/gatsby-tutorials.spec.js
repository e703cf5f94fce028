import { arrive, back, click, expect, test } from './harness.js';

const SITE = 'examples/gatsby/public';

/** Runs in the page: every place at which the present heading is drawn, until its page has left. */
function watchHeading() {
  const heading = document.querySelector('h1');
  window.places = new Set();
  const look = () => {
    if (!heading.checkVisibility({ visibilityProperty: true })) return;
    const { left, top, width } = heading.getBoundingClientRect();
    places.add([left, top, width].map(Math.round).join());
    requestAnimationFrame(look);
  };
  look();
}

const places = (page) => page.evaluate(() => [...window.places]);

test('an absolutely positioned page leaves from where it was, and the next starts at the top', async ({
  page,
  visit,
}) => {
  await visit(SITE, '/tutorials/absolute/');
  await page.evaluate(() => scrollTo(0, 9999));
  await page.evaluate(watchHeading);
  await page.getByText('at the bottom').click();
  await arrive(page, 'Springs');
  expect(await places(page)).toHaveLength(1);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await expect(page.locator('h1')).toBeFocused();
});

test('a page stays where it is through a second click, and through any scrolling', async ({ page, visit }) => {
  await visit(SITE, '/tutorials/links/');
  await page.evaluate(() => scrollTo(0, 1200));
  await page.evaluate(watchHeading);
  await page.getByText('fixed', { exact: true }).evaluate(async (link) => {
    const pause = () => new Promise((resolve) => setTimeout(resolve, 150));
    link.click();
    while (!document.querySelector('[data-xyz-status=exiting]')) await pause();
    link.click();
    await pause();
    scrollTo(0, 300);
  });
  await arrive(page, 'Status');
  expect(await places(page)).toHaveLength(1);
});

test('a page is exited, entering and entered; a trigger may persist its event, and fail on Back', async ({
  page,
  visit,
  errors,
}) => {
  await visit(SITE, '/tutorials/links/');
  await click(page, 'with a trigger');
  await arrive(page, 'Status');
  await expect(page.locator('output')).toHaveText('exited, entering, entered');
  expect(errors).toEqual([]);
  await back(page);
  const statuses = await arrive(page, 'Tutorial links');
  expect([statuses.join(), errors.splice(0)]).toEqual([
    expect.not.stringContaining('Status exiting'),
    [expect.stringContaining('null')],
  ]);
});

test('after a usual pose of scale(1), a fixed footer is fixed; and the wrapper has its style', async ({
  page,
  visit,
}) => {
  await visit(SITE, '/tutorials/links/');
  await click(page, 'with a usual pose');
  await arrive(page, 'Status');
  await expect(page.locator('footer')).toBeInViewport();
  await expect(page.locator(':has(> [data-xyz-status])')).toHaveCSS('min-height', '300px');
});
