// The rule: an element starts where its namesake was drawn, ends where it rests, moves nothing else, and leaves nothing.
import fc from 'fast-check';
import { expect, test } from '../support/test.js';

const COUNT = Number(process.env.XYZ_RUNS ?? 30);
const SEED = Number(process.env.XYZ_SEED ?? 1);

const one = fc.constantFrom;

const slot = fc.record({
  around: one(
    '',
    '',
    'overflow: hidden',
    'height: 90px; overflow: auto',
    'display: flex; justify-content: center; align-items: center',
    'display: grid; place-items: end',
    'scale: 0.7',
    'position: fixed; right: 20px; top: 40px',
    'position: sticky; top: 0',
    'direction: rtl',
  ),
  look: one(
    'width: 40px; height: 10px',
    'width: 120px; height: 70px; border-radius: 12px',
    'width: 60%; padding: 8px; border: 2px solid',
    'width: 80px; height: 80px; margin: 12px auto',
    'display: inline-block; width: 90px; height: 30px',
    'position: absolute; left: 50%; width: 70px; height: 40px; translate: -50%',
    'width: 50px; height: 50px; transform: translateY(7px)',
  ),
});

const scenes = fc.record({
  slots: fc.array(slot, { minLength: 3, maxLength: 3 }),
  text: one('', 'Hi'),
  changes: fc.array(
    fc.record({
      step: one(1, 2),
      how: one('move', 'create', 'hide'),
      scroll: one(0, 0, 35, 150),
      stopAt: one(0.2, 0.6, 1, 1),
    }),
    { minLength: 2, maxLength: 4 },
  ),
});

/** Runs in the page. */
async function play({ slots, text, changes }, name) {
  const faults = [];
  const rules = slots.map(({ around, look }, index) => `#slot${index} { ${around} } #slot${index} > .item { ${look} }`);
  const html = slots.map(
    (_, index) => `<div class="slot" id="slot${index}"><div class="filler"></div></div><p>Between</p>`,
  );
  stage.innerHTML = `<style>${rules.join('')}</style>${html.join('')}`;
  const create = (index) => {
    const item = Object.assign(document.createElement('div'), { className: 'item', textContent: text });
    item.dataset.xyzShared = name;
    stage.querySelector(`#slot${index}`).prepend(item);
    return item;
  };
  const boxOf = (element) => ['x', 'y', 'width', 'height'].map((key) => element.getBoundingClientRect()[key]);
  const compare = (what, from, to) =>
    from.some((value, index) => Math.abs(value - to[index]) > 1.5) &&
    faults.push(`${what}: ${from.map(Math.round)} to ${to.map(Math.round)}`);
  const others = () => [...stage.querySelectorAll('p, .filler')].flatMap(boxOf);
  let [place, item] = [0, create(0)];
  await probe.settle();

  for (const [index, { step, how, scroll, stopAt }] of changes.entries()) {
    scrollTo(0, scroll);
    for (const each of stage.children) each.scrollTop = scroll / 5;
    await probe.frame();
    const before = boxOf(item);
    place = (place + step) % slots.length;
    if (how === 'move') stage.querySelector(`#slot${place}`).prepend(item);
    else if (how === 'hide') item.hidden = true;
    else item.remove();
    if (how !== 'move') item = create(place);
    for (let turn = 0; turn < 20; turn++) await null;

    probe.seek(0);
    compare(`change ${index}, at the start`, before, boxOf(item));
    const around = others();
    probe.seek(Math.min(stopAt * 3000, 2999.9));
    compare(`change ${index}, the others`, around, others());
    if (stopAt < 1) continue;
    const last = boxOf(item);
    probe.finish();
    await probe.frame();
    compare(`change ${index}, at the end`, last, boxOf(item));
    compare(`change ${index}, the others at the end`, around, others());
  }
  probe.finish();
  await probe.frame();
  const left = document.getAnimations().length + document.querySelectorAll('[popover], .item[style]').length;
  return left > 0 ? [...faults, 'something is left behind'] : faults;
}

test('in generated scenes, a shared element never jumps and leaves nothing behind', async ({ page, open }) => {
  const css = `* { scrollbar-width: none } body { padding-bottom: 1000px } .slot { position: relative; width: 300px } .filler { height: 120px } .item { background: teal }`;
  await open('<main id="stage" xyz="ease-linear duration-30"></main>', { css });
  const failures = [];
  for (const [index, scene] of fc.sample(scenes, { seed: SEED, numRuns: COUNT }).entries()) {
    const faults = await page.evaluate(`(${play})(${JSON.stringify(scene)}, 'item-${index}')`);
    if (faults.length > 0) failures.push(`${faults[0].slice(0, 120)}; ${JSON.stringify(scene)}`);
  }
  expect(failures).toEqual([]);
});
