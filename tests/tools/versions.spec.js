import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { withFolder } from '../support/on-demand.js';
import { inProject, node, withApp } from './project.js';

const OLD = { vite: 'vite-5', react: 'react-17', vue: 'vue-2' };

test('it installs beside Vite 5, React 17 and Vue 2', () => {
  const versionOf = (name) => JSON.parse(readFileSync(inProject(`${name}/package.json`), 'utf8')).version;
  const dependencies = Object.fromEntries(Object.entries(OLD).map(([name, installed]) => [name, versionOf(installed)]));
  return withFolder({ 'package.json': JSON.stringify({ dependencies }) }, (cwd) => {
    const tarball = readdirSync(inProject('xyz-motion')).find((name) => name.endsWith('.tgz'));
    const words = ['install', '--package-lock-only', '--prefer-offline', '--no-audit', '--strict-peer-deps'];
    execFileSync('npm', [...words, inProject(`xyz-motion/${tarball}`)], { cwd, stdio: 'pipe' });
    expect(readFileSync(`${cwd}/package-lock.json`, 'utf8')).toContain('node_modules/xyz-motion');
  });
});

for (const [name, source, message] of [
  ['react', "import { XyzTransition } from 'xyz-motion/react'; XyzTransition({});", 'needs React 18 or later, not 17'],
  ['vue', "import 'xyz-motion/vue';", 'needs Vue 3.4 or later, not 2'],
]) {
  test(`beside ${OLD[name]}, its entry names the version that it needs`, () =>
    withApp({ 'main.js': source }, { [name]: OLD[name] }, (folder) => {
      expect(node(folder, 'main.js')).toEqual({ status: 1, output: expect.stringContaining(message) });
    }));
}

const USAGE = `import { enter } from 'xyz-motion';
  import { createTransitions } from 'xyz-motion/gatsby';
  import { navigate } from 'xyz-motion/pages';
  import postcss from 'xyz-motion/postcss';
  import { XyzTransitionGroup } from 'xyz-motion/react';
  import { AniLink } from 'xyz-motion/react/pages';
  import plugin, { XyzTransition } from 'xyz-motion/vue';
  import { createApp, h } from 'vue';
  createApp(() => h(XyzTransition, { mode: 'out-in', duration: 100 })).use(plugin);
  // @ts-expect-error there is no such mode
  h(XyzTransition, { mode: 'both' });
  // @ts-expect-error a duration is in ms
  enter('p', { duration: '1s' });
  export const used = [createTransitions, navigate, postcss, XyzTransitionGroup, AniLink];`;

for (const [moduleResolution, module, file, vue] of [
  ['node10', 'esnext', 'main.ts', 'vue'],
  ['node16', 'node16', 'main.cts', 'vue'],
  ['nodenext', 'nodenext', 'main.mts', 'vue'],
  ['bundler', 'esnext', 'main.ts', 'vue-3.4'],
]) {
  test(`the types compile under ${moduleResolution}, in ${file} with ${vue}`, () => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      types: [],
      target: 'es2022',
      ignoreDeprecations: '6.0',
      module,
      moduleResolution,
    };
    return withApp(
      { [file]: USAGE, 'tsconfig.json': JSON.stringify({ compilerOptions, files: [file] }) },
      { vue },
      (folder) => {
        const { output } = node(folder, resolve('node_modules/typescript/bin/tsc'));
        // Errors in the declarations of the user's other packages are not ours.
        expect(
          output.split('\n').filter((line) => /^(main|tsconfig|error|node_modules\/xyz-motion)/.test(line)),
        ).toEqual([]);
      },
    );
  });
}
