import { expect, test } from '../support/test.js';

const panel = (content) => `<section class="panel" xyz="EXPAND ease-linear duration-30" hidden>${content}</section>`;
const TWO = '<p>One</p><p>Two</p>';
const between = (panels) => `<p>Above</p>${panels}<p id="next">Below</p>`;

for (const [name, body, css, axis = 'height'] of [
  ['two paragraphs', between(panel(TWO)), ''],
  ['a heading, in a box that hides its overflow', between(panel('<h1>x</h1>')), 'section { overflow: hidden }'],
  ['margins of its own', between(panel('<h1>x</h1>')), 'section { margin: 30px 0 7px }'],
  ['others beside it', between(panel(TWO).repeat(3)), ''],
  ['nothing before it', `${panel(TWO)}<p id="next">Below</p>`, 'main { padding: 5px }'],
  ['a flex gap', between(panel(TWO)), 'main { display: flex; flex-direction: column; gap: 20px }'],
  ['a grid gap', between(panel(TWO).repeat(2)), 'main { display: grid; gap: 20px }'],
  ['a gap after it only', `${panel(TWO)}<p id="next">Below</p>`, 'main { display: grid; gap: 20px }'],
  ['a gap in a row', between(panel('Wide')), 'main { display: flex; gap: 20px }', 'width'],
]) {
  test(`expand-${axis} with ${name} jumps at neither end`, async ({ page, open }) => {
    await open(`<main>${body.replaceAll('EXPAND', `expand-${axis}`)}</main><footer id="end">x</footer>`, { css });
    const { steps, html } = await page.evaluate(async () => {
      const { outerHTML } = document.querySelector('main');
      const places = (...more) => [next, end, ...more].flatMap((element) => probe.box(element).slice(0, 2));
      const inside = document.querySelector('.panel > *') ?? end;
      const steps = [];

      const hidden = places();
      const entrance = XYZ.enter('.panel');
      steps.push([hidden, (probe.seek(0), places())]);
      const nearlyOpen = (probe.seek(2999), places(inside));
      await (probe.finish(), entrance);
      const open = places(inside);
      steps.push([nearlyOpen, open]);

      const exit = XYZ.leave('.panel');
      steps.push([open, (probe.seek(0), places(inside))]);
      const nearlyClosed = (probe.seek(2999), places());
      await (probe.finish(), exit);
      steps.push([nearlyClosed, places()]);
      return { steps, html: [outerHTML, document.querySelector('main').outerHTML] };
    });
    for (const [from, to] of steps) expect(to).toEqual(from.map((value) => expect.closeTo(value, -0.5)));
    expect(steps[1][1].slice(0, 4)).not.toEqual(steps[0][0]);
    expect(html[1]).toBe(html[0]);
  });
}
