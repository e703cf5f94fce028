// A code fence marked `demo`, such as ```html demo, is shown beside a page that runs that very code.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { renderDemo } from './page.js';

/** By id. It is global, as VitePress may load this module again and keep the pages that it has rendered. */
const demos = (globalThis.xyzDemos ??= new Map());

/** After `demo` may come `on-demand`, `pages`, `scrolls`, or `sass`, which takes its sheet from the fence before. */
export function liveDemos({ renderer: { rules } }) {
  const { fence } = rules;
  rules.fence = (tokens, index, ...rest) => {
    const { info, content: code } = tokens[index];
    const [language, marker, ...flags] = info.trim().split(/\s+/);
    if (marker !== 'demo') return fence(tokens, index, ...rest);
    const sass = flags.includes('sass') && tokens.slice(0, index).findLast(({ type }) => type === 'fence').content;
    const demo = { language, code, flags, sass };
    const id = createHash('sha256').update(JSON.stringify(demo)).digest('hex').slice(0, 10);
    demos.set(id, demo);
    const heading = tokens.slice(0, index).findLastIndex(({ type }) => type === 'heading_open');
    const name = tokens[heading + 1].content.replace(/[^\w ,-]/g, '');
    const scrolls = flags.includes('scrolls') || flags.includes('pages');
    return `<LiveDemo path="/demos/${id}.html" name="${name}" ${scrolls ? ':fixed-height="260"' : ''}>${fence(tokens, index, ...rest)}</LiveDemo>`;
  };
}

export const serveDemos = () => ({
  name: 'xyz-demos',
  configureServer({ middlewares }) {
    middlewares.use((request, response, next) => {
      const demo = demos.get(/^\/demos\/(\w+)\.html/.exec(request.url)?.[1]);
      if (!demo) return next();
      renderDemo(demo).then((html) => response.writeHead(200, { 'Content-Type': 'text/html' }).end(html), next);
    });
  },
});

export async function writeDemos(outDir) {
  mkdirSync(`${outDir}/demos`, { recursive: true });
  for (const [id, demo] of demos) writeFileSync(`${outDir}/demos/${id}.html`, await renderDemo(demo));
}
