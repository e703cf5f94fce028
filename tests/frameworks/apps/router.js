// `setUp({ provider, link, ani, own, single })` renders a three-page app. Its links take `link` or `ani` as props.
import { animate, utils } from 'animejs';
import { createElement as h, StrictMode, useEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, Link, Route, Routes, useLocation, useNavigate } from 'router-under-test';
import * as xyz from 'xyz-motion/react/pages';

function Page({ id, own, html }) {
  const state = xyz.useTransitionState();
  useEffect(
    () =>
      void (
        window.statuses.at(-1) !== `${id} ${state.transitionStatus}` &&
        window.statuses.push(`${id} ${state.transitionStatus}`)
      ),
    [id, state.transitionStatus],
  );
  window.states[id] = state;
  if (html) return h('div', { id, className: 'page', dangerouslySetInnerHTML: { __html: html } });
  const observed = (name) =>
    h(xyz.TransitionObserver, null, ({ transitionStatus }, ref) => h('i', { ref, className: name }, transitionStatus));
  const page = h(
    'div',
    { id, className: 'page', 'data-route': useLocation().pathname },
    h('h1', null, id),
    h(xyz.TransitionLink, { to: '?tab=2', id: `${id}_relative` }),
    observed('near'),
    h('aside', { className: 'xyz-nested' }, 'side'),
    h('div', { className: 'photo' }),
    h('p', { id: 'x' }, observed('far')),
  );
  return own ? h(xyz.PageTransition, own, page) : page;
}

function Tools() {
  window.store = xyz.useTransitionStore();
  window.trigger = xyz.useTriggerTransition({ to: '/c' });
  return h(xyz.TransitionPortal, { level: 'top' }, h('b', { id: 'portal' }));
}

function App({ provider, link, ani, own, single, html }) {
  const location = useLocation();
  const links = [...'abc'].map((id) =>
    h(
      ani ? xyz.AniLink : xyz.TransitionLink,
      { key: id, to: `/${id}`, id: `to_${id}`, activeClass: 'here', ...(ani ?? link) },
      id,
    ),
  );
  return h(
    xyz.TransitionProvider,
    { location, navigate: useNavigate(), link: Link, ...provider },
    h('nav', null, links, h(Link, { to: '/c', id: 'plain' }, 'plain'), h(Tools)),
    h(
      xyz.TransitionViews,
      { single, style: { minHeight: 7 } },
      h(
        Routes,
        { location },
        ...[...'abc'].map((id) => h(Route, { path: `/${id}`, element: h(Page, { id, own, html, key: id }) })),
      ),
    ),
  );
}

const root = createRoot(document.querySelector('main'));
const future = { v7_startTransition: true, v7_relativeSplatPath: true };
const basename = `/${location.pathname.split('/')[1]}`;

Object.assign(window, {
  anime: { animate, set: utils.set },
  statuses: [],
  states: {},
  setUp: (options = {}) =>
    flushSync(() => root.render(h(StrictMode, null, h(BrowserRouter, { basename, future }, h(App, options))))),
  setUpWithoutProvider: () => flushSync(() => root.render(h(xyz.TransitionLink, { to: '/site/b', id: 'to_b' }, 'b'))),
  pages: () => [...document.querySelectorAll('.page')].map(({ id }) => id).join(''),
  wrapper: (id) => document.getElementById(id).closest('[data-xyz-status]'),
  async until(isTrue) {
    while (!isTrue()) await probe.frame();
  },
  /** Waits for one page, at rest and matching the URL. */
  arrived: (id = location.pathname.at(-1)) =>
    window.until(
      () =>
        location.pathname.endsWith(id) && window.pages() === id && window.wrapper(id).dataset.xyzStatus === 'entered',
    ),
});
