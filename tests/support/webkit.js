// Playwright cannot drive WebKitGTK, so this gives the specs the few methods of a page that they use, over WebDriver.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';

const KEYS = { Escape: '\uE00C' };

/** The browser's toolbar keeps its window this wide. */
const NARROWEST = 480;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a driver, on a display of its own. */
async function startDriver({ driver, xvfb }) {
  const display = spawn(xvfb, ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(display.stdout, 'data');
  const port = await freePort();
  const env = { ...process.env, DISPLAY: `:${parseInt(number)}`, GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1' };
  const server = spawn(driver, ['--host=127.0.0.1', `--port=${port}`], { env, stdio: 'ignore' });

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}: ${value.message}`);
    return value;
  }
  await expect(() => send('GET', '/status')).toPass({ timeout: 20_000 });
  return { send, stop: () => [server, display].forEach((child) => child.kill()) };
}

/** JSON has no `undefined`, which some results hold. */
const EVALUATE = (source) => `const [argument, done] = arguments;
  Promise.resolve().then(() => ${typeof source === 'function' ? `(${source})(...argument)` : source}).then((value) => ({ value }), (error) => ({ error: String(error) }))
    .then((result) => done(JSON.stringify({ ...result, uncaught: window.probe?.uncaught.splice(0) }, (key, value) => value === undefined ? '\\0' : value)));`;

export async function launchWebKit(programs) {
  const { send, stop } = await startDriver(programs);
  const { sessionId } = await send('POST', '/session', { capabilities: {} });
  const command = (path, body = {}) => send('POST', `/session/${sessionId}/${path}`, body);
  const act = (type, actions) => command('actions', { actions: [{ type, id: type, actions }] });
  const page = new EventEmitter();
  let size;

  function locate(using, value) {
    const onElement = async (action, body) => {
      const [id] = Object.values(await command('element', { using, value }));
      await command(`element/${id}/${action}`, body);
    };
    return { click: () => onElement('click'), fill: (text) => onElement('value', { text }) };
  }

  return Object.assign(page, {
    async goto(url) {
      await command('url', { url: new URL(url, process.env.XYZ_TEST_URL).href });
      // The driver answers before module scripts have run.
      await page.evaluate(
        () => document.readyState === 'complete' || new Promise((resolve) => addEventListener('load', () => resolve())),
      );
    },

    async evaluate(source, argument) {
      const answer = await command('execute/async', {
        script: EVALUATE(source),
        args: [argument === undefined ? [] : [argument]],
      });
      const { value, error, uncaught = [] } = JSON.parse(answer, (key, value) => (value === '\0' ? undefined : value));
      for (const message of uncaught) page.emit('pageerror', { message });
      if (error) throw new Error(error);
      return value;
    },

    addScriptTag: ({ content }) => page.evaluate((content) => void (0, eval)(content), content),

    async setViewportSize({ width: wanted, height }) {
      const width = Math.max(wanted, NARROWEST);
      if (size === `${width} ${height}`) return;
      size = `${width} ${height}`;
      const frame = await page.evaluate(() => outerHeight - innerHeight);
      await command('window/rect', { width, height: height + frame });
      await expect.poll(() => page.evaluate(() => `${innerWidth} ${innerHeight}`)).toBe(size);
    },

    locator: (selector) => locate('css selector', selector),
    getByText: (text) => locate('xpath', `//body//*[not(self::script)][contains(text(), "${text}")]`),
    keyboard: {
      press: (key) =>
        act(
          'key',
          ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] })),
        ),
    },
    mouse: {
      click: (x, y) =>
        act('pointer', [
          { type: 'pointerMove', x, y },
          ...['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 })),
        ]),
    },

    close: () => send('DELETE', `/session/${sessionId}`).finally(stop),
  });
}
