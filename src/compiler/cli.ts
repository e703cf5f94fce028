#!/usr/bin/env node
// The `xyz-motion` command.
import { createRequire } from 'node:module';
import { HELP, parseArguments } from './command/arguments.js';
import { buildOnce, keepBuilding, sayError } from './command/run.js';

/** This file is in dist/compiler/. */
const readVersion = (): string => (createRequire(import.meta.url)('../../package.json') as { version: string }).version;

async function main(): Promise<void> {
  const request = parseArguments(process.argv.slice(2));
  if (request.help) process.stdout.write(HELP);
  else if (request.version) console.log(readVersion());
  // Its parsers are large, so they are loaded only when they are needed.
  else if (request.migrate) await (await import('./migrate/migrate.js')).migrate(request);
  else await (request.watch ? keepBuilding(request) : buildOnce(request));
}

function fail(error: unknown): void {
  // A reader such as `head` may stop early.
  if ((error as NodeJS.ErrnoException).code === 'EPIPE') return;
  sayError(error);
  process.exitCode = 1;
}

process.stdout.on('error', fail);
main().catch(fail);
