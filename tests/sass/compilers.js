// The native builds of Dart Sass, which are many times quicker. tests/package/ runs those written in JavaScript.
import * as sass1 from 'sass-embedded';
import * as sass2 from 'sass-embedded-2';
import { expect } from '../support/test.js';

function toolsOf(sass) {
  const compile = (source, settings) =>
    sass.compileString(`@use 'scss' as * ${settings ? `with (${settings})` : ''}; ${source}`, {
      loadPaths: ['.'],
      logger: { warn: (message) => expect(message).toBe('') },
    }).css;
  const render = (open, body, ...source) => open(body, { head: `<style>${compile(...source)}</style>` });
  return { compile, render };
}

export const COMPILERS = Object.entries({ 1: toolsOf(sass1), 2: toolsOf(sass2) });

export const startPose = (page) => page.evaluate(() => (probe.seek(0), probe.pose(box)));
