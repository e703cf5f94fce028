// What `xyz-motion/react` and `xyz-motion/react/core` export alike.
export { xyz, type XyzValue } from '../runtime/values/index.js';
export { XyzProvider } from './components.js';
export type { XyzProviderProps, XyzTransitionGroupProps, XyzTransitionProps } from './components.js';
export type { XyzTextProps } from './text.js';

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged interface must repeat its type parameter
  interface DOMAttributes<T> {
    /** A phrase for xyz-motion, such as `"fade up stagger"`. */
    xyz?: string;
  }
}
