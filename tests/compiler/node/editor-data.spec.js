import { expect, test } from '@playwright/test';
import { read, tokensOf } from '../../support/compare.js';

test('the HTML data offers exactly the tokens of the sheet', () => {
  const { valueSets, globalAttributes } = JSON.parse(read('dist/xyz.html-data.json'));
  expect(valueSets[0].values.map(({ name }) => name).sort()).toEqual(
    [...tokensOf(read('dist/xyz.min.css')), 'inherit'].sort(),
  );
  expect(globalAttributes[0]).toMatchObject({ name: 'xyz', valueSet: valueSets[0].name });
});

test('the CSS data offers exactly the variables that the sheets and the runtime read', () => {
  const variables = (read('dist/xyz.css') + read('dist/xyz-triggers.css')).match(/(?<=var\()--xyz-[\w-]+/g);
  const ofRuntime = read('dist/xyz.global.js').match(/--xyz-[\w-]+/g);
  const { properties } = JSON.parse(read('dist/xyz.css-data.json'));
  expect(properties.map(({ name }) => name).sort()).toEqual([...new Set([...variables, ...ofRuntime])].sort());
});
