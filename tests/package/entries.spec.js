import { expect, test } from '@playwright/test';
import { globSync } from 'tinyglobby';
import { build } from 'vite';
import { bundle, SHIPPED } from '../../scripts/sizes.js';
import { read } from '../support/compare.js';

for (const { name, ceiling, size } of SHIPPED) {
  test(`${name} is at most ${ceiling} bytes gzipped`, async () => expect(await size()).toBeLessThanOrEqual(ceiling));
}

test('the runtime can be imported on a server', async () => {
  const { xyz } = await import('xyz-motion');
  expect(xyz('fade', ['up', [{ 'small big': true, left: 0 }]], null, false, true, '', 0, { stagger: 1 })).toBe(
    'fade up small big stagger',
  );
  expect(xyz()).toBe('');
});

test('production builds hold no development warning', async () => {
  const viteBuild = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, rolldownOptions: { input: 'dist/runtime/index.js', preserveEntrySignatures: 'strict' } },
  });
  expect(read('dist/xyz.global.dev.js')).toContain('console[');
  for (const code of [
    read('dist/xyz.global.js'),
    ...(await Promise.all(
      ['', '/react', '/vue', '/svelte'].map((entry) => bundle(`export * from 'xyz-motion${entry}'`)),
    )),
    viteBuild.output[0].code,
  ]) {
    expect(code).toContain('xyz:start');
    expect(code).not.toMatch(/console\b|stylesheet/);
  }
});

test('no module imports another for nothing, of which esbuild would warn', () => {
  const modules = globSync('dist/**/*.js');
  expect(modules).toContain('dist/runtime/index.js');
  expect(modules.filter((path) => /^import "\./m.test(read(path)))).toEqual([]);
});

test('an unused import adds nothing', async () => {
  expect(await bundle("export { xyz } from 'xyz-motion'")).not.toMatch(/WeakMap|document/);
});

test('a lone transition ships without the list engine', async () => {
  for (const name of ['react', 'vue']) {
    expect(await bundle(`export { XyzTransitionGroup } from 'xyz-motion/${name}'`)).toContain('counter-increment');
    expect(await bundle(`export { XyzTransition } from 'xyz-motion/${name}'`)).not.toContain('counter-increment');
  }
});

test('every binding loads on a server, and the React one is a client module', async () => {
  for (const name of ['react', 'vue', 'svelte'])
    expect((await import(`xyz-motion/${name}`)).xyz).toBeInstanceOf(Function);
  expect((await import('xyz-motion/pages')).initPages).toBeInstanceOf(Function);
  expect((await import('xyz-motion/react/pages')).AniLink).toBeDefined();
  expect(read('dist/react/pages/index.js')).toMatch(/^"use client"/);
  expect(read('dist/react/index.js')).toMatch(/^"use client"/);
});
