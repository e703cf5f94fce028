import { accessSync, constants, existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';

export const PORTABLE_DIR = fileURLToPath(new URL('../.cache/chromium/', import.meta.url));
export const PORTABLE_RECORD = join(PORTABLE_DIR, 'launch.json');

export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => (name.startsWith('/') ? name : folders.map((folder) => join(folder, name))))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

/** Playwright launch options for this machine's Chromium, or undefined if it has none. */
export function findChromium() {
  const executablePath =
    process.env.CHROMIUM_PATH ??
    findProgram(
      // The same engine without a window, which loads a page in half the time.
      'chromium-headless-shell',
      'chromium',
      'chromium-browser',
      'google-chrome',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    );
  if (executablePath) return { executablePath };
  if (existsSync(PORTABLE_RECORD)) {
    const portable = JSON.parse(readFileSync(PORTABLE_RECORD, 'utf8'));
    return { executablePath: portable.executablePath, env: { ...process.env, ...portable.env } };
  }
  if (existsSync(chromium.executablePath())) return {};
}

/** Chromium 126, which stands for the oldest browsers that we support. scripts/install-tools.js unpacks it, on Linux. */
export function findOldestChromium() {
  const executablePath = fileURLToPath(new URL('../.cache/oldest-chromium/chromium', import.meta.url));
  if (process.platform === 'linux' && existsSync(executablePath)) return { executablePath };
}

/** The same for Firefox. The channel drives a stock build, through WebDriver BiDi. */
export function findFirefox() {
  const executablePath =
    process.env.FIREFOX_PATH ??
    findProgram('firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox');
  if (executablePath) return { channel: 'moz-firefox', executablePath };
}

/** WebKitGTK's WebDriver server, and the virtual display that it needs. */
export function findWebKit() {
  const [driver, xvfb] = [findProgram('WebKitWebDriver'), findProgram('Xvfb')];
  if (driver && xvfb) return { driver, xvfb };
}
