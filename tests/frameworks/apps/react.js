// Every app here renders one description: { list, keys, child, className, attribute, props }.
import { createElement as h, Fragment, StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { XyzProvider, XyzTransition, XyzTransitionGroup } from 'xyz-motion/react';

const Part = () => h('b', { className: 'xyz-nested' }, 'part');

/** Forwards nothing, and can change its own class. */
function Sealed({ id }) {
  const [own, setOwn] = useState('sealed');
  return h('p', { id, className: own, onClick: () => setOwn('clicked') }, id, h(Part));
}

/** Its root is a transition too, which a click closes. */
function Closable({ id }) {
  const [isOpen, setOpen] = useState(true);
  return h(XyzTransition, { xyz: 'fade duration-1' }, isOpen && h('p', { id, onClick: () => setOpen(false) }, id));
}

const twoRoots = (id) => [1, 2].map((number) => h('p', { key: number, id: id + number }));
const Pair = ({ id }) => twoRoots(id);

const CHILDREN = {
  fragment: ({ key, id }) => h(Fragment, { key }, twoRoots(id)),
  pair: ({ key, id }) => h(Pair, { key, id }),
  field: ({ key, id }) => h('input', { key, id, name: 'guest', required: true }),
  closable: ({ key, id }) => h(Closable, { key, id }),
  element: ({ key, ...props }) => h('p', { key, ...props }, props.id),
  component: ({ key, id }) => h(Sealed, { key, id }),
};

function App({ list, keys, child = 'element', className, attribute = 'xyz', props, childProps }) {
  const children = keys.map((key) =>
    CHILDREN[child]({ key: key ?? undefined, id: key ?? 'keyless', className, ...childProps }),
  );
  const transition = h(list ? XyzTransitionGroup : XyzTransition, props, ...children);
  return h(StrictMode, null, h(XyzProvider, { attribute }, transition));
}

let root;
export const html = (state) => renderToString(h(App, state));
export const hydrate = (state) => void (root = hydrateRoot(document.querySelector('main'), h(App, state)));
export const render = (state) =>
  flushSync(() => (root ??= createRoot(document.querySelector('main'))).render(h(App, state)));
export const unmount = () => root.unmount();
