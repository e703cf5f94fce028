// Stylesheets that share one page, and are enabled in turn.
import { readFileSync } from 'node:fs';
import { bestOf, createMeter } from './measure.js';

export const read = (path) => readFileSync(path, 'utf8');

export const FULL = read('dist/xyz.min.css');
export const ANIMXYZ = read('node_modules/@animxyz/core/dist/animxyz.min.css');

/** The result gives each sheet's style time for `action`, which gets `inputFor(name)` and starts from `html`. */
export async function loadSheets(page, sheets) {
  const styles = Object.entries(sheets).map(([name, css]) => `<style data-name="${name}">${css}</style>`);
  await page.setContent(`<!doctype html>${styles.join('')}`);
  const measure = await createMeter(page);

  return ({ html = '', action, inputFor = () => {}, names = Object.keys(sheets), rounds = 15 }) =>
    bestOf(rounds, names, async (name) => {
      await page.evaluate(
        ([name, html]) => {
          document.body.innerHTML = html;
          for (const style of document.querySelectorAll('style')) style.disabled = style.dataset.name !== name;
          return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        },
        [name, html],
      );
      return (await measure(() => page.evaluate(action, inputFor(name)))).style;
    });
}
