// What holds for a whole site, and is needed to convert any one element of it.
import { basename } from 'node:path';
import { lineAt } from '../../command/config-file.js';
import type { Reference } from '../links/references.js';
import { isObstacle, type Obstacle } from '../plan.js';
import { versionOf } from '../read/packages.js';
import type { Project } from '../read/project.js';
import { attributeOf, isNamed } from '../read/tags.js';
import type { Source } from '../read/types.js';
import type { Library } from '../table/index.js';
import { findUsage, type ScriptLibrary, type Usage } from './calls.js';
import { earliest, type Moment } from './moment.js';
import type { Options } from './options.js';
import { readSiteStyles, type SiteStyles } from './site-rules.js';

/** How a library is started for one page. */
export interface Start {
  options: Options;
  moment: Moment;
  /** Whether the page is known to run that code. If not, it is only the same as everywhere else. */
  isTraced: boolean;
}

export interface Site {
  usages: Usage[];
  styles: SiteStyles;
  /** Whether the site links or imports a library, has a copy of it, or lists it in package.json. */
  has(library: Library): boolean;
  startFor(library: ScriptLibrary, source: Source): Start | Obstacle;
  wowClasses: string[];
  /** AOS 2 ignores `mirror`, and a placement for the whole page. */
  isAos2: boolean;
  /** `animate.compat.css` is version 4 without the prefix. */
  usesCompat: boolean;
  listensToAos: boolean;
}

const PACKAGES: Partial<Record<Library, string[]>> = {
  AOS: ['aos'],
  'animate.css': ['animate.css'],
  'WOW.js': ['wow.js', 'wowjs'],
};

const loads = (page: Source, script: Source): boolean =>
  page.tags.some((tag) => {
    const src = isNamed(tag, 'script') ? attributeOf(tag, 'src') : undefined;
    return (
      src &&
      new RegExp(`[/'"]${basename(script.name).replace(/\W/g, '\\$&')}`).test(page.text.slice(src.start, src.end))
    );
  });

function startFor(all: Usage[], library: ScriptLibrary, page: Source): Start | Obstacle {
  const usages = all.filter((usage) => usage.library === library && usage.settings.length > 0);
  const ofPage = usages.filter(({ source }) => source === page || loads(page, source));
  const chosen = ofPage.length > 0 ? ofPage : usages;
  const settings = chosen.flatMap(({ source, settings }) =>
    settings.map(({ offset, result }) => ({ result, place: `${source.name}:${lineAt(source.text, offset)}` })),
  );
  const given: Options[] = [];
  for (const { result, place } of settings) {
    if (isObstacle(result)) return { ...result, problem: `at ${place}, ${result.problem}` };
    given.push(result.options);
  }
  // A second `AOS.init()` without options only refreshes the page.
  const distinct = new Set(
    given.map((each) => JSON.stringify(Object.entries(each).sort())).filter((each) => each !== '[]'),
  );
  const isBareElsewhere =
    ofPage.length === 0 && chosen.length > 1 && given.some((each) => Object.keys(each).length === 0);
  if (distinct.size > (isBareElsewhere ? 0 : 1)) {
    return {
      problem: `${library} is started with different options at ${settings.map(({ place }) => place).join(' and ')}`,
      suggestion: 'Give those calls the same options, then run the command again.',
    };
  }
  const options = Object.assign({}, ...given) as Options;
  const moment = earliest(chosen.flatMap(({ drivers }) => drivers.flatMap(({ starts }) => starts ?? [])));
  return {
    options,
    moment: moment === 'now' && options.startEvent === 'load' ? 'load' : moment,
    isTraced: ofPage.length > 0,
  };
}

function isAos2({ root, copies }: Project, references: Reference[]): boolean {
  const copy = copies.find(({ asset }) => asset.library === 'AOS' && asset.kind === 'script');
  if (copy) return !copy.text.includes('mirror');
  const urls = references.filter(({ asset }) => asset.library === 'AOS').map(({ url }) => url);
  return urls.some((url) => /aos[@/]2\b/.test(url)) || versionOf('aos', root)?.[0] === 2;
}

export function readSite(project: Project, references: Reference[]): Site {
  const { root, sources, copies } = project;
  const usages = sources
    .filter(({ text }) => /aos|wow/i.test(text))
    .flatMap((source) =>
      source.scripts.flatMap((script) =>
        (['AOS', 'WOW.js'] as const).map((library) => findUsage(library, source, script, references)),
      ),
    );
  const present = new Set([
    ...[...references, ...copies].map(({ asset }) => asset.library),
    ...usages.filter(({ settings }) => settings.length > 0).map(({ library }) => library),
    ...(Object.keys(PACKAGES) as Library[]).filter((library) =>
      PACKAGES[library]!.some((name) => versionOf(name, root)),
    ),
  ]);
  const boxClasses = usages
    .flatMap(({ settings }) => settings)
    .flatMap(({ result }) => (isObstacle(result) || !result.options.boxClass ? [] : String(result.options.boxClass)));
  return {
    usages,
    styles: readSiteStyles(sources),
    has: (library) => present.has(library),
    startFor: (library, source) => startFor(usages, library, source),
    wowClasses: boxClasses.length > 0 ? boxClasses : ['wow'],
    isAos2: isAos2(project, references),
    usesCompat: references.some(({ url }) => url.includes('animate.compat')),
    listensToAos: sources.some(({ live }) => /aos:(in|out)/.test(live)),
  };
}
