// The weight of the animation code before and after a migration, gzipped.
import type { Output } from '../command/output.js';
import { gzipped } from '../command/run.js';
import type { Reference } from './links/references.js';
import type { Plan } from './plan.js';
import { versionOf } from './read/packages.js';
import type { Project } from './read/project.js';
import { ANIMATE_3_BYTES, IMPORT_BYTES } from './table/index.js';

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

function bytesOf({ asset, url }: Reference, { copies, root }: Project): number {
  const copy = copies.find(({ path }) => !/^(https?:)?\/\//.test(url) && path.endsWith(url.split('/').at(-1)!));
  if (copy) return gzipped(copy.text);
  const isAnimate3 =
    asset.library === 'animate.css' && (/[@/]3\./.test(url) || versionOf('animate.css', root)?.[0] === 3);
  return isAnimate3 ? ANIMATE_3_BYTES : asset.bytes;
}

export function weigh(
  plan: Plan,
  project: Project,
  references: Reference[],
  outputs: Output[],
  imports: string[],
): { before: number; after: number } {
  const old = [...new Map(references.map((reference) => [reference.asset, reference])).values()];
  const kept = old.filter(({ asset }) => plan.keeps(asset.library));
  return {
    before: sum(old.map((reference) => bytesOf(reference, project))),
    after: sum([
      ...kept.map((reference) => bytesOf(reference, project)),
      ...outputs.map(({ text }) => gzipped(text)),
      ...imports.map((name) => IMPORT_BYTES[name] ?? 0),
    ]),
  };
}
