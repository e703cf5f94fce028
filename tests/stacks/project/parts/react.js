import { createElement, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { chosen } from './tree.js';

export function render(tree, attribute = 'xyz') {
  if (!tree?.type) return tree;
  const { class: className, xyz, ...props } = tree.props;
  const children = tree.children.map((child) => render(child, attribute));
  return createElement(tree.type, { ...props, ...(xyz && { className, [attribute]: xyz }) }, ...children);
}

/** A tree may be a function of an open state and its setter, and may then use hooks. */
export function mount(parts, attribute) {
  const tree = chosen(parts);
  function App() {
    const state = useState(false);
    return render(typeof tree === 'function' ? tree(...state) : tree, attribute);
  }
  createRoot(document.querySelector('main')).render(createElement(App));
}
