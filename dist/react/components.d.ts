import type { AllHTMLAttributes, ElementType, ReactElement, ReactNode } from 'react';
import type { PresenceProps } from '../runtime/bindings/index.js';
import type { SwapMode } from '../runtime/core/index.js';
import { type ReactEngines } from './presence.js';
export interface XyzTransitionProps extends PresenceProps, Omit<AllHTMLAttributes<HTMLElement>, keyof PresenceProps> {
    /** The order when one child replaces another. @default 'together' */
    mode?: SwapMode;
}
export interface XyzTransitionGroupProps extends XyzTransitionProps {
    /** The wrapper. @default 'div' */
    tag?: ElementType;
    /** Another name for `tag`. With null there is no wrapper, and the words, class and style go on each child. */
    component?: ElementType | null;
    /** Whether the children move smoothly to their new places. With `false`, the `lists` part is not needed. @default true */
    glide?: boolean;
}
export interface XyzProviderProps {
    /** The attribute that your stylesheet reads, such as `'data-xyz'`. */
    attribute: string;
    children?: ReactNode;
}
export declare const usePhraseAttribute: () => string;
/**
 * Makes the components inside it write their words to another attribute than `xyz`.
 *
 * @example
 * <XyzProvider attribute="data-xyz"><App /></XyzProvider>
 */
export declare const XyzProvider: ({ attribute, children }: XyzProviderProps) => ReactElement;
export declare function usePresence(props: XyzTransitionProps, engines: ReactEngines, wrapper?: ElementType | null): ReactElement;
export declare const useGroup: ({ tag, component, glide, ...props }: XyzTransitionGroupProps, engines: ReactEngines) => ReactElement;
