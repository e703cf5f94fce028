import { expect, test } from '@playwright/test';
import { read, tokensOf } from '../../support/compare.js';

test('the HTML data offers exactly the tokens of the sheet, and further hover and press words', () => {
  const { valueSets, globalAttributes } = JSON.parse(read('dist/xyz.html-data.json'));
  const offered = valueSets[0].values.map(({ name }) => name);
  const inSheet = [...tokensOf(read('dist/xyz.min.css')), 'inherit'];
  expect(offered.filter((name) => inSheet.includes(name) || !/^(hover|press)-/.test(name)).sort()).toEqual(
    inSheet.sort(),
  );
  expect(offered).toContain('hover-flip-left-2');
  expect(globalAttributes[0]).toMatchObject({ name: 'xyz', valueSet: valueSets[0].name });
});

test('the CSS data offers exactly the variables that the sheets and the runtime read', () => {
  const variables = (read('dist/xyz.css') + read('dist/xyz-triggers.css')).match(/(?<=var\()--xyz-[\w-]+/g);
  const ofRuntime = read('dist/xyz.global.js').match(/--xyz-[\w-]+/g);
  const { properties } = JSON.parse(read('dist/xyz.css-data.json'));
  expect(properties.map(({ name }) => name).sort()).toEqual([...new Set([...variables, ...ofRuntime])].sort());
});
