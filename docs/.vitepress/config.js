import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitepress';
import { liveDemos, serveDemos, writeDemos } from './demos/plugin.js';
import { serveExamples, writeExamples } from './examples.js';

const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const base = process.env.XYZ_DOCS_BASE ?? '/';

const SECTIONS = {
  Start: { playground: 'Playground', stylesheet: 'The stylesheet', runtime: 'The runtime' },
  Patterns: {
    hover: 'Hover and press',
    breakpoints: 'Breakpoints',
    attention: 'Attention',
    text: 'Text',
    reveal: 'Scroll reveals',
    lists: 'Lists',
    sequences: 'Sequences',
    shared: 'Shared elements',
    dialogs: 'Dialogs',
    pages: 'Page transitions',
  },
  Frameworks: {
    react: 'React',
    vue: 'Vue',
    svelte: 'Svelte',
    'react-pages': 'Page transitions in React',
    headless: 'Headless components',
    stacks: 'Other stacks',
  },
  Build: { parts: 'Ship less script', 'on-demand': 'On-demand stylesheet', sass: 'Sass', testing: 'Testing your app' },
  'Look up': {
    reference: 'Reference',
    troubleshooting: 'Troubleshooting',
    browsers: 'Browsers',
    performance: 'Performance',
  },
  'Moving from': {
    animxyz: 'AnimXYZ',
    'animate-css-aos': 'animate.css and AOS',
    'gatsby-plugins': 'The Gatsby plugins',
  },
  Project: { architecture: 'Architecture', contributing: 'Working on xyz-motion' },
};

/** What makes Markdown that was written for the repository work on the site too. */
function repositoryMarkdown({ renderer: { rules } }) {
  const { code_inline: code, link_open: link } = rules;
  // Vue would take `{{ … }}` for its own.
  rules.code_inline = (...input) => code(...input).replace('<code', '<code v-pre');
  rules.link_open = (tokens, index, ...rest) => {
    const path = /^\.\.\/(examples\/.*)/.exec(tokens[index].attrGet('href'))?.[1];
    // With a target, the site's router leaves the link alone.
    return path ? `<a href="${base}${path}" target="_self">` : link(tokens, index, ...rest);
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
  description: 'Describe motion in words: a CSS animation toolkit with a small runtime.',
  base,
  outDir: inRepository('site'),
  cacheDir: inRepository('.cache/vitepress'),
  head: [['link', { rel: 'icon', href: `${base}examples/logo.svg` }]],
  markdown: {
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
    config: (markdown) => markdown.use(repositoryMarkdown).use(liveDemos),
  },
  themeConfig: {
    logo: { src: '/examples/logo.svg', alt: '' },
    search: { provider: 'local' },
    nav: [
      { text: 'Guide', link: '/stylesheet' },
      { text: 'Playground', link: '/playground' },
      { text: 'Reference', link: '/reference' },
      { text: 'Examples', link: '/examples/', target: '_self' },
    ],
    sidebar: Object.entries(SECTIONS).map(([text, pages]) => ({
      text,
      items: Object.entries(pages).map(([page, text]) => ({ text, link: `/${page}` })),
    })),
  },
  vite: {
    css: { postcss: { plugins: [leaveMotionToUs] } },
    plugins: [serveDemos(), serveExamples()],
    server: { host: '127.0.0.1' },
  },
  buildEnd: ({ outDir }) => writeExamples(outDir).then(() => writeDemos(outDir)),
});
