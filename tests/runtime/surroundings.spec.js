import { expect, MODULE, SHEET, test } from '../support/test.js';

test('works in a shadow root that alone has the stylesheet', async ({ page, open }) => {
  const item = '<li><b class="xyz-nested" xyz="fade">x</b></li>';
  await open(
    `<div id="host" style="--xyz-stagger-default: 0.1s"><template shadowrootmode="open">${SHEET}<ul xyz="fade small stagger">${item.repeat(25)}</ul></template></div>`,
    { head: MODULE },
  );
  const result = await page.evaluate(async () => {
    const root = host.shadowRoot;
    let ends = 0;
    document.addEventListener('xyz:end', () => ends++);
    const promise = XYZ.enter(root.querySelectorAll('li'));
    const during = [probe.pose(root.querySelector('li')), probe.delays('b', root), await probe.state(promise)];
    probe.finish(root);
    return [...during, await promise, ends];
  });
  expect(result).toEqual([
    { opacity: 0, x: 0, y: 0, scale: 0.5 },
    Array.from({ length: 25 }, (_, index) => index * 100),
    'pending',
    true,
    25,
  ]);
});

test('works under a strict Content Security Policy', async ({ page, open }) => {
  await open(`<div xyz="fade duration-0.5">${'<p>x</p>'.repeat(22)}</div>`, {
    csp: "default-src 'self'; require-trusted-types-for 'script'",
  });
  const result = await page.evaluate(async () => {
    const violations = [];
    document.addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
    XYZ.enter('p');
    await XYZ.leave('p', { xyz: 'up duration-0.5' });
    await probe.frame();
    return [
      violations.filter((directive) => directive.startsWith('style')),
      document.querySelectorAll('[hidden]').length,
    ];
  });
  expect(result).toEqual([[], 22]);
});
