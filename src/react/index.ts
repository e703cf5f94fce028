'use client';

import type { ReactElement } from 'react';
import { ownText, WITH_LISTS, WITH_REVEAL } from '../runtime/entries/own-engines.js';
import { useGroup, usePresence, type XyzTransitionGroupProps, type XyzTransitionProps } from './components.js';
import { keepingRouteData } from './route-data.js';
import { createText } from './text.js';

export * from './common.js';

const FOR_TRANSITION = /* @__PURE__ */ keepingRouteData(WITH_REVEAL);

/**
 * Animates its child when the child is added, removed, or replaced by one with another `key`.
 *
 * @example
 * <XyzTransition xyz="fade up">{isOpen && <p>Saved</p>}</XyzTransition>
 */
export const XyzTransition = (props: XyzTransitionProps): ReactElement => usePresence(props, FOR_TRANSITION);

/**
 * Animates keyed children when they are added or removed, and moves the others smoothly to their new places.
 *
 * @example
 * <XyzTransitionGroup tag="ul" xyz="fade left">{tasks.map((task) => <li key={task.id}>{task.title}</li>)}</XyzTransitionGroup>
 */
export const XyzTransitionGroup = (props: XyzTransitionGroupProps): ReactElement => useGroup(props, WITH_LISTS);

/**
 * Renders text as words, letters or lines that animate one by one, also on the server.
 *
 * @example
 * <XyzText tag="h1" by="letters" className="xyz-in" xyz="fade down stagger-0.5">Hello</XyzText>
 */
export const XyzText = /* @__PURE__ */ createText(ownText);
