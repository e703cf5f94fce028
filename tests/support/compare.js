import { readFileSync } from 'node:fs';

export const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

export const tokensOf = (css) =>
  [...new Set([...css.matchAll(/\[xyz~="?([^"\]]+)/g)].map(([, token]) => token.replaceAll('\\', '')))].filter(
    (token) => token !== 'inherit',
  );

const FIXTURE_CSS = `div { width: 120px; min-height: 40px }
  @keyframes tint { from { color: red } } @keyframes indent { from { text-indent: 40px } }`;

/** Runs in the page: what a person could see of each element, at three paused moments. */
function observe(document, html) {
  const view = document.defaultView;
  // WebKit miscounts `:nth-last-child` among the children of the very node that is given new HTML.
  document.body.innerHTML = `<main>${html}</main>`;
  // WebKit takes a percentage for 0 in the first pose, unless the element has been laid out.
  document.body.getBoundingClientRect();
  const elements = [...document.querySelectorAll('div')];
  const seen = new Map(elements.map((element) => [element, []]));
  const animations = document.getAnimations();
  for (const animation of animations) {
    const { delay, duration, iterations, direction, fill } = animation.effect.getTiming();
    const playState = view.getComputedStyle(animation.effect.target).animationPlayState.split(',')[0];
    seen
      .get(animation.effect.target)
      .push(animation.animationName, playState, delay, duration, `${iterations}`, direction, fill);
  }
  // Both of these calls compute styles first, so they are kept out of the loop that changes the times.
  const timings = animations.map((animation) => animation.effect.getTiming());
  for (const animation of animations) animation.pause();
  for (const fraction of [0.01, 0.4, 1.3]) {
    timings.forEach(
      ({ delay, duration }, index) => (animations[index].currentTime = delay + (duration || 100) * fraction),
    );
    for (const element of elements) {
      const style = view.getComputedStyle(element);
      const matrix = new DOMMatrix(style.transform).toFloat64Array();
      const origin = style.transformOrigin.split(' ').map(parseFloat);
      seen
        .get(element)
        .push(
          style.animationTimingFunction,
          style.position,
          style.color,
          style.filter,
          style.clipPath,
          style.height,
          +style.opacity,
          ...matrix,
          ...origin,
        );
    }
  }
  return [...seen].map(([element, values]) => ({ tag: element.cloneNode().outerHTML, values }));
}

/** Puts two stylesheets side by side. The result lists the elements of some markup that move differently. */
export async function compareSheets(page, expectedCss, actualCss) {
  await page.goto('/tests/support/blank.html');
  await page.addScriptTag({ content: `window.observe = ${observe}` });
  await page.evaluate(
    async (sheets) => {
      for (const css of sheets) {
        const frame = Object.assign(document.createElement('iframe'), {
          srcdoc: `<!doctype html><style>${css}</style>`,
        });
        await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
      }
    },
    [expectedCss + FIXTURE_CSS, actualCss + FIXTURE_CSS],
  );

  return (html) =>
    page.evaluate((html) => {
      const [expected, actual] = [0, 1].map((index) => window.observe(frames[index].document, html));
      const same = (a, b) => a === b || Math.abs(a - b) <= 0.002 * Math.max(1, Math.min(Math.abs(a), 100));
      const differences = expected.flatMap(({ tag, values }, index) => {
        const others = actual[index].values;
        const equal = values.length === others.length && values.every((value, at) => same(value, others[at]));
        return equal ? [] : { tag, expected: values.join(' '), actual: others.join(' ') };
      });
      return { differences, animated: frames[0].document.getAnimations().length };
    }, html);
}
