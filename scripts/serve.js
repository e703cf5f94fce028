import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Serves a folder, by default the repository, on a free loopback port. `middleware` sees each request first. */
export async function serve(middleware = (request, response, next) => next(), root = ROOT) {
  const files = sirv(root, { dev: true });
  const server = createServer({ maxHeaderSize: 2 ** 20 }, (request, response) =>
    middleware(request, response, () => files(request, response)),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
