// Gets a working Chromium by the first way that this machine allows.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { findChromium, findProgram, PORTABLE_DIR, PORTABLE_RECORD } from './browsers.js';

/** The newest release that supports Node 20. */
const PORTABLE_PACKAGE = '@sparticuz/chromium@147.0.0';

const run = (command, options) => spawnSync(command, { stdio: 'inherit', shell: true, ...options }).status === 0;

async function works() {
  const options = findChromium();
  if (!options) return false;
  try {
    await (await chromium.launch(options)).close();
    return true;
  } catch (error) {
    console.warn(`Chromium did not start: ${error.message.split('\n')[0]}`);
    return false;
  }
}

function fromSystemPackages() {
  if (process.getuid?.() !== 0 || !findProgram('apt-get')) return;
  run('apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium-headless-shell fonts-liberation');
}

function fromPlaywright() {
  run('npx playwright install chromium', { timeout: 300_000 });
}

/** A Linux build that comes through npm with its libraries and fonts, so it needs neither root nor a download site. */
async function fromNpm() {
  if (process.platform !== 'linux') return;
  mkdirSync(PORTABLE_DIR, { recursive: true });
  writeFileSync(join(PORTABLE_DIR, 'package.json'), '{}');
  if (!run(`npm install --ignore-scripts --prefix . ${PORTABLE_PACKAGE}`, { cwd: PORTABLE_DIR })) return;

  // The package unpacks into the temporary folder.
  const temporary = process.env.TMPDIR;
  process.env.TMPDIR = PORTABLE_DIR;
  const folder = join(PORTABLE_DIR, 'node_modules/@sparticuz/chromium');
  const { inflate } = await import(pathToFileURL(join(folder, 'build/esm/lambdafs.js')));
  const [executablePath, libraries] = await Promise.all(
    ['chromium.br', 'al2023.tar.br', 'fonts.tar.br', 'swiftshader.tar.br'].map((name) =>
      inflate(join(folder, 'bin', name)),
    ),
  );
  if (temporary) process.env.TMPDIR = temporary;
  else delete process.env.TMPDIR;

  const fonts = join(PORTABLE_DIR, 'fonts');
  const FONTCONFIG_FILE = join(PORTABLE_DIR, 'fonts.conf');
  writeFileSync(FONTCONFIG_FILE, `<fontconfig><dir>${fonts}</dir><cachedir>${fonts}</cachedir></fontconfig>`);
  const env = { LD_LIBRARY_PATH: join(libraries, 'lib'), FONTCONFIG_FILE };
  writeFileSync(PORTABLE_RECORD, JSON.stringify({ executablePath, env }));
}

for (const install of [fromSystemPackages, fromPlaywright, fromNpm]) {
  if (await works()) process.exit(0);
  await install();
}
if (!(await works())) {
  console.error('No working Chromium was found or could be installed. Install one, or set CHROMIUM_PATH to it.');
  process.exit(1);
}
