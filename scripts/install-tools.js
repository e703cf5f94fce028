// Installs the tools of tests/tools/project, and the packed package among them.
import { execSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';

const PROJECT = 'tests/tools/project';
const INSTALLED = `${PROJECT}/node_modules/xyz-motion`;

execSync('node ../../../scripts/install.js', { cwd: PROJECT, stdio: 'inherit' });
rmSync(INSTALLED, { recursive: true, force: true });
mkdirSync(INSTALLED);
const [{ filename }] = JSON.parse(execSync(`npm pack --json --pack-destination ${INSTALLED}`, { encoding: 'utf8' }));
execSync(`tar -xzf ${filename} --strip-components=1`, { cwd: INSTALLED });

// The package unpacks its browser into the temporary folder.
mkdirSync('.cache/oldest-chromium', { recursive: true });
execSync(`node -e "require('@sparticuz/chromium').executablePath()"`, {
  cwd: PROJECT,
  env: { ...process.env, TMPDIR: `${process.cwd()}/.cache/oldest-chromium` },
});
