// Opens and closes one part of a headless library as a user would, and tells what `xyz-auto` played.
const CSS = `:root { --xyz-motion: 60 } main { margin: 200px } [data-test=trigger] { display: inline-block }`;

const BY_HOVER = /tooltip|hover card|navigation/;
const BY_TRIGGER = ['accordion', 'collapsible', 'checkbox', 'toast'];

export async function openPart({ page, open }, library, name) {
  const sheet = library === 'react-aria' ? 'xyz-data' : 'xyz';
  await page.goto('about:blank');
  await open(`<main></main><script type="module" src="/.cache/stacks/${library}-parts.js"></script>`, {
    head: `<link rel="stylesheet" href="/dist/${sheet}.min.css">`,
    css: CSS,
    hash: `#${name}`,
  });
  const { x, y } = await page.locator('[data-test=trigger]').boundingBox({ timeout: 20_000 });
  await page.evaluate(() => probe.settle().then(() => probe.finish()));
  await page.mouse.click(2, 2);
  const press = () => page.mouse.click(x + 5, y + 5, { button: name === 'context menu' ? 'right' : 'left' });
  if (BY_HOVER.test(name)) await page.mouse.move(x + 5, y + 5, { steps: 3 });
  else await press();

  return async function close() {
    if (BY_HOVER.test(name)) await page.mouse.move(2, 2, { steps: 3 });
    else if (name === 'tabs') await page.locator('[data-test=other]').click();
    else if (BY_TRIGGER.includes(name)) await press();
    else if (library === 'base-ui' && /popover|menu/.test(name)) await page.mouse.click(2, 2);
    else await page.keyboard.press('Escape');
  };
}

/** Runs in the page. Waits until the part plays `mode`, or is as `mode` leaves it. True if it is seen on the way. */
export async function isSeenPlaying(mode) {
  const content = () => document.querySelector('[data-test=content]');
  const isSeen = () => Boolean(content()?.checkVisibility({ visibilityProperty: true }));
  const playing = () =>
    content()
      ?.getAnimations()
      .find(({ animationName }) => animationName === `xyz-${mode}-keyframes`);
  const deadline = performance.now() + 20_000;
  while (!playing() && isSeen() !== (mode === 'in') && performance.now() < deadline) await probe.frame();
  await probe.settle();
  if (!playing()) return false;
  playing().currentTime = 15_000;
  return isSeen() && probe.pose(content()).opacity === (mode === 'in' ? 0.25 : 0.75);
}
