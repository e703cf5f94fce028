// `setUp(kind)` renders an app on React Router's data router, whose pages read what their loaders returned.
import { createElement as h, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import * as router from 'router-under-test';
import { XyzTransition } from 'xyz-motion/react';
import { TransitionProvider, TransitionViews } from 'xyz-motion/react/pages';

function User() {
  const { name } = router.useLoaderData();
  return h('p', { className: 'page' }, `${name} ${router.useParams().id} ${router.useLocation().pathname}`);
}

const About = () => h('p', { className: 'page' }, router.useLoaderData().lines.join());

function Pages({ children }) {
  const effect = { exit: { xyz: 'fade duration-30' }, entry: { xyz: 'fade duration-30' } };
  const props = { location: router.useLocation(), navigate: router.useNavigate(), ...effect };
  return h(TransitionProvider, props, h(TransitionViews, null, children));
}

const LAYOUTS = {
  'useOutlet()': () => h(Pages, null, router.useOutlet()),
  '<Outlet />': () => h(Pages, null, h(router.Outlet)),
  XyzTransition: () =>
    h(XyzTransition, { xyz: 'fade duration-30' }, h('div', { key: router.useLocation().pathname }, h(router.Outlet))),
};

window.setUp = (kind) => {
  const children = [
    {
      path: 'users/:id',
      Component: User,
      loader: ({ params }) => ({ name: `user${params.id}${window.suffix ?? ''}` }),
    },
    { path: 'about', Component: About, loader: () => ({ lines: ['about', 'us'] }) },
  ];
  const routes = [{ path: '/', Component: LAYOUTS[kind], HydrateFallback: () => null, children }];
  window.appRouter = router.createMemoryRouter(routes, { initialEntries: ['/users/1'] });
  createRoot(document.querySelector('main')).render(
    h(StrictMode, null, h(router.RouterProvider, { router: window.appRouter })),
  );
};
