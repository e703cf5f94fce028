import { compared } from './measure.js';
import { ANIMXYZ, FULL, loadSheets } from './sheets.js';

/** Six elements, each with classes, as in a page that is styled with utilities. */
const CARD = `<section class="card rounded shadow"><h2 class="title text-lg">x</h2><p class="text-sm muted">x <a class="link" href="#">x</a></p>
  <ul class="list gap-2"><li class="item flex">x</li></ul></section>`;
const TREE = `<main>${CARD.repeat(1000)}</main>`;

function insert(html) {
  document.body.innerHTML = html;
  getComputedStyle(document.querySelector('li')).getPropertyValue('color');
  document.body.replaceChildren();
}

function setPhrase() {
  document.querySelector('main').setAttribute('xyz', 'fade small up');
  const hasReached = getComputedStyle(document.querySelector('li')).getPropertyValue('--xyz-opacity') !== '';
  document.body.replaceChildren();
  if (!hasReached) throw new Error('The phrase did nothing.');
}

export default async function bystanders(page) {
  const styleTimes = await loadSheets(page, { 'full sheet': FULL, AnimXYZ: ANIMXYZ, 'no sheet': '' });
  return {
    title: 'Style time in ms of 6,000 elements that never move, best of 15',
    table: {
      'insert them': compared(await styleTimes({ action: insert, inputFor: () => TREE })),
      'set xyz on their root': compared(
        await styleTimes({ html: TREE, action: setPhrase, names: ['full sheet', 'AnimXYZ'] }),
      ),
    },
  };
}
