// A user's unit tests, with no mock or set-up. Jest gives this the modules by `require`, and Vitest by `import`.
module.exports = (
  { React, rtl, Vue, vtl, xyz, react, reactPages, vue, svelte, pages },
  { test, expect, afterEach },
) => {
  const h = React.createElement;
  const CALLBACKS = ['onEntering', 'onEntered', 'onExit', 'onExiting', 'onExited'];
  const recorder = (calls) => Object.fromEntries(CALLBACKS.map((name) => [name, () => calls.push(name)]));
  const logged = [];
  console.error = console.warn = (...input) => logged.push(input.join(' '));

  afterEach(() => {
    rtl.cleanup();
    vtl.cleanup();
    document.body.innerHTML = '';
    expect(logged.splice(0)).toEqual([]);
  });

  test('calls end at once, with their events in order', async () => {
    document.body.innerHTML = '<p id="a">a</p><p id="b" hidden>b</p><dialog>d</dialog><div popover>p</div>';
    const [a, b, dialog, popover] = document.body.children;
    const events = [];
    for (const type of ['xyz:start', 'xyz:end'])
      a.addEventListener(type, ({ detail }) => events.push(`${type} ${detail.mode}`));
    expect(await xyz.swap(a, b, { mode: 'out-in', duration: 600000, xyz: 'fade' })).toBe(true);
    expect(a).not.toBeVisible();
    expect(b).toBeVisible();
    await xyz.toggle(a);
    expect(events).toEqual(['xyz:start out', 'xyz:end out', 'xyz:start in', 'xyz:end in']);
    dialog.addEventListener('close', () => events.push('close'));
    for (const element of [dialog, popover]) {
      await xyz.toggle(element);
      expect(element).toBeVisible();
      await xyz.toggle(element);
      expect(element.hasAttribute('open')).toBe(false);
    }
    expect(events.at(-1)).toBe('close');
  });

  test('play ends at once, and split text keeps its name', async () => {
    rtl.render(h(react.XyzText, { tag: 'h1', by: 'lines' }, 'In React'));
    vtl.render({ render: () => Vue.h(vue.XyzText, { tag: 'h1' }, () => 'In Vue') });
    const heading = document.body.appendChild(Object.assign(document.createElement('h1'), { textContent: 'By call' }));
    const undo = xyz.split(heading);
    expect(await xyz.play(heading, { xyz: 'shake' })).toBe(true);
    for (const name of ['In React', 'In Vue', 'By call']) {
      expect(rtl.screen.getByRole('heading', { name }).querySelectorAll('xyz-piece')).toHaveLength(2);
    }
    undo();
    expect(heading.outerHTML).toBe('<h1>By call</h1>');
  });

  test('the data attributes work', async () => {
    document.body.innerHTML =
      '<button data-xyz-toggle="#a">x</button><p id="a" hidden>a</p><p data-xyz-reveal="repeat">r</p><ul data-xyz-group><li>1</li></ul>';
    const [button, a, revealed, list] = document.body.children;
    const undo = xyz.init();
    button.click();
    list.innerHTML = '<li>2</li>';
    await new Promise((resolve) => setTimeout(resolve));
    expect(a).toBeVisible();
    expect(button).toHaveAttribute('aria-expanded', 'true');
    expect(revealed).not.toHaveAttribute('data-xyz-waiting');
    expect(list.innerHTML).toBe('<li>2</li>');
    undo();
    pages.initPages()();
  });

  test("Svelte's transition takes no time, and its actions work", () => {
    const node = document.body.appendChild(document.createElement('p'));
    expect(svelte.xyz(node, 'fade', { direction: 'in' })().duration).toBe(0);
    for (const action of [svelte.reveal, svelte.group]) action(node).destroy();
    expect(node.outerHTML).toBe('<p></p>');
  });

  for (const name of ['XyzTransition', 'XyzTransitionGroup']) {
    for (const mode of [undefined, 'out-in', 'in-out']) {
      const SEEN = ['onEntering', 'onEntered', 'onExit', 'onExiting', 'onExited'];
      const props = (calls) => ({
        xyz: 'fade',
        appearVisible: true,
        duration: 600000,
        ...(name === 'XyzTransition' && { mode }),
        ...recorder(calls),
      });

      test(`React: a child of ${name} in mode ${mode} is gone with the render that removes it`, () => {
        const calls = [];
        const Row = ({ text }) => h('p', null, text);
        const app = (text) =>
          h(React.StrictMode, null, h(react[name], props(calls), text && h(Row, { key: text, text })));
        const { container, rerender } = rtl.render(app('a'));
        expect(rtl.screen.getByText('a')).toBeVisible();
        rerender(app());
        expect([container.textContent, calls]).toEqual(['', SEEN]);
        for (const text of 'bc') rerender(app(text));
        expect(container.textContent).toBe('c');
      });

      test(`Vue: a child of ${name} in mode ${mode} is gone once the render has been awaited`, async () => {
        const calls = [];
        const App = {
          props: ['text'],
          render: ({ text }) => Vue.h(vue[name], props(calls), () => (text ? [Vue.h('p', { key: text }, text)] : [])),
        };
        const { container, rerender } = vtl.render(App, {
          props: { text: 'a' },
          global: { stubs: { transition: false } },
        });
        await Vue.nextTick();
        expect(vtl.screen.getByText('a')).toBeVisible();
        await rerender({ text: '' });
        expect([container.textContent, calls]).toEqual(['', SEEN]);
        for (const text of 'bc') await rerender({ text });
        await vtl.waitFor(() => expect(container.textContent).toBe('c'));
      });
    }
  }

  for (const [name, props] of [
    ['TransitionLink', { exit: { xyz: 'fade', length: 600 }, entry: { delay: 600 } }],
    ['TransitionLink', { enter: { opacity: 0, config: 'wobbly' } }],
    ['AniLink', { paintDrip: true, color: 'red' }],
  ]) {
    for (const single of [false, true]) {
      test(`React: ${name} with ${Object.keys(props)} reaches its page${single ? ', in one wrapper' : ''}`, async () => {
        function Site() {
          const [pathname, navigate] = React.useState('/');
          const page = h(reactPages.TransitionObserver, null, (state, ref) =>
            h('h1', { ref }, `${pathname} ${state.transitionStatus}`),
          );
          return h(
            reactPages.TransitionProvider,
            { location: { pathname, hash: '#x' }, navigate: (to) => navigate(to) },
            h(reactPages[name], { to: '/next', ...props }, 'go'),
            h(reactPages.TransitionViews, { single }, h(reactPages.PageTransition, null, page)),
          );
        }
        rtl.render(h(Site));
        rtl.fireEvent.click(rtl.screen.getByText('go'));
        await rtl.waitFor(() =>
          expect([...document.querySelectorAll('h1')].map((each) => each.textContent)).toEqual(['/next entered']),
        );
      });
    }
  }
};
