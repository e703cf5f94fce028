import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { expect, test } from '@playwright/test';

// The build fails on a dead link between pages.
test('the static site builds, for a folder below the root', () => {
  test.setTimeout(240_000);
  const env = { ...process.env, NODE_ENV: 'production', XYZ_DOCS_BASE: '/.cache/site/' };
  execFileSync('npx', ['vitepress', 'build', 'docs', '--outDir', '.cache/site'], { env });
  expect(existsSync('.cache/site/playground.html')).toBe(true);
});
