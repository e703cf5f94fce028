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

/** `use:reveal`: the element appears when scrolled into view. */
export const reveal = /* @__PURE__ */ toAction<RevealOptions>(revealElement);

/** `use:group`: the element's children enter, leave and glide. */
export const group = /* @__PURE__ */ toAction<TransitionOptions>(groupElement);

/** `use:split`: the element's words, letters or lines play its phrase. */
export const split = /* @__PURE__ */ toAction<SplitOptions>(splitElement);

declare module 'svelte/elements' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged interface must repeat its type parameter
  interface DOMAttributes<T extends EventTarget> {
    xyz?: string;
  }
}
