// Stylesheets made on demand: for source given as text, and for each example.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import postcss from 'postcss';
import xyz from 'xyz-motion/postcss';

export async function compile(options, css = '@xyz;') {
  const result = await postcss([xyz(options)]).process(css, { from: undefined });
  return { css: result.css, result, warnings: result.warnings().map(({ text }) => text) };
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Calls `use` with a new folder outside the repository that holds `files`. */
export async function withFolder(files, use) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'xyz-')));
  try {
    writeFiles(folder, files);
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** `files` maps names to contents; a string is one HTML file. Warnings name files from their own folder. */
export const compileFiles = (files, options, css) =>
  withFolder(typeof files === 'string' ? { 'page.html': files } : files, async (folder) => {
    const compiled = await compile({ content: [`${folder}/**/*`], ...options }, css);
    return { ...compiled, warnings: compiled.warnings.map((text) => text.replace(/^\S*xyz-\w+\//, '')) };
  });

/** Each example is scanned alone, so that none lives off the words of another. */
export async function sheetForExample(name) {
  const sources = {
    index: ['index.html', 'landing.css'],
    story: ['story.html', 'story.css'],
    shared: ['shared.html', 'shared.css'],
    todo: ['todo.html'],
    overlays: ['overlays.html', 'overlays.css'],
    site: ['site', 'pages.css'],
    next: ['next/app', 'pages.css'],
  }[name];
  const content = [...sources, 'page.css', 'theme.css'].map((path) => `examples/${path}`);
  return (await compile({ content, strict: true })).css;
}
