// AnimXYZ's packages, and what replaces each. Its markup needs no change.
export interface Binding {
  entry: string;
  framework: 'react' | 'vue';
  /** The oldest version of the framework that our components support. */
  minimum: [major: number, minor: number];
}

export const ANIMXYZ_BINDINGS: Record<string, Binding> = {
  '@animxyz/react': { entry: 'xyz-motion/react/core', framework: 'react', minimum: [18, 0] },
  '@animxyz/vue3': { entry: 'xyz-motion/vue/core', framework: 'vue', minimum: [3, 4] },
};

export const SASS_ENTRY = 'xyz-motion/scss';

/** The names that both AnimXYZ's bindings and ours export. */
export const SHARED_EXPORTS = ['XyzTransition', 'XyzTransitionGroup', 'xyz'];

/** AnimXYZ's React component waits for the old child to leave. Ours plays both at once unless it is told so. */
export const REACT_MODE = 'out-in';

/** AnimXYZ passes these on to react-transition-group. Our components do not have them. */
export const MISSING_PROPS = [
  'in',
  'timeout',
  'addEndListener',
  'mountOnEnter',
  'unmountOnExit',
  'nodeRef',
  'classNames',
  'childFactory',
  'enter',
  'exit',
];

/** A component with this prop needs the `reveal` part. */
export const APPEAR_VISIBLE = /appear-?visible/i;
