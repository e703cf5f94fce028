export { xyz, type XyzValue } from '../runtime/values/index.js';
export { XyzProvider } from './components.js';
export type { XyzProviderProps, XyzTransitionGroupProps, XyzTransitionProps } from './components.js';
export type { XyzTextProps } from './text.js';
declare module 'react' {
    interface DOMAttributes<T> {
        /** A phrase for xyz-motion, such as `"fade up stagger"`. */
        xyz?: string;
    }
}
