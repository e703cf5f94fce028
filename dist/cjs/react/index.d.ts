import type { ReactElement } from 'react';
import { type XyzTransitionGroupProps, type XyzTransitionProps } from './components.js';
export * from './common.js';
/**
 * Animates its child when the child is added, removed, or replaced by one with another `key`.
 *
 * @example
 * <XyzTransition xyz="fade up">{isOpen && <p>Saved</p>}</XyzTransition>
 */
export declare const XyzTransition: (props: XyzTransitionProps) => ReactElement;
/**
 * Animates keyed children when they are added or removed, and moves the others smoothly to their new places.
 *
 * @example
 * <XyzTransitionGroup tag="ul" xyz="fade left">{tasks.map((task) => <li key={task.id}>{task.title}</li>)}</XyzTransitionGroup>
 */
export declare const XyzTransitionGroup: (props: XyzTransitionGroupProps) => ReactElement;
/**
 * Renders text as words, letters or lines that animate one by one, also on the server.
 *
 * @example
 * <XyzText tag="h1" by="letters" className="xyz-in" xyz="fade down stagger-0.5">Hello</XyzText>
 */
export declare const XyzText: import("react").ForwardRefExoticComponent<import("./text.js").XyzTextProps & import("react").RefAttributes<HTMLElement>>;
