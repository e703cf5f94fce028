import { expect, test } from '@playwright/test';
import { currentSurface, listedSurface } from '../../scripts/surface.js';

test('nothing has left the public surface, and nothing has joined it unlisted', () => {
  const [current, listed] = [new Set(currentSurface()), new Set(listedSurface())];
  const missingFrom = (names, all) => [...all].filter((name) => !names.has(name));
  expect(missingFrom(current, listed), 'Users depend on these names: bring them back.').toEqual([]);
  expect(missingFrom(listed, current), 'If these names are meant to stay, run `npm run surface`.').toEqual([]);
});
