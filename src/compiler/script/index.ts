// Making a script with only some features. The build has put the whole runtime in script-kit.json for this.
import { createRequire } from 'node:module';
import { PARTS } from '../../vocabulary/parts.js';
import { BUTTONS, callFeature, CALLS, FEATURE_OF_ATTRIBUTE } from '../scan/features.js';
import { startsTransitions } from './choose.js';
import { minifyScript } from './minify.js';

interface Kit {
  code: string;
  /** The name in `code` of each export of src/runtime/entries/command.ts. */
  names: Record<string, string>;
  internalNames: string[];
}

/** Minifying takes about a second, so a watcher does it only when the features change. */
let latest = { call: '', script: '' };

function callFor(features: Set<string>, { names }: Kit): string {
  const parts = Object.keys(PARTS).filter((name) => features.has(name));
  const calls = CALLS.filter((call) => features.has(callFeature(call)));
  const chosen = [
    ...(startsTransitions(features) ? ['reporter', 'savedPages'] : ['plainReporter']),
    ...(features.has(BUTTONS) ? ['toggleButtons'] : []),
    ...parts.map((name) => `${name}Part`),
  ];
  const leftOut = [...FEATURE_OF_ATTRIBUTE].filter(([, name]) => !features.has(name));
  return `${names.start}(
    { ${calls.map((call) => `${call}: ${names[call]}`).join()} },
    [${chosen.map((name) => names[name]).join()}],
    { ${leftOut.map(([attribute, name]) => `${name}: '${attribute}'`).join()} })`;
}

export function makeScript(features: Set<string>): string {
  // This file is in dist/compiler/.
  const kit = createRequire(import.meta.url)('./script-kit.json') as Kit;
  const call = callFor(features, kit);
  if (call !== latest.call) latest = { call, script: minifyScript(kit.code + call, kit.internalNames) };
  return latest.script;
}
