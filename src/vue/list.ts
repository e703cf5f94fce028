// Connects a group's renders to the list engine.
import * as Vue from 'vue';
import type { Engines } from '../runtime/bindings/index.js';

export interface List {
  /** To be called while rendering, which is before Vue changes the DOM. */
  note: (hasWrapper: boolean) => void;
  glide: () => void;
}

export function useList({ lists }: Engines, readRows: () => Iterable<Element>): List {
  const instance = Vue.getCurrentInstance()!;
  let container: Element | null | undefined;
  let focused: HTMLElement | undefined;

  const firstRow = (): Element | undefined => [...readRows()].find((row) => row.isConnected);

  function note(hasWrapper: boolean): void {
    if (!instance.isMounted) return;
    const root = instance.subTree.el as Element;
    const whenEmpty = hasWrapper && root.nodeType === Node.ELEMENT_NODE ? root : root.parentElement;
    container = firstRow()?.parentElement ?? whenEmpty;
    focused = document.activeElement as HTMLElement;
    if (container) lists?.()?.noteLayout(container);
  }

  function glide(): void {
    const row = firstRow();
    container = row?.parentElement ?? container;
    if (!container) return;
    // Moving a row drops its focus.
    if (focused && container.contains(focused) && document.activeElement === document.body) {
      focused.focus({ preventScroll: true });
    }
    focused = undefined;
    lists?.()?.glideFromNote(container, row ?? container);
  }

  // After the batch has started, as an exit may take its element out of the flow.
  Vue.onUpdated(() => queueMicrotask(glide));
  return { note, glide };
}
