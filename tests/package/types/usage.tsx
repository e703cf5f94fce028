// Compiled by installed.spec.js, never run.
import SvelteText from 'xyz-motion/svelte/XyzText.svelte';
import { enter, group, leave, reveal, spring, swap, toggle, type XyzToken } from 'xyz-motion';
import * as core from 'xyz-motion/core';
import 'xyz-motion/parts/cross';
import 'xyz-motion/parts/dialogs';
import 'xyz-motion/parts/expand';
import { group as groupPart } from 'xyz-motion/parts/lists';
import { play } from 'xyz-motion/parts/play';
import { reveal as revealPart, type RevealOptions } from 'xyz-motion/parts/reveal';
import 'xyz-motion/parts/sequence';
import 'xyz-motion/parts/shared';
import 'xyz-motion/parts/sideways';
import 'xyz-motion/parts/spring';
import { split } from 'xyz-motion/parts/text';
import { XyzTransition as CoreTransition } from 'xyz-motion/react/core';
import corePlugin from 'xyz-motion/vue/core';
import { createTransitions } from 'xyz-motion/gatsby';
import postcssPlugin from 'xyz-motion/postcss';
import vitePlugin from 'xyz-motion/vite';
import { xyz, XyzTransition, XyzTransitionGroup } from 'xyz-motion/react';
import { initPages, navigate } from 'xyz-motion/pages';
import { AniLink, TransitionLink } from 'xyz-motion/react/pages';
import { xyz as transition } from 'xyz-motion/svelte';
import plugin, { XyzTransition as VueTransition } from 'xyz-motion/vue';
import type { HTMLAttributes } from 'svelte/elements';
import { createApp, h } from 'vue';

export const finished: boolean = await enter('#a', { xyz: xyz('fade', { up: true }), duration: { in: 100 } });
await toggle(document.querySelectorAll('p'), false, { remove: true });
reveal('p', { repeat: true, threshold: 0.5 })();
group(document.body)();
document.addEventListener('xyz:end', (event) => event.detail.mode === 'out');

export const element = (
  <XyzTransitionGroup component={null} appearVisible={{ threshold: 1 }} onExited={(node) => node.remove()}>
    <XyzTransition key="a" mode="out-in" duration="300" className="a">
      <div xyz="fade">
        <circle xyz="up" />
      </div>
    </XyzTransition>
  </XyzTransitionGroup>
);

createApp(() => h(VueTransition, { mode: 'in-out', duration: 100 })).use(plugin, { attribute: 'data-xyz' });
transition(document.body, 'fade');
export const svelteAttributes: HTMLAttributes<HTMLElement> = { xyz: 'fade' };

initPages()();
navigate('/about', { preset: 'cover', color: 'gold' });
export const links = [
  <AniLink key="a" to="/" swipe direction="up" />,
  <TransitionLink key="b" to="/" exit={{ xyz: 'fade', trigger: ({ node }) => node.focus() }} />,
];

// @ts-expect-error there is no such preset
navigate('/', { preset: 'spin' });
// @ts-expect-error an entrance removes nothing
await enter('#a', { remove: true });
// @ts-expect-error a duration is in ms
await leave('#a', { duration: '1s' });
// @ts-expect-error there is no such mode
await swap('#a', '#b', { mode: 'both' });
// @ts-expect-error there is no such spring
spring('bouncy');
// @ts-expect-error there is no such mode
export const wrong = <XyzTransition mode="both" />;

export const tokens: XyzToken[] = ['fade', 'out-flip-left-50%', 'md:hover-up-1', 'max-md:still', 'inherit'];
// @ts-expect-error -- a typo
export const typo: XyzToken = 'fdae';
postcssPlugin({ content: ['src/**'], safelist: ['fade', /^up/], phrases: { pop: 'fade small' }, strict: true });
// @ts-expect-error -- a list is needed
vitePlugin({ content: 'src/**' });
export const { wrapPageElement } = createTransitions({ injectPageProps: false });

export const headline: Parameters<typeof SvelteText>[1] = { text: 'Hi', by: 'letters' };
// @ts-expect-error -- there is no such way to split
export const wrongHeadline: Parameters<typeof SvelteText>[1] = { text: 'Hi', by: 'chars' };

export const played: boolean[] = [await core.enter('p', { duration: 100 }), await play('p', { xyz: 'shake' })];
export const undos: (() => void)[] = [
  groupPart('ul'),
  split('h1'),
  revealPart('p', { repeat: true } satisfies RevealOptions),
];
export const lone = <CoreTransition xyz="fade" />;
createApp({}).use(corePlugin);
// @ts-expect-error -- the core has no part
core.reveal('p');
