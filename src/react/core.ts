'use client';

import type { ReactElement } from 'react';
import { ADDED_LISTS, ADDED_REVEAL, addedText } from '../runtime/entries/added-engines.js';
import { useGroup, usePresence, type XyzTransitionGroupProps, type XyzTransitionProps } from './components.js';
import { createText } from './text.js';

export * from './common.js';

/**
 * Animates its child when the child is added, removed, or replaced by one with another `key`.
 * The `appearVisible` prop needs `import 'xyz-motion/parts/reveal'`.
 *
 * @example
 * <XyzTransition xyz="fade up">{isOpen && <p>Saved</p>}</XyzTransition>
 */
export const XyzTransition = (props: XyzTransitionProps): ReactElement => usePresence(props, ADDED_REVEAL);

/**
 * Animates keyed children when they are added or removed.
 * With `import 'xyz-motion/parts/lists'`, the others move smoothly to their new places.
 *
 * @example
 * <XyzTransitionGroup tag="ul" xyz="fade left">{tasks.map((task) => <li key={task.id}>{task.title}</li>)}</XyzTransitionGroup>
 */
export const XyzTransitionGroup = (props: XyzTransitionGroupProps): ReactElement => useGroup(props, ADDED_LISTS);

/**
 * Renders text as words, letters or lines that animate one by one. It needs `import 'xyz-motion/parts/text'`.
 *
 * @example
 * <XyzText tag="h1" by="letters" className="xyz-in" xyz="fade down stagger-0.5">Hello</XyzText>
 */
export const XyzText = /* @__PURE__ */ createText(addedText);
