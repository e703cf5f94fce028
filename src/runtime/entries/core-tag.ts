// dist/xyz.core.js: the core for a script tag, which the files of dist/parts/ plug into.
import {
  addPart,
  appear,
  enter,
  init,
  leave,
  needPart,
  parts,
  plugIn,
  savedPages,
  swap,
  toggle,
  toggleButtons,
  type Part,
} from '../core/index.js';
import { LINKS } from './links.js';
import { xyz } from '../values/index.js';
import { lookoutsFor, reporterWith } from './missing.js';
import { PART_ATTRIBUTES, PART_CALLS } from './names.generated.js';
import { hasDocument, isLoaded, page, type PartQueue } from './page.js';

/** The whole code of a part's file. It returns the part, then any that come with it, and the functions for `window.XYZ`. */
type PartScript = (shared: typeof LINKS) => { all: Part[] };

function start(): void {
  const api: Record<string, unknown> = { appear, enter, leave, swap, toggle, init, xyz };
  // Until its part has loaded, a function does nothing. An error would stop the page's script, and strand its content.
  for (const { name, call, isAsync } of PART_CALLS) {
    api[call] = () => {
      needPart(name);
      return isAsync ? Promise.resolve(true) : () => {};
    };
  }

  function load(script: PartScript): void {
    const { all, ...calls } = script(LINKS);
    if (!parts.has(all[0]!.name)) Object.assign(api, calls);
    all.forEach(plugIn);
  }

  const reporter = reporterWith((name) => `<script src="parts/${name}.js"></script>`);
  [reporter, toggleButtons, savedPages, ...lookoutsFor(PART_ATTRIBUTES)].forEach(addPart);
  (page.xyzParts as PartScript[] | undefined)?.forEach(load);
  const queue: PartQueue<PartScript> = { push: load };
  page.xyzParts = queue;
  page.XYZ = api;
  if (hasDocument()) queue.stop = init();
}

if (!isLoaded()) start();
