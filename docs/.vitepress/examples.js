// Puts examples/ and dist/ beside the docs, where the examples and the demos expect them.
import { cpSync, readFileSync } from 'node:fs';
import { build, createServer } from 'vite';
import { APPS, PLAIN } from '../../examples/list.js';

const configFile = 'examples/vite.config.js';

export const sourcePathOf = (path) => `source/${path}.txt`;

/** The files whose source the index of examples links to. */
const linkedSources = () =>
  Array.from(readFileSync('docs/example-pages.md', 'utf8').matchAll(/\(\.\.\/(\S+) 'Source'\)/g), ([, path]) => path);

/** The examples have a Vite of their own, which is newer than that of VitePress. */
export const serveExamples = () => ({
  name: 'xyz-examples',
  async configureServer({ middlewares, httpServer }) {
    const examples = await createServer({ configFile, server: { middlewareMode: true, ws: { server: httpServer } } });
    httpServer.once('close', () => examples.close());
    // In development the icon's link is added by script, so a browser first asks for this.
    middlewares.use('/favicon.ico', (request, response) =>
      response.writeHead(302, { Location: '/examples/logo.svg' }).end(),
    );
    for (const path of linkedSources()) {
      middlewares.use(`/${sourcePathOf(path)}`, (request, response) =>
        response.writeHead(200, { 'Content-Type': 'text/plain; charset=utf-8' }).end(readFileSync(path)),
      );
    }
    middlewares.use((request, response, next) =>
      /^\/(examples|dist)\//.test(request.url) ? examples.middlewares(request, response, next) : next(),
    );
  },
});

export async function writeExamples(outDir) {
  cpSync('dist', `${outDir}/dist`, { recursive: true, filter: (path) => /^dist(.xyz.*)?$/.test(path) });
  for (const path of PLAIN) cpSync(`examples/${path}`, `${outDir}/examples/${path}`, { recursive: true });
  for (const path of linkedSources()) cpSync(path, `${outDir}/${sourcePathOf(path)}`);
  await build({
    configFile,
    logLevel: 'warn',
    base: './',
    build: {
      outDir: `${outDir}/examples`,
      emptyOutDir: false,
      rolldownOptions: {
        input: APPS.map((name) => `examples/${name}/index.html`),
        checks: { moduleLevelDirective: false },
      },
    },
  });
}
