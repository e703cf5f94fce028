// The components of examples/gallery/, as the code that a reader copies.
import { existsSync, readFileSync } from 'node:fs';

const FOLDER = 'examples/gallery';

/** A paragraph of docs/gallery.md that is only a link to a component. */
export const SOURCE_LINK = /^\[[^\]]+\]\(\.\.\/examples\/gallery\/([\w-]+)\.html\)$/m;

export const GALLERY = Array.from(
  readFileSync('docs/gallery.md', 'utf8').matchAll(new RegExp(SOURCE_LINK, 'gm')),
  ([, name]) => name,
);

export const FRAMEWORKS = { React: 'jsx', Vue: 'vue', Svelte: 'svelte' };

/** The page that runs one version of a component on the docs site. */
export const previewOf = (name, variant) => (variant === 'HTML' ? `${name}.html` : `${variant.toLowerCase()}.html`);

const read = (name) => readFileSync(`${FOLDER}/${name}`, 'utf8');

const SHARED_STYLE = /<link rel="stylesheet" href="([\w-]+\.css)" \/>\n/g;
const OWN_STYLE = /<style>\n([^]*?)<\/style>\n/;

const SHEET = '<link rel="stylesheet" href="xyz.css" />\n';
const SCRIPT = '<script src="xyz.js"></script>\n';
const PAGE_FILES = '<link rel="stylesheet" href="xyz-pages.css" />\n<script src="xyz-pages.global.js"></script>\n';

/** The components share a few styles, which each copy gets pasted in. */
function readPage(name) {
  const source = read(name);
  const shared = Array.from(source.matchAll(SHARED_STYLE), ([, file]) => read(file));
  const css = [...shared, OWN_STYLE.exec(source)[1].replace(/^ {2}/gm, '')].join('\n');
  const markup = source.replace(SHARED_STYLE, '').replace(OWN_STYLE, '').trimStart();
  const script = /data-xyz-|XYZ\./.test(markup) ? SCRIPT : '';
  const tags = SHEET + (markup.includes('data-xyz-page') ? PAGE_FILES : script);
  return { css, markup, code: `${tags}\n${markup}\n<style>\n${css.replace(/^(?=.)/gm, '  ')}</style>\n` };
}

/** `variants` has the files of each version by their names. The first file of a version is its main one. */
export function readComponent(name) {
  const { css, markup, code } = readPage(`${name}.html`);
  const pages = Array.from(markup.matchAll(/href="([\w-]+\.html)"/g), ([, page]) => [page, readPage(page).code]);
  const variants = { HTML: { [`${name}.html`]: code, ...Object.fromEntries(pages) } };
  for (const [framework, extension] of Object.entries(FRAMEWORKS)) {
    const file = `${name}.${extension}`;
    if (existsSync(`${FOLDER}/${file}`)) variants[framework] = { [file]: read(file), [`${name}.css`]: css };
  }
  return { name, markup, variants };
}
