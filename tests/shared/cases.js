// The three cases that people use shared elements for, as plain markup and for the framework apps.

export const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100" width="200" height="100"><path d="M0 0h200v100H0z" fill="teal"/><circle cx="100" cy="50" r="30" fill="gold"/></svg>')}`;

export const PHRASE = 'fade small ease-linear duration-30';

export const CSS = `body { margin: 0 } ul { margin: 0; padding: 0; list-style: none }
  nav { display: flex } .tab { position: relative; width: 100px; height: 40px } .tab + .tab { width: 200px }
  .line { position: absolute; inset: auto 0 0; height: 4px; background: red }
  .thumb { display: block; width: 60px; height: 60px; object-fit: cover; border-radius: 50% }
  dialog { padding: 20px; border: 0 } .photo { display: block; width: 400px; border-radius: 10px }
  .board { display: flex; gap: 100px; align-items: start } .board ul { width: 200px; min-height: 1px } .card { height: 50px; background: pink }`;

/** Runs in the page: where the latest shown element of a name is, at some times of its travel and after it. */
export async function follow(name, change) {
  const current = () =>
    [...document.querySelectorAll(`[data-xyz-shared="${name}"]`)]
      .filter((each) => each.checkVisibility({ visibilityProperty: true }) && !each.closest('.xyz-out'))
      .at(-1);
  await probe.settle();
  const boxes = [probe.box(current())];
  await change();
  await probe.frame();
  for (const ms of [0, 1500]) boxes.push((probe.seek(ms), probe.box(current())));
  const opacity = probe.pose(current()).opacity;
  for (let round = 0; round < 2; round++) await (probe.finish(), probe.settle());
  return {
    boxes: [...boxes, probe.box(current())],
    opacity,
    left: document.getAnimations().length + document.querySelectorAll('[popover]').length,
  };
}

export const travel = (page, name, change) => page.evaluate(`(${follow})('${name}', ${change})`);

const middle = (from, to) => from.map((value, index) => (value + to[index]) / 2);

/** What `follow` gives for a straight way from one box to another. */
export const between = (from, to) => ({ boxes: [from, from, middle(from, to), to], opacity: 1, left: 0 });

export const FIRST_TAB = [0, 36, 100, 4];
export const SECOND_TAB = [100, 36, 200, 4];
export const THUMB = [0, 0, 60, 60];
export const PHOTO = [200, 200, 400, 200];
