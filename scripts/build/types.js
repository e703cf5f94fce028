import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Writes a project's declarations, in a process of its own. Checking them is left to `npm run lint`. */
export const emitTypes = (project) =>
  promisify(execFile)(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck', '-p', project]);
