// Which packages a project has.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

type Manifest = { version?: string } & Partial<Record<'dependencies' | 'devDependencies', Record<string, string>>>;

function readManifest(folder: string): Manifest {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').replace(/^\uFEFF/, '')) as Manifest;
  } catch {
    return {};
  }
}

/** The packages that the package.json in a folder lists, with their versions. */
export function dependenciesOf(folder: string): Record<string, string> {
  const { dependencies, devDependencies } = readManifest(folder);
  return { ...devDependencies, ...dependencies };
}

/** The version of a package that is installed, or else asked for, in `folder` or the nearest folder above it. */
export function versionOf(name: string, folder: string): [major: number, minor: number] | undefined {
  const range = readManifest(join(folder, 'node_modules', name)).version ?? dependenciesOf(folder)[name];
  const [, major, minor = '0'] = /(\d+)(?:\.(\d+))?/.exec(range ?? '') ?? [];
  if (major) return [Number(major), Number(minor)];
  const above = dirname(folder);
  return above === folder || existsSync(join(folder, '.git')) ? undefined : versionOf(name, above);
}
