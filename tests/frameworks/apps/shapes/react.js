// Every shape of child in every wrapper. `mount` returns a function that shows the child of a name, or none.
import * as React from 'react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { XyzTransition, XyzTransitionGroup } from 'xyz-motion/react';

const { createElement: h, Fragment } = React;
const line = (name, key) => h('p', { key }, name);
const Single = ({ name }) => line(name);
const Pair = ({ name }) => [line(name, 1), line(name, 2)];
const Conditional = ({ name }) => (name === 'a' ? line(name) : h(Fragment, null, line(name)));
const Memo = React.memo(Single);
const Forwarding = React.forwardRef(({ name, ...props }, ref) => h('p', { ...props, ref }, name));

export const SHAPES = {
  element: (name) => line(name, name),
  fragment: (name) => h(Fragment, { key: name }, line(name, 1), line(name, 2)),
  ...Object.fromEntries(
    Object.entries({ Single, Pair, Conditional, Memo, Forwarding }).map(([shape, type]) => [
      shape,
      (name) => h(type, { key: name, name }),
    ]),
  ),
};

const Theme = React.createContext();
const around = (type, props) => ({ outer: (transition) => h(type, props, transition) });
const inside = (type, props) => ({ inner: (child) => h(type, { ...props, key: child.key }, child) });
const WRAPPING = {
  StrictMode: [React.StrictMode],
  Suspense: [React.Suspense, { fallback: null }],
  Profiler: [React.Profiler, { id: 'x', onRender() {} }],
  Provider: [Theme.Provider, { value: 1 }],
  ...(React.Activity && { Activity: [React.Activity] }),
};

export const WRAPPERS = {
  none: {},
  portal: { outer: (transition, target) => createPortal(transition, target) },
  ...Object.fromEntries(
    Object.entries(WRAPPING).flatMap(([name, wrapping]) => [
      [`in ${name}`, around(...wrapping)],
      [`around ${name}`, inside(...wrapping)],
    ]),
  ),
};

export function mount(target, { shape, wrapper, mode }) {
  const { outer = (each) => each, inner = (each) => each } = WRAPPERS[wrapper];
  const root = createRoot(target.appendChild(document.createElement('div')));
  const [type, props] = mode === 'group' ? [XyzTransitionGroup, {}] : [XyzTransition, { mode }];
  return (name) => flushSync(() => root.render(outer(h(type, props, name && inner(SHAPES[shape](name))), target)));
}
