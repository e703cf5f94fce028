// The code for what the playground shows. Only tokens reach it, so there is nothing in a phrase to escape.
import { toAttributes, tokensIn } from './phrase.js';
import type { State } from './state.js';

const indent = (text: string, spaces: number): string => text.replace(/\n/g, `\n${' '.repeat(spaces)}`);

/** The box, the menu or the card, with `attributes` on its root. */
function single({ scene }: State, attributes: string, className = 'class'): string {
  if (scene === 'box') return `<div${attributes}>Hello</div>`;
  if (scene === 'menu') return `<menu${attributes} data-side="bottom">Lisbon</menu>`;
  const part = (tag: string, text: string): string => `\n  <${tag} ${className}="xyz-nested">${text}</${tag}>`;
  return `<article${attributes}>${part('h2', 'Lisbon')}${part('p', 'Seven hills and a river.')}${part('button', 'Book')}\n</article>`;
}

function html(state: State): string {
  const { scene, mode, phrase } = state;
  if (scene === 'list') {
    return `<ul xyz="${phrase}">${['One', 'Two', 'Three'].map((text) => `\n  <li class="xyz-${mode}">${text}</li>`).join('')}\n</ul>`;
  }
  if (scene === 'menu') {
    return `<button popovertarget="menu">Stops</button>
<!-- A headless library sets data-side itself. -->
<div id="menu" popover class="xyz-auto" data-side="bottom" xyz="${phrase}">Lisbon</div>`;
  }
  if (scene !== 'dialog') return single(state, ` class="xyz-${mode}" xyz="${phrase}"`);
  return `<!-- With xyz.global.js. -->
<button data-xyz-toggle="#note">Toggle</button>
<dialog id="note" xyz="${phrase}">
  <button data-xyz-toggle="#note">Close</button>
</dialog>`;
}

const propsOf = ({ phrase, mode }: State): string => `xyz="${phrase}"${mode === 'appear' ? ' appear' : ''}`;

/** A component with a button, and the markup that the button toggles. */
interface Example {
  /** The imports, but for those of the framework and the sheet. */
  imports: string;
  setUp: string;
  onClick: string;
  markup: string;
}

/** How one framework writes things. */
interface Dialect {
  /** The script and attribute that give a variable to the dialog, and how a handler reads it. */
  ref: { setUp: string; attribute: string; element: string };
  /** The script that declares `isShown`, and the code that flips it. */
  flag: { setUp: string; flip: string };
  onClick(code: string): string;
  /** What to import from the binding, and the markup, for any scene but the dialog. */
  toggled(state: State): Pick<Example, 'imports' | 'markup'>;
  component(example: Example, button: string): string;
}

const ITEMS = "['One', 'Two', 'Three']";

/** The scene inside the React or Vue component that plays it. */
function inTransition(framework: string, state: State, children: string): Pick<Example, 'imports' | 'markup'> {
  const name = state.scene === 'list' ? 'XyzTransitionGroup' : 'XyzTransition';
  const tag = state.scene === 'list' ? ' tag="ul"' : '';
  return {
    imports: `{ ${name} } from 'xyz-motion/${framework}'`,
    markup: `<${name}${tag} ${propsOf(state)}>\n  ${indent(children, 2)}\n</${name}>`,
  };
}

const REACT: Dialect = {
  ref: { setUp: 'const dialog = useRef(null);', attribute: 'ref={dialog}', element: 'dialog.current' },
  flag: { setUp: 'const [isShown, setShown] = useState(true);', flip: 'setShown(!isShown)' },
  onClick: (code) => `onClick={() => ${code}}`,
  toggled(state) {
    const child =
      state.scene === 'list'
        ? `${ITEMS}.map((item) => <li key={item}>{item}</li>)`
        : `(\n  ${indent(single(state, '', 'className'), 2)}\n)`;
    return inTransition('react', state, `{isShown && ${child}}`);
  },
  component: ({ imports, setUp, markup }, button) => `import { ${/use\w+/.exec(setUp)} } from 'react';
import 'xyz-motion/xyz.css';
import ${imports};

export default function Example() {
  ${setUp}
  return (
    <>
      ${button}
      ${indent(markup, 6)}
    </>
  );
}`,
};

const VUE: Dialect = {
  ref: { setUp: 'const dialog = ref();', attribute: 'ref="dialog"', element: 'dialog' },
  flag: { setUp: 'const isShown = ref(true);', flip: 'isShown = !isShown' },
  onClick: (code) => `@click="${code}"`,
  toggled(state) {
    const rows = `<li v-for="item in isShown ? ${ITEMS} : []" :key="item">{{ item }}</li>`;
    return inTransition('vue', state, state.scene === 'list' ? rows : single(state, ' v-if="isShown"'));
  },
  component: ({ imports, setUp, markup }, button) => `<script setup>
import { ref } from 'vue';
import 'xyz-motion/xyz.css';
import ${imports};

${setUp}
</script>

<template>
  ${button}
  ${indent(markup, 2)}
</template>`,
};

const SVELTE: Dialect = {
  ref: { setUp: 'let dialog;', attribute: 'bind:this={dialog}', element: 'dialog' },
  flag: { setUp: 'let isShown = $state(true);', flip: '(isShown = !isShown)' },
  onClick: (code) => `onclick={() => ${code}}`,
  toggled: (state) => ({
    imports: "{ xyz } from 'xyz-motion/svelte'",
    markup:
      state.scene === 'list'
        ? `<ul xyz="${state.phrase}">\n  {#each isShown ? ${ITEMS} : [] as item (item)}\n    <li transition:xyz>{item}</li>\n  {/each}\n</ul>`
        : `{#if isShown}\n  ${indent(single(state, ` transition:xyz xyz="${state.phrase}"`), 2)}\n{/if}`,
  }),
  component: ({ imports, setUp, markup }, button) => `<script>
  import 'xyz-motion/xyz.css';
  import ${imports};

  ${setUp}
</script>

${button}
${markup}`,
};

function dialogExample({ ref, onClick }: Dialect, { phrase }: State): Example {
  const toggle = `toggle(${ref.element})`;
  return {
    imports: "{ toggle } from 'xyz-motion'",
    setUp: ref.setUp,
    onClick: toggle,
    markup: `<dialog ${ref.attribute} xyz="${phrase}">\n  <button ${onClick(toggle)}>Close</button>\n</dialog>`,
  };
}

function componentIn(dialect: Dialect, state: State): string {
  const example =
    state.scene === 'dialog'
      ? dialogExample(dialect, state)
      : { ...dialect.toggled(state), setUp: dialect.flag.setUp, onClick: dialect.flag.flip };
  return dialect.component(example, `<button ${dialect.onClick(example.onClick)}>Toggle</button>`);
}

const react = (state: State): string => componentIn(REACT, state);

const vue = (state: State): string => componentIn(VUE, state);

function svelte(state: State): string {
  // A Svelte transition has no `appear` mode, so those tokens play as `in`.
  const phrase = state.mode === 'appear' ? state.phrase.replace(/(^| )appear-/g, '$1in-') : state.phrase;
  return componentIn(SVELTE, { ...state, phrase });
}

function sass({ phrase, scene }: State): string {
  const { xyz, style } = toAttributes(phrase);
  const variables = Object.entries(style).map(([name, value]) => `\n  ${name}: ${value};`);
  return `@use 'xyz-motion/scss' as *;

@include xyz-core;

// Start it with the class xyz-in, xyz-out or xyz-appear, or with the runtime.
.${scene} {
  @include xyz-apply('${xyz}');${variables.join('')}
}`;
}

const WRITERS = { HTML: html, React: react, Vue: vue, Svelte: svelte, Sass: sass };

export type Language = keyof typeof WRITERS;

export const LANGUAGES = Object.keys(WRITERS) as Language[];

export const snippetFor = (language: Language, state: State): string =>
  WRITERS[language]({
    ...state,
    phrase: tokensIn(state.phrase)
      .map(({ text }) => text)
      .join(' '),
  });
