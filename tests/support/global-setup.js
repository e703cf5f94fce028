import { createServer } from 'vite';
import { serve } from '../../scripts/serve.js';
import { buildApps } from './apps.js';
import { buildExamplesOnDemand, examplesOnDemand } from './examples.js';
import { routerPage, site } from './sites.js';
import { stackPage } from './stacks.js';

/** `/page?html=…` answers with that HTML, so that a test can load markup as a real document. */
function pages(request, response, next) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  // Built files stay the same for a whole run, and a browser keeps what it has parsed of those that it may cache.
  if (/^\/(dist|\.cache\/apps)\//.test(pathname)) response.setHeader('Cache-Control', 'max-age=3600');
  if (pathname.startsWith('/stack/')) return stackPage(request, response);
  if (pathname.startsWith('/site/')) return site(request, response);
  if (pathname.startsWith('/router-')) return response.end(routerPage(pathname.split('/')[1]));
  if (pathname !== '/page') return examplesOnDemand(request, response, next);
  response.setHeader('Content-Type', 'text/html; charset=utf-8');
  if (searchParams.has('csp')) response.setHeader('Content-Security-Policy', searchParams.get('csp'));
  response.end(searchParams.get('html'));
}

export default async function globalSetup() {
  await buildApps();
  await buildExamplesOnDemand();
  // A build leaves this at `production`, and the server below is for development.
  process.env.NODE_ENV = 'development';
  const server = await serve(pages);
  process.env.XYZ_TEST_URL = server.url;
  // The server that `npm start` mounts.
  const examples = await createServer({
    configFile: 'examples/vite.config.js',
    logLevel: 'error',
    server: { port: 0, watch: null },
  });
  await examples.listen();
  process.env.XYZ_EXAMPLES_URL = examples.resolvedUrls.local[0];
  return async () => {
    server.close();
    await examples.close();
  };
}
