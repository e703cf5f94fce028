// The rule: split text is drawn as unsplit text is, its lines are those that the reader sees, and it is read as before.
import fc from 'fast-check';
import { expect, test } from '../support/test.js';

const COUNT = Number(process.env.XYZ_RUNS ?? 40);
const SEED = Number(process.env.XYZ_SEED ?? 1);

const one = fc.constantFrom;

const WORDS = {
  latin: 'AVATAR WAVY Toyota office, “quoted” well-known To. naïve 1,000 end!'.split(' '),
  cyrillic: 'Привет ГАЗЕТА уют, Тула дом.'.split(' '),
  japanese: ['今日は', '「天気」です。', 'カタカナ、', '東京'],
  arabic: 'مرحبا بكم في الموقع'.split(' '),
  hebrew: 'שלום עולם טוב'.split(' '),
  thai: ['แมวกินปลา', 'สวัสดี'],
};

const MARKUP = [
  '$',
  '$',
  '$',
  '<b>$</b>',
  '<em>$</em>',
  '<a href="#to">$</a>',
  '$<sup>2</sup>',
  '<span style="position: relative; top: 6px">$</span>',
  '<span style="font-size: 1.4em">$</span>',
  '<code style="padding: 0 4px">$</code>',
  '$<br>',
];

const FONTS = [
  '',
  'text-transform: lowercase',
  'text-transform: uppercase',
  'text-transform: capitalize',
  'letter-spacing: 2px',
  'word-spacing: 6px',
  'font-variant: small-caps',
  'font-kerning: none',
  'font-style: italic',
  'text-align: center',
  'text-indent: 30px',
];

const scenes = one('latin', 'latin', 'latin', ...Object.keys(WORDS)).chain((script) =>
  fc.record({
    html: fc
      .array(fc.tuple(one(...WORDS[script]), one(...MARKUP)), { minLength: 4, maxLength: 14 })
      .map((words) => words.map(([word, markup]) => markup.replace('$', word)).join(' ')),
    style: fc
      .tuple(one('serif', 'sans-serif'), one(16, 28), one(260, 480), one(...FONTS))
      .map(([family, size, width, font]) => `font: ${size}px/2 ${family}; width: ${width}px; ${font}`),
    dir: fc.constant(/arabic|hebrew/.test(script) ? 'rtl' : 'ltr'),
    by: one('words', 'letters', 'lines'),
  }),
);

/** Runs in the page. Compares a paragraph with its split twin while that plays a phrase which moves nothing. */
async function play({ html, style, dir, by }) {
  const paragraph = (id, more = '') => `<h2 id="${id}" dir="${dir}" style="${style}" ${more}>${html}</h2>`;
  stage.innerHTML =
    paragraph('plain') + paragraph('cut', `data-xyz-split="${by}" class="xyz-in" xyz="fade stagger-1 duration-30"`);
  await probe.settle();

  /** Where each character is drawn. Text that is only there for screen readers is passed over. */
  const charactersOf = (element) => {
    const { x, y } = element.getBoundingClientRect();
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const characters = [];
    while (walker.nextNode()) {
      const node = walker.currentNode;
      for (const { index, segment } of new Intl.Segmenter().segment(node.data)) {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + segment.length);
        const box = [...range.getClientRects()].at(-1);
        if (!box || !segment.trim()) continue;
        const piece = node.parentElement.closest('xyz-piece');
        characters.push({ segment, x: box.x - x, y: box.y + box.height / 2 - y, delay: piece && probe.delay(piece) });
      }
    }
    return characters;
  };
  const [before, after] = [plain, cut].map(charactersOf);
  const textOf = (characters) => characters.map(({ segment }) => segment).join('');
  if (textOf(before) !== textOf(after)) return `it draws ${textOf(after)}`;
  if (!cut.querySelector('xyz-piece')) return 'it is not split';
  if (Math.abs(plain.offsetHeight - cut.offsetHeight) > 1)
    return `it is ${cut.offsetHeight} px high, not ${plain.offsetHeight}`;
  // A ligature is one shape, which cannot be taken apart exactly.
  const isOff = ({ x, y, segment }, index) =>
    !/[fi]/.test(segment) && Math.hypot(x - before[index].x, y - before[index].y) > 2;
  const off = after.findIndex(isOff);
  if (off >= 0)
    return `character ${off}, ${after[off].segment}, is at ${after[off].x}, ${after[off].y}, not ${before[off].x}, ${before[off].y}`;

  if (by !== 'lines') return;
  // Lines are two font sizes apart, and nothing within one is shifted by half of that.
  const gap = parseFloat(getComputedStyle(plain).fontSize) * 1.2;
  let line = 0;
  const wrong = after.findIndex(({ y, delay }, index) => {
    if (index > 0 && y - after[index - 1].y > gap) line += 1;
    return delay !== line * 100;
  });
  if (wrong >= 0) return `character ${wrong} is not counted to line ${line}`;
}

const nodesInSplitText = () => document.evaluate('count(.//node())', cut, null, XPathResult.NUMBER_TYPE).numberValue;

async function accessibleNames(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  await session.detach();
  return nodes
    .filter(({ role }) => role?.value === 'heading')
    .map(({ name }) => name.value.toLowerCase().replace(/\s+/g, ' ').trim());
}

test('in generated paragraphs, split text is drawn and read as unsplit text', async ({ page, open, browserName }) => {
  test.slow();
  await open('<div id="stage"></div>');
  const failures = [];
  for (const scene of fc.sample(scenes, { seed: SEED, numRuns: COUNT })) {
    // WebKit does not shape text across elements, so there letters are only placed from the font's kerning pairs.
    if (browserName === 'webkit' && scene.by === 'letters') continue;
    let fault = await page.evaluate(play, scene);
    if (browserName === 'chromium') {
      const [plain, cut] = await accessibleNames(page);
      // Chromium stops at 100 nodes when it makes a name from content. docs/text.md gives the way around it.
      const isCutShort = cut.length > 30 && plain.startsWith(cut) && (await page.evaluate(nodesInSplitText)) > 100;
      if (plain !== cut && !isCutShort) fault ??= `it is read as ${JSON.stringify(cut)}, not ${JSON.stringify(plain)}`;
    }
    if (fault) failures.push(`${fault}: ${JSON.stringify(scene)}`);
  }
  expect(failures).toEqual([]);
});

for (const [name, scene] of Object.entries({
  'lowercased letters keep their width': {
    html: 'AVATAR WAVY TOYOTA',
    style: 'font: 64px/2 DejaVu Serif, serif; text-transform: lowercase',
    by: 'letters',
  },
  'a shifted span and a <sup> make no line of their own': {
    html: 'One <span style="position: relative; top: 6px">two</span> three<sup>2</sup> four five six seven eight',
    style: 'font: 16px/2 serif; width: 200px',
    by: 'lines',
  },
})) {
  test(name, async ({ page, open }) => {
    await open('<div id="stage"></div>');
    expect(await page.evaluate(play, { dir: 'ltr', ...scene })).toBeFalsy();
  });
}
