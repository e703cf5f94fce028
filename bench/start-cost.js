import { compileFiles } from '../tests/support/on-demand.js';
import { round } from './measure.js';
import { ANIMXYZ, FULL, loadSheets, read } from './sheets.js';

const PHRASE = 'xyz="fade small up"';

/** The sheet of a project that has the phrase, and `more`. */
const onDemand = async (more) => (await compileFiles(`<div class="xyz-in" ${PHRASE}>${more}`)).css;

const SHEETS = {
  'full sheet': FULL,
  'on demand': await onDemand(''),
  'on demand, with an inline variable': await onDemand('<p style="--xyz-translate-y: 1px; --xyz-motion: 1">'),
  "on demand, with the landing page's words": await onDemand(read('examples/index.html')),
  AnimXYZ: ANIMXYZ,
  'animate.css': read('node_modules/animate.css/animate.min.css'),
  'hand-written': '.xyz-in{animation:pop .5s both}@keyframes pop{from{opacity:0;transform:translateY(-25%) scale(.5)}}',
};

const classOf = (name) => `class="${name === 'animate.css' ? 'animate__animated animate__zoomInDown' : 'xyz-in'}"`;

const MARKUP = {
  '400, a phrase on each': (active) => `<div ${active} ${PHRASE}>x</div>`.repeat(400),
  // An element with children clears more variables for them.
  'with a child each': (active) => `<div ${active} ${PHRASE}><b>x</b></div>`.repeat(400),
  'one phrase on the parent': (active) => `<main ${PHRASE}>${`<div ${active}>x</div>`.repeat(400)}</main>`,
};

function start(html) {
  document.body.innerHTML = html;
  const started = getComputedStyle(document.querySelector('div')).animationName !== 'none';
  document.body.replaceChildren();
  if (!started) throw new Error('Nothing animated.');
}

export default async function startCost(page) {
  const styleTimes = await loadSheets(page, SHEETS);
  const table = { 'AnimXYZ, ms': {} };
  for (const [label, markup] of Object.entries(MARKUP)) {
    const times = await styleTimes({ action: start, inputFor: (name) => markup(classOf(name)) });
    table['AnimXYZ, ms'][label] = round(times.AnimXYZ);
    for (const name in SHEETS) table[name] = { ...table[name], [label]: round(times[name] / times.AnimXYZ, 2) };
  }
  return { title: 'Style time to start the animations, AnimXYZ = 1; best of 15', table };
}
