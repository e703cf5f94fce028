import { mkdirSync, symlinkSync } from 'node:fs';
import { createLogger } from 'vite';
import { withFolder } from '../../support/on-demand.js';

export const PAGE = '<script type="module" src="main.js"></script><p id="box" class="xyz-in flex" xyz="fade">Hi</p>';

/** A project that has this package and Tailwind installed. `use` also gets its Vite config and logged warnings. */
export const withProject = (files, use) =>
  withFolder({ 'index.html': PAGE, 'main.js': "import './a.css'", 'a.css': '@xyz;', ...files }, (root) => {
    mkdirSync(`${root}/node_modules`);
    symlinkSync(process.cwd(), `${root}/node_modules/xyz-motion`);
    symlinkSync(`${process.cwd()}/node_modules/tailwindcss`, `${root}/node_modules/tailwindcss`);
    const warnings = [];
    // Vite also warns of plugins that took long, which says more of the machine than of them.
    const warn = (message) => message.includes('PLUGIN_TIMINGS') || warnings.push(message);
    const customLogger = { ...createLogger('silent'), warn };
    return use(
      { root, configFile: false, logLevel: 'silent', customLogger, server: { host: '127.0.0.1', port: 0 } },
      warnings,
    );
  });
