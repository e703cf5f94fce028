import { expect, test } from '@playwright/test';
import { inProject, node, PROJECT } from './project.js';

const vitest = (environment) => [
  inProject('vitest/vitest.mjs'),
  'run',
  'unit/vitest',
  '--globals',
  `--environment=${environment}`,
  '--testTimeout=60000',
];

for (const [name, command] of Object.entries({
  'Jest, as CommonJS': [inProject('jest/bin/jest.js'), '--testTimeout=60000'],
  'Vitest with jsdom': vitest('jsdom'),
  'Vitest with happy-dom': vitest('happy-dom'),
})) {
  test(`a user's unit tests pass in ${name}`, () => {
    const { status, output } = node(PROJECT, ...command);
    expect(status, output).toBe(0);
    expect(output).toMatch(/Tests:? +22 passed/);
  });
}
