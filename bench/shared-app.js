// The three shared element cases in React, with our attribute and with Motion's `layoutId`.
import { motion } from 'motion/react';
import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { init } from 'xyz-motion';

const SECONDS = 0.5;

/** A bitmap, as a photo is. */
function drawPicture() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 600, height: 400 });
  Object.assign(canvas.getContext('2d'), { fillStyle: 'teal' }).fillRect(0, 0, 600, 300);
  return canvas.toDataURL('image/jpeg');
}

const PICTURE = drawPicture();

const OURS = (tag, name, props, ...children) => h(tag, { key: name, 'data-xyz-shared': name, ...props }, ...children);
const THEIRS = (tag, name, props, ...children) =>
  h(motion[tag], { key: name, layoutId: name, transition: { duration: SECONDS }, ...props }, ...children);

const count = (length) => Array.from({ length }, (_, index) => index);

const CASES = {
  tabs: (shared, isOn) =>
    h(
      'nav',
      null,
      count(6).map((tab) =>
        h(
          'span',
          { key: tab, className: 'tab' },
          'Tab '.repeat(tab + 1),
          tab === (isOn ? 4 : 0) && shared('i', 'line'),
        ),
      ),
    ),
  gallery: (shared, isOn) =>
    h(
      'div',
      null,
      count(24).map((photo) =>
        shared('img', `photo-${photo}`, { src: PICTURE, className: 'thumb', style: { borderRadius: 30 } }),
      ),
      isOn && h('div', { className: 'viewer' }, shared('img', 'photo-3', { src: PICTURE, style: { borderRadius: 8 } })),
    ),
  board(shared, isOn) {
    const columns = isOn ? [count(10).slice(1), [0, ...count(20).slice(10)]] : [count(10), count(20).slice(10)];
    return columns.map((cards, key) =>
      h(
        'ul',
        { key, ...(shared === OURS && { 'data-xyz-group': '' }) },
        cards.map((card) => shared('li', `card-${card}`, null, `Task ${card}`)),
      ),
    );
  },
};

let root;

/** Resolves once the motion is over. */
window.showCase = (name, isOurs, isOn) => {
  const isFirst = !root;
  root ??= createRoot(document.body.appendChild(document.createElement('main')));
  flushSync(() => root.render(CASES[name](isOurs ? OURS : THEIRS, isOn)));
  if (isFirst && isOurs) init();
  return new Promise((resolve) => setTimeout(resolve, SECONDS * 1000 + 200));
};
