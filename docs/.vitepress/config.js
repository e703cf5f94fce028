import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitepress';
import { SECTIONS, SUMMARY } from '../../scripts/doc-pages.js';
import { writeForAssistants } from './assistants.js';
import { liveDemos, serveDemos, writeDemos } from './demos/plugin.js';
import { serveExamples, sourcePathOf, writeExamples } from './examples.js';
import { galleryItems } from './gallery/plugin.js';
import { servePreviews, writePreviews } from './gallery/previews.js';
import { wordBrowser } from './reference/plugin.js';

const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const base = process.env.XYZ_DOCS_BASE ?? '/';

/** What makes Markdown that was written for the repository work on the site too. */
function repositoryMarkdown({ renderer: { rules } }) {
  const { code_inline: code, link_open: link } = rules;
  // Vue would take `{{ … }}` for its own.
  rules.code_inline = (...input) => code(...input).replace('<code', '<code v-pre');
  rules.link_open = (tokens, index, ...rest) => {
    const example = /^\.\.\/((examples|dist)\/.*)/.exec(tokens[index].attrGet('href'))?.[1];
    // A link with the title "Source" shows the file as text, instead of running it.
    const path = tokens[index].attrGet('title') === 'Source' ? sourcePathOf(example) : example;
    // With a target, the site's router leaves the link alone.
    const download = path?.startsWith('dist/') ? ' download' : '';
    return path ? `<a href="${base}${path}" target="_self"${download}>` : link(tokens, index, ...rest);
  };
}

/** Under reduced motion the theme cuts every animation short, which would leave nothing for "Play anyway" to play. */
const leaveMotionToUs = {
  postcssPlugin: 'leave-motion-to-us',
  Declaration(declaration) {
    const isTheirs = declaration.source?.input.file?.includes('theme-default');
    if (isTheirs && declaration.important && declaration.prop.startsWith('animation-')) declaration.remove();
  },
};

export default defineConfig({
  title: 'xyz-motion',
  description: SUMMARY,
  base,
  outDir: inRepository('site'),
  cacheDir: inRepository('.cache/vitepress'),
  head: [['link', { rel: 'icon', href: `${base}examples/logo.svg` }]],
  markdown: {
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
    config: (markdown) => markdown.use(repositoryMarkdown).use(liveDemos).use(galleryItems).use(wordBrowser),
  },
  themeConfig: {
    logo: { src: '/examples/logo.svg', alt: '' },
    search: {
      provider: 'local',
      options: {
        _render: (source, env, markdown) => markdown.render(source, Object.assign(env, { isForSearch: true })),
      },
    },
    nav: [
      { text: 'Get started', link: '/#get-started' },
      { text: 'Gallery', link: '/gallery' },
      { text: 'Guides', link: '/stylesheet' },
      { text: 'Playground', link: '/playground' },
      { text: 'Reference', link: '/reference' },
    ],
    sidebar: Object.entries(SECTIONS).map(([text, pages]) => ({
      text,
      items: Object.entries(pages).map(([page, text]) => ({
        text,
        link: page === 'index' ? '/#get-started' : `/${page}`,
      })),
    })),
  },
  vite: {
    css: { postcss: { plugins: [leaveMotionToUs] } },
    plugins: [serveDemos(), servePreviews(), serveExamples()],
    server: { host: '127.0.0.1' },
  },
  async buildEnd({ outDir }) {
    await writeExamples(outDir);
    await writeDemos(outDir);
    await writePreviews(outDir);
    writeForAssistants(outDir);
  },
});
