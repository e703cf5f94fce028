// What a router does not tell: which way a navigation went, and where each entry was scrolled to.
import { listen, undoAll, type Undo } from '../../runtime/dom/index.js';
import { navigationApi } from '../navigation-api.js';
import { load, save } from '../storage.js';
import { idOf, type PageLocation } from './location.js';
import type { Visit } from './visit.js';

interface Entry {
  id: string;
  wayIn?: Visit;
  scroll?: number;
}

export interface Step {
  visit?: Visit;
  reversed: boolean;
  /** The position to restore, after Back or Forward. */
  scroll?: number;
  /** The browser has already animated it, as after a swipe. */
  isAnimated?: boolean;
}

/** A `popstate` that the router has not answered yet. */
interface Pop {
  /** Where the page that is being left was scrolled to. */
  scroll: number;
  isAnimated: boolean;
  /** A link to a hash fires `popstate` too, though it makes a new entry. */
  isTraversal: boolean;
}

export interface History {
  /** Starts listening. `onTraverse` hears of Back and Forward before the router does. */
  connect(onTraverse: () => void, restoresScroll: boolean): Undo;
  /** Moves to a location, which `visit` asked for if given. */
  step(location: PageLocation, visit?: Visit): Step;
}

/** The browser would scroll the old page before it has left. It still restores a page that is loaded anew. */
function takeOverScrollRestoration(): Undo[] {
  const take = (): void => {
    history.scrollRestoration = 'manual';
  };
  const giveBack = (): void => {
    history.scrollRestoration = 'auto';
  };
  const onShow = ({ persisted }: PageTransitionEvent): void => {
    if (persisted) take();
  };
  take();
  return [listen(window, 'pagehide', giveBack), listen(window, 'pageshow', onShow), giveBack];
}

export function createHistory(first: PageLocation): History {
  let entries: Entry[] = [{ id: idOf(first) }];
  let index = 0;
  let isTraversal = true;
  let lastPop: Pop | undefined;

  /** The entries outlive a reload, but for their effects. */
  function saveEntries(): void {
    save('history', [entries.map(({ id, scroll }) => ({ id, scroll })), index]);
  }

  function loadEntries(): void {
    const stored = load<[Entry[], number]>('history');
    const [storedEntries = [], storedIndex = 0] = Array.isArray(stored) ? stored : [];
    if (entries.length === 1 && storedEntries?.[storedIndex]?.id === idOf(first)) {
      entries = storedEntries;
      index = storedIndex;
    }
  }

  /** Without keys an id may come twice; the nearest is meant, and most often the one before. */
  function findEntry(id: string): number | undefined {
    const matches = [...entries.keys()].filter((at) => at !== index && entries[at]!.id === id);
    return matches.sort((a, b) => Math.abs(a - index) - Math.abs(b - index))[0];
  }

  function push(id: string, visit?: Visit): Step {
    index += 1;
    entries = [...entries.slice(0, index), { id, wayIn: visit }];
    return { visit, reversed: false };
  }

  function traverse(to: number): Step {
    const reversed = to < index;
    // Entries that only changed the query or hash have no way in of their own.
    const passed = entries.slice(Math.min(to, index) + 1, Math.max(to, index) + 1);
    index = to;
    return { visit: passed.findLast(({ wayIn }) => wayIn)?.wayIn, reversed, scroll: entries[to]!.scroll };
  }

  return {
    connect(onTraverse, restoresScroll) {
      const onPop = (event: PopStateEvent): void => {
        lastPop = { scroll: scrollY, isAnimated: event.hasUAVisualTransition, isTraversal };
        onTraverse();
      };
      const onNavigate = ({ navigationType }: NavigateEvent): void => {
        isTraversal = navigationType === 'traverse';
      };
      loadEntries();
      const undos = [listen(window, 'popstate', onPop, { capture: true }), listen(window, 'pagehide', saveEntries)];
      const navigation = navigationApi();
      if (navigation) undos.push(listen(navigation, 'navigate', onNavigate));
      if (restoresScroll) undos.push(...takeOverScrollRestoration());
      return () => undoAll(undos);
    },

    step(location, visit) {
      const pop = visit ? undefined : lastPop;
      lastPop = undefined;
      entries[index]!.scroll = pop ? pop.scroll : scrollY;
      const known = pop?.isTraversal ? findEntry(idOf(location)) : undefined;
      const step = known === undefined ? push(idOf(location), visit) : traverse(known);
      return { ...step, isAnimated: pop?.isAnimated };
    },
  };
}
