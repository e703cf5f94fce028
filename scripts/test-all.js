// `npm test`, and then the other engines, the on-demand repeat, users' tools and libraries, the docs site and the built sites.
// With --rest, it leaves out `npm test`, which must have been run.
import { spawnSync } from 'node:child_process';

const PROJECTS = ['on-demand', 'firefox', 'webkit', 'oldest', 'tools', 'stacks', 'stacks-firefox', 'sites', 'docs'];

function run(command, env) {
  const { status } = spawnSync(command, { stdio: 'inherit', shell: true, env: { ...process.env, ...env } });
  if (status !== 0) process.exit(status ?? 1);
}

if (!process.argv.includes('--rest')) run('npm test');
run('node scripts/install-tools.js');
run('node scripts/build-stacks.js');
run('node scripts/build-sites.js');
// The build fails on a dead link between pages. The base shows that the site works from a folder below the root.
run('npx vitepress build docs --outDir .cache/site', { XYZ_DOCS_BASE: '/.cache/site/' });
run(`npx playwright test ${PROJECTS.map((name) => `--project=${name}`).join(' ')}`);
