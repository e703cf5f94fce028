// `npm test`, and then the other engines, the on-demand repeat, users' tools and libraries, the docs site and the built sites.
// With --rest, it leaves out `npm test`, which must have been run.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

const PROJECTS = ['on-demand', 'firefox', 'webkit', 'oldest', 'tools', 'stacks', 'stacks-firefox', 'sites', 'docs'];

/** Runs commands one after another, and says whether all succeeded. */
async function inTurn(commands, env) {
  for (const command of commands) {
    const [status] = await once(
      spawn(command, { stdio: 'inherit', shell: true, env: { ...process.env, ...env } }),
      'exit',
    );
    if (status !== 0) return false;
  }
  return true;
}

async function all(...jobs) {
  if ((await Promise.all(jobs)).includes(false)) process.exit(1);
}

if (!process.argv.includes('--rest')) await all(inTurn(['npm test']));
await all(
  inTurn(['node scripts/install-tools.js', 'node scripts/build-stacks.js', 'node scripts/build-sites.js']),
  // The build fails on a dead link between pages. The base shows that the site works from a folder below the root.
  inTurn(['npx vitepress build docs --outDir .cache/site'], { XYZ_DOCS_BASE: '/.cache/site/' }),
);
await all(inTurn([`npx playwright test ${PROJECTS.map((name) => `--project=${name}`).join(' ')}`]));
