// Which element of each name is the one that counts, and when another takes over from it.
import type { Pace } from '../../core/index.js';
import { groupBy, styleOf, type StyledElement, type Undo } from '../../dom/index.js';
import { findCourses, travels } from './course.js';
import { resight, sight, type Sighting } from './sighting.js';
import { createLayerReader, hasScrolled, type Layer, type ReadLayer } from './surroundings.js';
import { standAside, travel } from './travel.js';

export const SHARED = 'data-xyz-shared';

interface Name {
  /** Its elements that are shown, the latest last. */
  shown: StyledElement[];
  /** How the latest was drawn. It stays for a while after the last one has gone. */
  last?: Sighting;
  /** By `performance.now()`. */
  goneSince?: number;
  /** That of its latest travel, for a way back to an element that has no phrase. */
  pace?: Pace;
}

export interface Registry {
  root: Document | ShadowRoot;
  names: Map<string, Name>;
  /** The elements that are still drawn for an exit, but have been replaced. Each has what shows it again. */
  replaced: Map<Element, Undo>;
}

/** In ms. A framework may take a moment between removing one element and adding the next. */
const MEMORY = 1000;

function isDrawn(element: Element): boolean {
  if (!element.checkVisibility()) return false;
  const { visibility, opacity, animationName } = styleOf(element);
  return visibility === 'visible' && (opacity !== '0' || animationName !== 'none');
}

/** Notes how the latest element of each name is drawn. */
export function noteAll({ root, names }: Registry, readLayer = createLayerReader()): void {
  const courses = findCourses(root, new Set([...names.values()].flatMap(({ shown }) => shown)));
  for (const name of names.values()) {
    const latest = name.shown.at(-1);
    if (!latest || !isDrawn(latest) || readLayer(latest).isLeaving) continue;
    // A traveller must learn that it has been moved before its note is replaced.
    if (name.last?.course?.onDrift && name.last.course === travels.get(latest)) resight(name.last);
    name.last = sight(latest, readLayer, courses.get(latest));
  }
}

/** Keeps the notes true while things move. False once nothing does, but on a known course. */
export function followMovement(registry: Registry): boolean {
  const sightings = [...registry.names.values()].flatMap(({ shown, last }) => (shown.length > 0 && last) || []);
  const checked = new Set<Layer>();
  if (!sightings.some(({ layer }) => hasScrolled(layer, checked))) return sightings.filter(resight).length > 0;
  noteAll(registry);
  return true;
}

interface Handover {
  name: Name;
  from?: StyledElement;
  to: StyledElement;
}

/** Brings a name's list up to date. `moved` are the nodes that have just been inserted. */
function findHandover(name: Name, present: StyledElement[], moved: Node[]): Handover | undefined {
  const from = name.shown.at(-1);
  name.shown = [...new Set([...name.shown.filter((element) => present.includes(element)), ...present])];
  const to = name.shown.at(-1);
  const isForgotten = performance.now() - (name.goneSince ?? Infinity) > MEMORY;
  if (isForgotten) name.last = undefined;
  name.goneSince = to ? undefined : (name.goneSince ?? performance.now());
  // An element that is only shown again, as in a dialog that is reopened, has come from nowhere.
  const isAnother = to !== from && to !== name.last?.layer.element;
  if (to && (isAnother || moved.some((node) => node.contains(to)))) return { name, from, to };
}

function shownByName({ root, replaced }: Registry, readLayer: ReadLayer): Map<string, StyledElement[]> {
  const isShown = (element: Element): boolean => isDrawn(element) && !readLayer(element).isLeaving;
  for (const [element, showAgain] of replaced) {
    if (isDrawn(element) && !isShown(element)) continue;
    replaced.delete(element);
    showAgain();
  }
  const all = root.querySelectorAll<StyledElement>(`[${SHARED}]:not([${SHARED}=false])`);
  return groupBy([...all].filter(isShown), (element) => element.getAttribute(SHARED)!);
}

/** Finds what has been shown, hidden or moved, and sends each new holder of a name on its way. */
export function followChanges(registry: Registry, moved: Node[]): void {
  const { names, replaced } = registry;
  const readLayer = createLayerReader();
  const present = shownByName(registry, readLayer);
  for (const key of present.keys()) if (!names.has(key)) names.set(key, { shown: [] });
  const handovers = [...names].flatMap(([key, name]) => findHandover(name, present.get(key) ?? [], moved) ?? []);
  for (const [key, { last, shown }] of names) if (!last && shown.length === 0) names.delete(key);

  for (const { name, from, to } of handovers) {
    // The parser adds elements one by one, which is no change.
    if (!name.last || document.readyState === 'loading') continue;
    const pace = travel(to, name.last, name.pace);
    name.pace = pace ?? name.pace;
    if (pace && from && from !== to && isDrawn(from) && readLayer(from).isLeaving) replaced.set(from, standAside(from));
  }
  // A travel has cancelled and finished animations, which the layers went by.
  noteAll(registry, handovers.length > 0 ? undefined : readLayer);
}
