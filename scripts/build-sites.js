// Builds the Gatsby and Next.js examples, which have dependencies of their own.
import { execSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';

const SITES = { gatsby: 'gatsby build', next: 'next build' };
const env = {
  ...process.env,
  GATSBY_TELEMETRY_DISABLED: '1',
  GATSBY_FEEDBACK_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1',
};

for (const [name, build] of Object.entries(SITES)) {
  const cwd = `examples/${name}`;
  const run = (command) => execSync(command, { cwd, env, stdio: 'inherit' });
  run('node ../../scripts/install.js');

  // A copy and not a link, so that the package finds the site's React and not the repository's.
  const installed = `${cwd}/node_modules/xyz-motion`;
  for (const stale of [installed, `${cwd}/.cache`, `${cwd}/.next`, `${cwd}/public`])
    rmSync(stale, { recursive: true, force: true });
  for (const part of ['package.json', 'dist']) cpSync(part, `${installed}/${part}`, { recursive: true });
  run(`npx ${build}`);
}
