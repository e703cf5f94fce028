// The code for what the playground shows. Only tokens reach it, so there is nothing in a phrase to escape.
import { toAttributes, tokensIn } from './phrase.js';
import type { State } from './state.js';

const indent = (text: string, spaces: number): string => text.replace(/\n/g, `\n${' '.repeat(spaces)}`);

/** The box or the card, with `attributes` on its root. */
function single({ scene }: State, attributes: string, className = 'class'): string {
  if (scene == 'box') return `<div${attributes}>Hello</div>`;
  const part = (tag: string, text: string): string => `\n  <${tag} ${className}="xyz-nested">${text}</${tag}>`;
  return `<article${attributes}>${part('h2', 'Lisbon')}${part('p', 'Seven hills and a river.')}${part('button', 'Book')}\n</article>`;
}

function html(state: State): string {
  const { scene, mode, phrase } = state;
  if (scene == 'list') {
    return `<ul xyz="${phrase}">${['One', 'Two', 'Three'].map((text) => `\n  <li class="xyz-${mode}">${text}</li>`).join('')}\n</ul>`;
  }
  if (scene != 'dialog') return single(state, ` class="xyz-${mode}" xyz="${phrase}"`);
  return `<!-- With xyz.global.js. -->
<button data-xyz-toggle="#note">Toggle</button>
<dialog id="note" xyz="${phrase}">
  <button data-xyz-toggle="#note">Close</button>
</dialog>`;
}

const propsOf = ({ phrase, mode }: State): string => `xyz="${phrase}"${mode == 'appear' ? ' appear' : ''}`;

function react(state: State): string {
  const component = (imports: string, setUp: string, click: string, body: string): string => `${imports}

export default function Example() {
  ${setUp}
  return (
    <>
      <button onClick={() => ${click}}>Toggle</button>
      ${indent(body, 6)}
    </>
  );
}`;
  const imports = (hook: string, names: string, from: string): string =>
    `import { ${hook} } from 'react';\nimport 'xyz-motion/xyz.css';\nimport { ${names} } from '${from}';`;
  if (state.scene == 'dialog') {
    return component(
      imports('useRef', 'toggle', 'xyz-motion'),
      'const dialog = useRef(null);',
      'toggle(dialog.current)',
      `<dialog ref={dialog} xyz="${state.phrase}">\n  <button onClick={() => toggle(dialog.current)}>Close</button>\n</dialog>`,
    );
  }
  const [name, tag, child] =
    state.scene == 'list'
      ? ['XyzTransitionGroup', ' tag="ul"', "['One', 'Two', 'Three'].map((item) => <li key={item}>{item}</li>)"]
      : ['XyzTransition', '', `(\n  ${indent(single(state, '', 'className'), 2)}\n)`];
  return component(
    imports('useState', name, 'xyz-motion/react'),
    'const [isShown, setShown] = useState(true);',
    'setShown(!isShown)',
    `<${name}${tag} ${propsOf(state)}>\n  {isShown && ${indent(child, 2)}}\n</${name}>`,
  );
}

function vue(state: State): string {
  const component = (imports: string, setUp: string, click: string, body: string): string => `<script setup>
import { ref } from 'vue';
import 'xyz-motion/xyz.css';
import ${imports};

${setUp}
</script>

<template>
  <button @click="${click}">Toggle</button>
  ${indent(body, 2)}
</template>`;
  if (state.scene == 'dialog') {
    return component(
      "{ toggle } from 'xyz-motion'",
      'const dialog = ref();',
      'toggle(dialog)',
      `<dialog ref="dialog" xyz="${state.phrase}">\n  <button @click="toggle(dialog)">Close</button>\n</dialog>`,
    );
  }
  const [name, tag, child] =
    state.scene == 'list'
      ? [
          'XyzTransitionGroup',
          ' tag="ul"',
          `<li v-for="item in isShown ? ['One', 'Two', 'Three'] : []" :key="item">{{ item }}</li>`,
        ]
      : ['XyzTransition', '', single(state, ' v-if="isShown"')];
  return component(
    `{ ${name} } from 'xyz-motion/vue'`,
    'const isShown = ref(true);',
    'isShown = !isShown',
    `<${name}${tag} ${propsOf(state)}>\n  ${indent(child, 2)}\n</${name}>`,
  );
}

function svelte(state: State): string {
  const component = (imports: string, setUp: string, click: string, body: string): string => `<script>
  import 'xyz-motion/xyz.css';
  import ${imports};

  ${setUp}
</script>

<button onclick={() => ${click}}>Toggle</button>
${body}`;
  // A Svelte transition has no `appear` mode, so those tokens play as `in`.
  const phrase = state.mode == 'appear' ? state.phrase.replace(/(^| )appear-/g, '$1in-') : state.phrase;
  if (state.scene == 'dialog') {
    return component(
      "{ toggle } from 'xyz-motion'",
      'let dialog;',
      'toggle(dialog)',
      `<dialog bind:this={dialog} xyz="${phrase}">\n  <button onclick={() => toggle(dialog)}>Close</button>\n</dialog>`,
    );
  }
  return component(
    "{ xyz } from 'xyz-motion/svelte'",
    'let isShown = $state(true);',
    '(isShown = !isShown)',
    state.scene == 'list'
      ? `<ul xyz="${phrase}">\n  {#each isShown ? ['One', 'Two', 'Three'] : [] as item (item)}\n    <li transition:xyz>{item}</li>\n  {/each}\n</ul>`
      : `{#if isShown}\n  ${indent(single(state, ` transition:xyz xyz="${phrase}"`), 2)}\n{/if}`,
  );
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
