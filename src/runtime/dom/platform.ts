/**
 * False in jsdom and happy-dom, where users' unit tests run. They draw nothing, and lack much of what goes with that, or
 * only pretend to have it. This is the one test for them: where it fails, all ends at once in its right state.
 */
export const canAnimate = (): boolean => 'CSSAnimation' in globalThis;
