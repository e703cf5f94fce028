// What a router does not tell: which way a navigation went, and where each entry was scrolled to.
import { listen } from '../../runtime/dom.js';
import type { Undo } from '../../runtime/types.js';
import { undoAll } from '../../runtime/undo.js';
import { load, save } from '../storage.js';
import type { Visit } from './visit.js';

export interface PageLocation {
  pathname: string;
  search?: string;
  hash?: string;
  /** Tells two history entries with one URL apart. */
  key?: string;
}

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

export const idOf = ({ key = '', pathname, search = '', hash = '' }: PageLocation): string =>
  `${key} ${pathname}${search}${hash}`;

export interface History {
  /** Starts listening. `onTraverse` hears of Back and Forward before the router does. */
  connect(onTraverse: () => void, restoresScroll: boolean): Undo;
  /** Moves to a location, which `visit` asked for if given. */
  step(location: PageLocation, visit?: Visit): Step;
}

export function createHistory(first: PageLocation): History {
  let entries: Entry[] = [{ id: idOf(first) }];
  let index = 0;
  let traversal: { scroll: number; isAnimated?: boolean; isNew: boolean } | undefined;

  return {
    connect(onTraverse, restoresScroll) {
      // A link to a hash fires `popstate` too, though it makes a new entry.
      let isNew = false;
      const onPop = (event: Event): void => {
        traversal = { scroll: scrollY, isAnimated: (event as PopStateEvent).hasUAVisualTransition, isNew };
        onTraverse();
      };
      // The browser would scroll the old page before it has left. It still restores a page that is loaded anew.
      const restoreBy = (who: ScrollRestoration) => (): void =>
        void (restoresScroll && (history.scrollRestoration = who));
      const undos = [
        listen(window, 'popstate', onPop, true),
        listen(window, 'pagehide', restoreBy('auto')),
        listen(window, 'pageshow', (event) => (event as PageTransitionEvent).persisted && restoreBy('manual')()),
        restoreBy('auto'),
      ];
      if (window.navigation) {
        undos.push(
          listen(navigation, 'navigate', (event) => (isNew = (event as NavigateEvent).navigationType != 'traverse')),
        );
      }
      restoreBy('manual')();

      // The entries outlive a reload, but for their effects.
      const stored = load<[Entry[], number]>('history');
      if (entries.length == 1 && stored?.[0]?.[stored[1]]?.id == entries[0]!.id) [entries, index] = stored;
      undos.push(
        listen(window, 'pagehide', () => save('history', [entries.map(({ id, scroll }) => ({ id, scroll })), index])),
      );
      return () => undoAll(undos);
    },

    step(location, visit) {
      const id = idOf(location);
      const left = entries[index]!;
      const popped = !visit && traversal;
      traversal = undefined;
      left.scroll = popped ? popped.scroll : scrollY;

      // Without keys an id may come twice; the nearest is meant, and most often the one before.
      const [found] = entries
        .flatMap((entry, at) => (popped && !popped.isNew && entry.id == id && at != index ? at : []))
        .sort((a, b) => Math.abs(a - index) - Math.abs(b - index));
      if (found == null) {
        entries = [...entries.slice(0, ++index), { id, wayIn: visit }];
        return { visit, reversed: false, isAnimated: popped ? popped.isAnimated : false };
      }

      const reversed = found < index;
      // Entries that only changed the query or hash have no way in of their own.
      const passed = entries.slice(Math.min(found, index) + 1, Math.max(found, index) + 1);
      index = found;
      return {
        visit: passed.findLast(({ wayIn }) => wayIn)?.wayIn,
        reversed,
        scroll: entries[found]!.scroll,
        isAnimated: popped ? popped.isAnimated : false,
      };
    },
  };
}
