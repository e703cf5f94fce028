import type { Component } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import type { SplitBy } from '../runtime/index.js';

/** Renders `text` as pieces that play its phrase, on the server too. */
declare const XyzText: Component<
  HTMLAttributes<HTMLElement> & { text: string; by?: SplitBy; tag?: string; xyz?: string }
>;

export default XyzText;
