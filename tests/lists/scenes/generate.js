// Random lists in random surroundings, with random changes.
import fc from 'fast-check';

const one = fc.constantFrom;

const ROW_MARGINS = one(
  '',
  '.row { margin: 6.5px 3.25px }',
  '.row { margin-bottom: 12px }',
  '.row:not(:last-child) { margin-bottom: 16px }',
  '.row + .row { margin-top: 9.3px }',
);

const LAYOUTS = {
  block: fc.constant(''),
  column: one('column', 'column-reverse').map((way) => `display: flex; flex-direction: ${way}`),
  row: fc
    .tuple(one('row', 'row-reverse'), one('wrap', 'wrap', 'nowrap'), one('start', 'center', 'space-between'))
    .map(
      ([way, wrap, justify]) =>
        `display: flex; flex-flow: ${way} ${wrap}; white-space: ${wrap === 'wrap' ? 'normal' : 'nowrap'}; justify-content: ${justify}`,
    ),
  grid: one('1fr', '1fr 1fr 1fr', 'repeat(auto-fill, minmax(120px, 1fr))').map(
    (columns) => `display: grid; grid-template-columns: ${columns}`,
  ),
  table: fc.constant(''),
  // A rule for the rows follows that for the list.
  inline: one('display: inline-block; width: 130px', 'float: left; width: 130px').map(
    (row) => `display: flow-root } .row { ${row} } #list { color: black`,
  ),
  columns: fc.constant(
    'columns: 3; column-fill: auto; height: 260px } .row { break-inside: avoid } #list { color: black',
  ),
  placed: fc.constant(
    'position: relative } #list > .row { margin: 0; height: 30px; min-height: 0; overflow: hidden } #list { color: black',
  ),
};

/** Rows that their inline style places, as in a virtual list. Each gives a row's style from its position. */
const PLACINGS = {
  top: (index) => ({ position: 'absolute', left: '0px', top: `${index * 44}px` }),
  transform: (index) => ({ position: 'absolute', top: '0px', transform: `translateY(${index * 44}px)` }),
  translate: (index) => ({ position: 'absolute', top: '0px', translate: `${(index % 2) * 150}px ${index * 22}px` }),
  offset: (index) => ({ position: 'relative', left: `${index * 9}px` }),
};

/** What is done to the list as a whole. */
const DISTORTIONS = one(
  '',
  '',
  '',
  '',
  '#stage { transform: scale(0.6); transform-origin: 0 0 }',
  '#stage { scale: 0.8 1.2; transform-origin: 0 0 }',
  '#stage { transform: scale(0.75) }',
  '#stage { transform: translate(30px, 20px) rotate(12deg); transform-origin: 0 0 }',
  '#stage { zoom: 0.75 }',
  '#stage { translate: 25px 40px }',
);

/** Where the list is. `scroll` names what is scrolled. */
const PLACES = one(
  { css: '' },
  { css: '' },
  { css: '#stage { position: fixed; inset: auto 10px 10px auto; width: 420px }' },
  { css: '#stage { position: fixed; inset: auto auto 0 0; max-width: 500px }' },
  { css: '#stage { position: fixed; inset: 5px 5px auto auto; max-width: 500px }' },
  { css: 'body { display: grid; place-items: center; height: 100vh } #stage { width: 451.5px }' },
  { css: '#list { max-height: 150px; overflow: auto }', scroll: '#list' },
  { css: '#list { height: 150px; overflow: auto } #list > :first-child { position: sticky; top: 0 }', scroll: '#list' },
  { css: '#stage { height: 220px; overflow: auto }', scroll: '#stage' },
  { css: '#stage { padding-top: 520px }', scroll: 'html' },
  { css: '#stage { padding: 100px 0 700px }', scroll: 'html' },
);

const EDITS = fc.array(
  fc.record({
    kind: one('add', 'add', 'remove', 'remove', 'move', 'move', 'replace', 'clear'),
    at: fc.nat(40),
    to: fc.nat(40),
  }),
  { minLength: 1, maxLength: 3 },
);

const WORDS = ['Lisbon', 'New York', 'Rio de Janeiro', 'Oslo', 'San Sebastian'];

function rowOf(number, { layout, content }) {
  const text = WORDS[(number * 7) % WORDS.length];
  const id = `r${number}`;
  if (layout === 'table') return { id, html: `<td><b>${text}</b></td><td><b>${number}</b></td>` };
  const html = {
    text: `<b>${text}</b>`,
    article: `<h3><b>${text}</b></h3><p><b>${number}</b></p>`,
    uneven: `<b>${text}</b><div style="height: ${(number % 3) * 10.4}px"></div>`,
  }[content];
  return { id, html };
}

function edit(numbers, { kind, at, to }, fresh) {
  const result = [...numbers];
  const index = at % Math.max(1, result.length);
  // Most of the time a row is removed instead, or few scenes would have any.
  if (kind === 'clear' && at % 4 === 0) return [];
  if (kind === 'add') result.splice(at % (result.length + 1), 0, fresh());
  else if (kind === 'replace') result.splice(index, 1, fresh());
  else if (kind === 'move') result.splice(to % Math.max(1, result.length), 0, ...result.splice(index, 1));
  else result.splice(index, 1);
  return result;
}

function toScene(choices) {
  const { layout, flow, place, gap, frame, rowMargin, rowBox, direction, count, changes, scrolled } = choices;
  let next = count;
  let numbers = Array.from({ length: count }, (_, index) => index);
  const placing = layout === 'placed' ? PLACINGS[choices.placing] : undefined;
  const rows = () => numbers.map((number, index) => ({ ...rowOf(number, choices), style: placing?.(index) }));
  const css =
    layout === 'table'
      ? `table { width: 100%; border-collapse: ${gap ? 'separate' : 'collapse'} } td { padding: 4.5px; border: 1px solid }`
      : `#list { ${layout === 'placed' ? 'min-height: 400px;' : ''} ${flow}; gap: ${gap}px; ${frame} } .row { ${rowBox} } ${rowMargin}`;
  const placeCss = layout === 'table' && place.scroll === '#list' ? '' : place.css;
  return {
    isTable: layout === 'table',
    // The browser alone decides when a scroll bar takes its room.
    css: `* { scrollbar-width: none } html { direction: ${direction} } ${css} ${placeCss} ${choices.distortion}`,
    scroll: place.scroll && { selector: place.scroll, share: scrolled },
    rows: rows(),
    changes: changes.map(({ edits, isInterrupted }) => {
      for (const each of edits) numbers = edit(numbers, each, () => next++);
      return { rows: rows(), isInterrupted };
    }),
  };
}

const scene = one(...Object.keys(LAYOUTS), 'block', 'row', 'placed').chain((layout) =>
  fc.record({
    layout: fc.constant(layout),
    flow: LAYOUTS[layout],
    place: PLACES,
    placing: one(...Object.keys(PLACINGS)),
    distortion: DISTORTIONS,
    gap: one(0, 7.5),
    frame: one('', '', 'padding: 8.4px; border: 2px solid', 'margin: 24px 10px'),
    rowMargin: ROW_MARGINS,
    rowBox: one('', 'padding: 5.3px 9.7px; border: 1px solid', 'min-height: 37.6px'),
    content: one('text', 'text', 'article', 'uneven'),
    direction: one('ltr', 'ltr', 'rtl'),
    scrolled: one(0, 0.4, 1),
    count: one(0, 1, 2, 3, 5, 5, 8, 8, 12),
    changes: fc.array(fc.record({ edits: EDITS, isInterrupted: fc.boolean() }), { minLength: 1, maxLength: 3 }),
  }),
);

export const randomScenes = (seed, count) => fc.sample(scene, { seed, numRuns: count, unbiased: true }).map(toScene);
