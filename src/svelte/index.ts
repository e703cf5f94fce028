import type { ActionReturn } from 'svelte/action';
import type {} from 'svelte/elements';
import type { Undo } from '../runtime/dom/index.js';
import { group as groupElement, reveal as revealElement, split as splitElement } from '../runtime/index.js';
import type { RevealOptions, SplitOptions, TransitionOptions } from '../runtime/index.js';

export { xyz } from './transition.js';

const toAction =
  <Options>(wire: (node: Element, options?: Options) => Undo) =>
  (node: Element, options?: Options): ActionReturn<Options | undefined> => {
    let undo = wire(node, options);
    return {
      update(changed?: Options) {
        undo();
        undo = wire(node, changed);
      },
      destroy: () => undo(),
    };
  };

/**
 * An action that hides the element until it is scrolled into view, and then plays its entrance.
 *
 * @example
 * <section use:reveal xyz="fade down">…</section>
 */
export const reveal = /* @__PURE__ */ toAction<RevealOptions>(revealElement);

/**
 * An action that animates the element's children when they are added, removed or reordered.
 *
 * @example
 * <ul use:group xyz="fade left">…</ul>
 */
export const group = /* @__PURE__ */ toAction<TransitionOptions>(groupElement);

/**
 * An action that splits the element's text into words, letters or lines that animate one by one.
 *
 * @example
 * <h1 use:split={{ by: 'letters' }} class="xyz-in" xyz="fade stagger-1">Hello</h1>
 */
export const split = /* @__PURE__ */ toAction<SplitOptions>(splitElement);

declare module 'svelte/elements' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged interface must repeat its type parameter
  interface DOMAttributes<T extends EventTarget> {
    xyz?: string;
  }
}
