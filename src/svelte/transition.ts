import type { TransitionConfig } from 'svelte/transition';
import { canAnimate, report, type StyledElement } from '../runtime/dom/index.js';
import {
  addPart,
  animationsOf,
  durationFor,
  hide,
  remainingOf,
  optionsError,
  show,
  stateOf,
  transition,
  type Batch,
  type TransitionOptions,
} from '../runtime/core/index.js';
import { TRANSITION_PARTS } from '../runtime/entries/parts.generated.js';

type Direction = 'in' | 'out';

/** The nodes of one update that play the same thing. */
interface Group {
  nodes: StyledElement[];
  direction: Direction;
  options: TransitionOptions;
  /** In ms; known once it has started. */
  duration?: number;
}

/** The groups that have not started yet, and so can still be joined. */
const forming = new Map<string, Group>();

/** Svelte removes a node a frame or so after our exit has ended, and it must not show again in between. */
const awaitingRemoval = new WeakSet<Element>();

const keyOf = ({ direction, options }: Group): string => direction + JSON.stringify(options);

function join(alone: Group): Group {
  const group = forming.get(keyOf(alone)) ?? { ...alone, nodes: [] };
  group.nodes.push(...alone.nodes);
  forming.set(keyOf(group), group);
  return group;
}

/** An SVG element has no `inert`, so Svelte's setting it could not be observed. */
function reflectInert(node: Element): void {
  if ('inert' in Object.getPrototypeOf(node)) return;
  node.toggleAttribute('inert', Boolean((node as HTMLElement).inert));
  Object.defineProperty(node, 'inert', {
    configurable: true,
    get: () => node.hasAttribute('inert'),
    set: (value: unknown) => node.toggleAttribute('inert', Boolean(value)),
  });
}

/** Svelte calls off an `out:` transition without telling it, but it does clear `inert`. */
function watchForReturn({ nodes, options }: Group): void {
  const isBack = (node: HTMLElement): boolean =>
    !node.inert && (awaitingRemoval.has(node) || stateOf(node) === 'leaving');
  const observer = new MutationObserver((records) => {
    const back = records.map(({ target }) => target as HTMLElement).filter(isBack);
    if (back.length > 0) start({ nodes: back, direction: 'in', options });
  });
  for (const node of nodes) {
    reflectInert(node);
    observer.observe(node, { attributeFilter: ['inert'] });
  }
}

function hideUntilRemoved(nodes: StyledElement[]): void {
  hide(nodes);
  for (const node of nodes) awaitingRemoval.add(node);
}

/** Starts a group unless it has started. Returns how long it takes, which Svelte must know in advance. */
function start(group: Group): number {
  if (group.duration !== undefined) return group.duration;
  const { nodes, direction, options } = group;
  forming.delete(keyOf(group));
  for (const node of nodes) if (awaitingRemoval.delete(node)) show(node);
  if (direction === 'out') watchForReturn(group);

  let movers: Batch['movers'] = new Map();
  void transition(nodes, direction, {
    ...options,
    onFinish: direction === 'out' ? hideUntilRemoved : undefined,
    prepare(batch) {
      movers = batch.movers;
    },
  });

  const length = canAnimate() ? remainingOf(animationsOf(movers, `xyz-${direction}-keyframes`)) : 0;
  const fixed = durationFor(options, direction);
  group.duration = length > 0 && typeof fixed === 'number' ? fixed : length;
  return group.duration;
}

function checkVersion(): void {
  // Each copy of Svelte on a page adds its major version here.
  const versions = [...((window as { __svelte?: { v?: Set<string> } }).__svelte?.v ?? [])];
  if (versions.length === 0 || versions.some((version) => Number(version) >= 5)) return;
  throw new Error(
    `xyz: this transition needs Svelte 5 or later, not ${versions.join()}. Upgrade Svelte, or use enter() and leave().`,
  );
}

function checkedOptions(phrase: string | TransitionOptions): TransitionOptions {
  const options = typeof phrase === 'string' ? { xyz: phrase } : phrase;
  const error = optionsError(options);
  if (error) report(error);
  return error ? {} : options;
}

/**
 * A Svelte transition that plays the words in the element's `xyz` attribute, or the words that you pass.
 *
 * @example
 * {#if isOpen}<p transition:xyz xyz="fade up">Saved</p>{/if}
 */
export function xyz(
  node: Element,
  phrase: string | TransitionOptions = {},
  { direction = 'both' }: { direction?: Direction | 'both' } = {},
): (run?: { direction: Direction }) => TransitionConfig {
  checkVersion();
  TRANSITION_PARTS.forEach(addPart);
  const alone = { nodes: [node as StyledElement], options: checkedOptions(phrase) };
  // Svelte has already made a leaving node inert.
  const heading = (node as HTMLElement).inert ? 'out' : 'in';
  const expected = direction === 'both' ? heading : direction;
  // Svelte calls this function for every node of an update, and only then the results, so a group can form.
  const group = join({ ...alone, direction: expected });
  let isFirstRun = true;

  // It calls the result again for each reversal.
  return (run = { direction: expected }) => {
    const duration = start(group);
    const isReversal = !isFirstRun || run.direction !== expected;
    isFirstRun = false;
    // Svelte shortens a reversal by how far its own clock had got. This easing tells it that each run got all the way.
    return { duration: isReversal ? start({ ...alone, direction: run.direction }) : duration, easing: () => 1 };
  };
}
