// Runs in the page: plays a scene with its animations paused, and reports every jump.

/** In px. */
const TOLERANCE = 2;
const STEPS = 8;

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

/** The part of the screen in which an element can be seen. */
function viewOf(element) {
  const view = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  for (let around = element.parentElement; around !== document.body; around = around.parentElement) {
    if (!/auto|hidden/.test(getComputedStyle(around).overflowY)) continue;
    const { left, top, right, bottom } = around.getBoundingClientRect();
    Object.assign(view, { left: Math.max(view.left, left), right: Math.min(view.right, right) });
    Object.assign(view, { top: Math.max(view.top, top), bottom: Math.min(view.bottom, bottom) });
  }
  return view;
}

/** The edges of all that is drawn. One that is out of view counts as being at the border of the view. */
function look() {
  // A table's own box is as large as its rows, whatever it is told.
  // So where its cells decide its width, its rows widen at once, and only their content can be held in place.
  const fitsCells =
    document.querySelector('table') && getComputedStyle(document.querySelector('#stage')).maxWidth !== 'none';
  const elements = document.querySelectorAll(`#stage > p, div#list, .row b, th b${fitsCells ? '' : ', .row'}`);
  return new Map(
    [...elements].map((element) => {
      const { left, top, right, bottom } = element.getBoundingClientRect();
      const view = viewOf(element);
      const across = [left, right].map((x) => clamp(x, view.left, view.right));
      const down = [top, bottom].map((y) => clamp(y, view.top, view.bottom));
      const isSeen = across[1] > across[0] && bottom >= view.top && top <= view.bottom;
      return [element, { edges: [...across, ...down], isSeen }];
    }),
  );
}

function distance(from, to) {
  if (!from || !to || (!from.isSeen && !to.isSeen)) return 0;
  return Math.max(...from.edges.map((edge, index) => Math.abs(edge - to.edges[index])));
}

const nameOf = (element) => element.id || `${element.localName} in ${element.closest('.row, th').dataset.name}`;

const microtasks = async () => {
  for (let turn = 0; turn < 30; turn++) await null;
};

function pauseAll() {
  const animations = document.getAnimations().filter(({ playState }) => playState !== 'finished');
  for (const animation of animations) animation.pause();
  return animations;
}

const endOf = (animation) => animation.effect.getComputedTiming().endTime;

/** `mount(stage, scene)` shows the first rows, and resolves to a function that shows others. */
export async function playScene(scene, mount, settlingTime = 0) {
  const jumps = [];
  const report = (when, element, moved) =>
    // The last look is a hundredth of a ms early, so finer differences than this mean nothing.
    Number(moved.toFixed(2)) > TOLERANCE && jumps.push(`${when}: ${nameOf(element)} by ${moved.toFixed(1)} px`);
  const compare = (when, from, to) =>
    from.forEach((seen, element) => report(when, element, distance(seen, to.get(element))));

  /** Finds the step that stands out most from those around it, and halves it until only a jump could be left. */
  function checkSteps(when, looks, lookAt) {
    const step = (index, element) => distance(looks[index - 1]?.get(element), looks[index]?.get(element));
    let worst = { excess: TOLERANCE };
    for (let index = 1; index < looks.length; index++) {
      for (const element of looks[index].keys()) {
        const excess = step(index, element) - Math.max(step(index - 1, element), step(index + 1, element));
        if (excess > worst.excess) worst = { excess, index, element };
      }
    }
    const { index, element } = worst;
    if (!element) return;
    const at = (share) => ({ share, seen: lookAt(share).get(element) });
    let [from, to] = [at((index - 1) / STEPS), at(index / STEPS)];
    for (let halving = 0; halving < 8; halving++) {
      const middle = at((from.share + to.share) / 2);
      if (distance(from.seen, middle.seen) > distance(middle.seen, to.seen)) to = middle;
      else from = middle;
    }
    report(`${when}, at ${from.share.toFixed(2)}`, element, distance(from.seen, to.seen));
  }

  /** The end of one motion can start the next, as when a row that has kept its room is removed. */
  async function playOut(when) {
    for (let animations = pauseAll(); animations.length; animations = pauseAll()) {
      const starts = animations.map(({ currentTime }) => currentTime);
      const time = Math.min(...animations.map((animation, index) => endOf(animation) - starts[index]));
      const lookAt = (share) => {
        animations.forEach((each, index) => (each.currentTime = starts[index] + Math.max(0, time * share - 0.01)));
        return look();
      };
      const looks = Array.from({ length: STEPS + 1 }, (_, step) => lookAt(step / STEPS));
      checkSteps(when, looks, lookAt);
      const last = lookAt(1);
      for (const animation of animations) if (endOf(animation) - animation.currentTime < 1) animation.finish();
      await microtasks();
      pauseAll();
      compare(`${when}, at the end`, last, look());
    }
  }

  const style = Object.assign(document.createElement('style'), { textContent: scene.css });
  const stage = Object.assign(document.createElement('div'), { id: 'stage' });
  document.head.append(style);
  document.body.append(stage);
  const { show, unmount } = await mount(stage, scene);
  const scroller = scene.scroll && document.querySelector(scene.scroll.selector);
  if (scroller) {
    const range = scroller.scrollHeight - scroller.clientHeight;
    const isReversed = getComputedStyle(scroller).flexDirection === 'column-reverse';
    scroller.scrollTop = range * scene.scroll.share * (isReversed ? -1 : 1);
  }
  await probe.sleep(settlingTime);
  await probe.frame();

  for (const [index, { rows, isInterrupted }] of scene.changes.entries()) {
    const before = look();
    await show(rows);
    await microtasks();
    const animations = pauseAll();
    compare(`change ${index}, at the start`, before, look());
    if (!isInterrupted) await playOut(`change ${index}`);
    else for (const each of animations) each.currentTime += (endOf(each) - each.currentTime) * 0.4;
  }
  await playOut('last change');
  await probe.frame();

  const ids = [...stage.querySelectorAll('.row')].map(({ id }) => id);
  const left = [...stage.querySelectorAll('#list, .row, .row > :not(div)')]
    .flatMap((element) => [...element.style])
    .filter((name) => !name.startsWith('--xyz-index') && !(name in (scene.changes.at(-1).rows[0]?.style ?? {})));
  await unmount();
  for (const element of [style, stage]) element.remove();
  scrollTo(0, 0);
  return { jumps, ids, left };
}
