import fc from 'fast-check';
import { compareSheets, read, tokensOf } from '../support/compare.js';
import { randomTrees } from '../support/random-trees.js';
import { expect, test } from '../support/test.js';

const ours = read('dist/xyz.min.css');
const theirs = read('node_modules/@animxyz/core/dist/animxyz.min.css');
const OUR_OWN =
  /spring|stagger-center|keep-transform|blur|grayscale|expand|anchor|rest|start|end|shake|pulse|hop|heartbeat|bounce|flash|swing|wobble|jello|rubber|tada|spin|ping|float|hover|press|still|wipe|masked/;
const tokens = tokensOf(ours).filter((token) => !OUR_OWN.test(token));

test('has the 1,440 tokens', () => {
  expect(tokens).toEqual(expect.arrayContaining(['out-flip-left-50%', 'delay-0.5']));
  expect(tokens).toHaveLength(1440);
});

for (const mode of ['in', 'out', 'appear']) {
  test(`every token moves as in AnimXYZ under xyz-${mode}`, async ({ page }) => {
    const compare = await compareSheets(page, theirs, ours);
    // The outer phrase makes perspective, depth scale and zero levels visible; the siblings do so for stagger.
    const markup = (token) =>
      `<p></p><section xyz="fade-50% front-1 flip-up-2 skew-up-1 right-1"><i></i><div class="xyz-${mode}" xyz="inherit ${token}"></div><i></i><i></i></section>`;
    for (let start = 0; start < tokens.length; start += 240) {
      const chunk = tokens.slice(start, start + 240);
      expect(await compare(chunk.map(markup).join(''))).toEqual({ differences: [], animated: chunk.length });
    }
  });
}

test('of two tokens in one phrase, the same one wins', async ({ page }) => {
  const compare = await compareSheets(page, theirs, ours);
  const plain = tokens.filter((token) => !/^(in|out|appear)-/.test(token));
  const pairs = plain.flatMap((token, index) => [1, 11, 23].map((gap) => `${plain[index + gap] ?? ''} ${token}`));
  const { differences } = await compare(
    pairs.map((pair) => `<section><i></i><div class="xyz-in" xyz="${pair}"></div></section>`).join(''),
  );
  expect(differences).toEqual([]);
});

test('random trees move as in AnimXYZ', async ({ page }) => {
  const compare = await compareSheets(page, theirs, ours);
  let animated = 0;
  await fc.assert(
    fc.asyncProperty(randomTrees(tokens), async (html) => {
      const result = await compare(html);
      animated += result.animated;
      expect(result.differences).toEqual([]);
    }),
    { seed: 20261221, numRuns: Number(process.env.XYZ_RUNS ?? 120) },
  );
  expect(animated).toBeGreaterThan(1000);
});

test('the comparison notices a wrong value', async ({ page }) => {
  const compare = await compareSheets(page, theirs, `${ours}[xyz~=up-1]{--xyz-translate-y:-11px}`);
  expect((await compare('<div class="xyz-in" xyz="up-1"></div>')).differences).toHaveLength(1);
});
