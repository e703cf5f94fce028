// Removing the code that drives AOS and WOW, and making reveals wait where that code ran late.
import { insertion, removal, separatorAt } from '../lines.js';
import type { Reference } from '../links/references.js';
import { isObstacle, type Edit, type Plan } from '../plan.js';
import { blank, contains } from '../read/blank.js';
import { attributeOf } from '../read/tags.js';
import type { Source, Tag } from '../read/types.js';
import type { Driver, ScriptLibrary, Usage } from './calls.js';
import { addToBody, bodyOf } from './elements.js';
import type { Site } from './site.js';

/** The name under which a module imports our `init`. */
export const INIT = 'initXyz';

const RELEASE = "document.body.removeAttribute('data-xyz-hold')";

export function reportUsages(plan: Plan, { usages }: Site): void {
  for (const { library, source, drivers, strays } of usages) {
    plan.understand(source, ...drivers, ...strays.map((start) => ({ start, end: start + library.length })));
    for (const offset of source.whyLocked ? [...drivers.map(({ start }) => start), ...strays] : strays) {
      const reason = source.whyLocked
        ? `and the file was not changed because ${source.whyLocked}`
        : 'for more than starting it';
      const obstacle = {
        problem: `this code uses ${library}, ${reason}`,
        suggestion: 'Delete the code by hand. xyz-motion needs no init or refresh call.',
      };
      plan.note(source, offset, obstacle, [library]);
    }
  }
}

/** Returns whether a page now waits for the code that used to start the library. */
function addHolds(plan: Plan, library: ScriptLibrary, site: Site, references: Reference[], held: Set<Source>): boolean {
  const converted = plan.converted.get(library) ?? [];
  const linking = references.filter(({ asset }) => asset.library === library).map(({ source }) => source);
  let waitsForCode = false;
  for (const page of converted.length > 0 ? [...converted, ...linking] : []) {
    const body = bodyOf(page);
    const start = site.startFor(library, page);
    if (!body || page.whyLocked || held.has(page) || attributeOf(body, 'data-xyz-hold')) continue;
    if (isObstacle(start) || start.moment === 'now') continue;
    // A hold that no code releases would hide the content for good.
    const isReleased = start.moment === 'later' && start.isTraced && !plan.keeps(library);
    addToBody(plan, page, { 'data-xyz-hold': isReleased || 'load' });
    held.add(page);
    waitsForCode ||= isReleased;
  }
  return waitsForCode;
}

function driverEdit(text: string, driver: Driver, call?: string): Edit {
  const { start, end, isInList } = driver;
  if (call) return { start, end, text: /[;}]/.test(text[end - 1]!) ? `${call};` : call };
  return isInList ? removal(text, driver) : { start, end, text: '{}' };
}

/** Takes the whole `<script>` out if the edits so far leave nothing in it. */
function removeIfEmptied(plan: Plan, source: Source, tag: Tag): void {
  const element = { start: tag.start, end: tag.elementEnd! };
  const edits = plan.edits.get(source)!;
  const inside = edits.filter(({ start }) => contains(element, start));
  const rest = blank(source.text, inside).slice(tag.end, element.end);
  if (inside.some(({ text }) => text) || !/^\s*<\/script/i.test(rest)) return;
  plan.edits.set(source, [...edits.filter((edit) => !inside.includes(edit)), removal(source.text, element)]);
}

function removeDrivers(
  plan: Plan,
  { source, script, drivers }: Usage,
  callFor: (driver: Driver) => string | undefined,
): void {
  plan.edit(source, ...drivers.map((driver) => driverEdit(source.text, driver, callFor(driver))));
  if (script.tag && drivers.length > 0) removeIfEmptied(plan, source, script.tag);
}

/** While the old library stays, ours starts beside it. */
function startBeside(plan: Plan, { source, drivers }: Usage): void {
  if (source.text.includes(INIT)) return;
  for (const { start, end, isInList } of drivers.filter(({ starts }) => starts)) {
    if (isInList) plan.edit(source, insertion(start, `${INIT}();${separatorAt(source.text, start)}`));
    else plan.edit(source, insertion(start, `{ ${INIT}(); `), insertion(end, ' }'));
  }
}

/** `callsInit` says that modules start our runtime themselves, instead of importing the built script. */
export function convertScripts(plan: Plan, site: Site, references: Reference[], callsInit: boolean): void {
  const held = new Set<Source>();
  for (const library of ['AOS', 'WOW.js'] as const) {
    const waitsForCode = addHolds(plan, library, site, references, held);
    for (const usage of site.usages.filter((each) => each.library === library && !each.source.whyLocked)) {
      const startsOurs = callsInit && usage.isImported && plan.converted.has(library);
      const callFor = ({ starts }: Driver): string | undefined => {
        if (starts === 'later' && waitsForCode) return RELEASE;
        if (starts && startsOurs) return `${INIT}()`;
      };
      if (!plan.keeps(library)) removeDrivers(plan, usage, callFor);
      else if (startsOurs) startBeside(plan, usage);
    }
  }
}
