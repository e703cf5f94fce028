import { expect, test as base } from '../../support/test.js';

/** History must start empty, so each test has a page of its own. */
export const ownPage = { page: async ({ context }, use) => use(await context.newPage()) };
export const test = base.extend(ownPage);

/** Evaluates in whichever document is there, or gives undefined while it is being replaced. */
export const read = (page, expression) => page.evaluate(expression).catch(() => undefined);
export const act = (page, action, argument) =>
  page.evaluate(`void setTimeout(() => (${action})(${JSON.stringify(argument)}))`);
export const click = (page, attributes) =>
  act(
    page,
    (attributes) => {
      document.querySelector('nav').insertAdjacentHTML('beforeend', `<a ${attributes}>go</a>`);
      document.querySelector('nav').lastChild.click();
    },
    attributes,
  );

/** Waits for a page, and returns how its arrival looked half way. */
export async function arrival(page, name) {
  let seen;
  await expect
    .poll(
      async () => (seen = await read(page, `document.querySelector('h1').textContent === '${name}' && window.arrival`)),
      { intervals: [50] },
    )
    .toBeTruthy();
  return seen;
}

export async function begin(page, path = 'a') {
  await page.goto(`/site/${path}`);
  expect(await arrival(page, 'a')).toBe('still');
  return page.evaluate(() => 'CSSViewTransitionRule' in window);
}

const isClean = () =>
  !document.getAnimations().length &&
  !document.querySelector('[style*=view-transition], .xyz-in, .xyz-out, html[xyz], body[xyz], html > div');
export const expectAtRest = (page) => expect.poll(() => read(page, isClean)).toBe(true);
