// The steps of `--migrate`.
import type { Request } from '../command/arguments.js';
import { buildFor } from './build.js';
import { weigh } from './bytes.js';
import { convertComponents, convertSass, isSassApi } from './convert/animxyz.js';
import { convertElements } from './convert/elements.js';
import { reportLeftovers } from './convert/leftovers.js';
import { convertScripts, reportUsages } from './convert/scripts.js';
import { readSite } from './convert/site.js';
import { adviseOnRules } from './convert/site-rules.js';
import { chooseTargets } from './links/location.js';
import { findReferences, type Reference } from './links/references.js';
import { rewriteLinks } from './links/rewrite.js';
import { Plan } from './plan.js';
import { dependenciesOf } from './read/packages.js';
import { readProject } from './read/project.js';
import { diffOf, summaryOf } from './report.js';
import { save } from './save.js';

/** These render on a server, or lint every file that is imported, so they get our modules instead of the built script. */
const NEED_MODULES = [
  'next',
  'nuxt',
  'gatsby',
  '@sveltejs/kit',
  '@remix-run/react',
  '@react-router/dev',
  'react-scripts',
  '@angular/core',
];

/** Reports the references that cannot be rewritten, and returns the others. */
function rewritable(plan: Plan, references: Reference[]): Reference[] {
  for (const reference of references) plan.understand(reference.source, reference);
  return references.filter(({ source, form, url, start, asset }) => {
    if (asset.library === 'AnimXYZ components') return false;
    if (form !== 'mention') return !source.whyLocked;
    const obstacle = {
      problem: `code loads or names ${url} here`,
      suggestion:
        'If nothing else is listed for that library, delete this by hand, and whatever depends on it by name.',
    };
    plan.note(source, start, obstacle, [asset.library]);
    return false;
  });
}

export async function migrate(request: Request): Promise<void> {
  const project = readProject(process.cwd(), request.globs);
  const references = project.sources.flatMap(findReferences);
  const site = readSite(project, references);
  const plan = new Plan();

  const links = rewritable(plan, references);
  for (const source of project.sources) if (!source.whyLocked) convertElements(plan, source, site);
  reportUsages(plan, site);
  for (const source of project.sources) reportLeftovers(plan, source, site);
  if (plan.converted.size > 0) adviseOnRules(plan, site.styles);

  // From here on, it is known which libraries must stay.
  const imports = convertComponents(plan, project, references);
  const callsInit = imports.size > 0 || NEED_MODULES.some((name) => name in dependenciesOf(project.root));
  convertScripts(plan, site, references, callsInit);
  const sassImports = links.filter(isSassApi);
  for (const reference of sassImports) convertSass(plan, reference);
  const others = links.filter((reference) => !sassImports.includes(reference));
  const targets = chooseTargets(project, others, request);
  const loaded = rewriteLinks({ plan, project, site, references: others, targets, callsInit });

  const needed = { sheet: targets.sheet, script: loaded.has('script') ? targets.script : undefined };
  const built = plan.edits.size > 0 && loaded.has('sheet') ? await buildFor(plan, project, needed, request) : undefined;
  const bytes =
    built && references.length > 0
      ? weigh(plan, project, references, built.outputs, [...new Set([...imports, ...loaded])])
      : undefined;
  const diff = diffOf(plan);
  if (request.write) save(plan, built?.outputs ?? []);

  const found = [...new Set(references.map(({ asset }) => asset.library))];
  const summary = summaryOf({ plan, project, found, built, bytes, isWritten: Boolean(request.write) });
  process.stdout.write(request.write || !diff ? summary : `${diff}\n${summary}`);
}
