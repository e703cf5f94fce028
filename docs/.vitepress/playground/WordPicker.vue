<script setup lang="ts">
import { computed, ref } from 'vue';
import { atBreakpoint } from '../../../src/vocabulary/breakpoints.js';
import { MODES, POINTER_STATES, UTILITIES } from '../../../src/vocabulary/tables.generated.js';
import { hasForm, inMode, tokensOf } from '../../../src/vocabulary/token.js';
import type { Token } from '../../../src/vocabulary/types.js';
import ChoiceGroup from './ChoiceGroup.vue';
import { replaceWord, toggleUtility, tokensIn } from './phrase.js';

/** By the variable that a utility sets, so that a new one finds its own place. The last takes the rest. */
const HEADINGS: [string, RegExp][] = [
  ['Look', /^(opacity|blur|grayscale|clip)/],
  ['Move', /^translate/],
  ['Turn', /^(rotate|skew)/],
  ['Size', /^(scale|expand)/],
  ['Attention', /^(ease-duration|rhythm)/],
  ['Time', /^(duration|ease|delay|stagger|iterate|direction)/],
  ['More', /./],
];

const groups = HEADINGS.map(([heading]) => ({
  heading,
  utilities: Object.keys(UTILITIES).filter(
    (name) => HEADINGS.find(([, pattern]) => pattern.test(UTILITIES[name]!.variables[0]!))![0] === heading,
  ),
}));

const phrase = defineModel<string>({ required: true });
const target = ref('all');
const mode = computed(() => (target.value === 'all' ? undefined : target.value));
const tokens = computed(() => tokensIn(phrase.value));

const has = (utility: string): boolean =>
  tokens.value.some((token) => token.utility === utility && token.mode === mode.value && !token.breakpoint);

const levelsOf = ({ breakpoint, utility, mode, text }: Token): string[] => [
  ...new Set([...tokensOf(utility).map((token) => atBreakpoint(inMode(token, mode), breakpoint)), text]),
];

function setLevel(token: Token, { target }: Event): void {
  phrase.value = replaceWord(phrase.value, token.text, (target as HTMLSelectElement).value);
}
</script>

<template>
  <section class="panel words" aria-labelledby="words-title">
    <header>
      <h2 id="words-title">Words</h2>
      <ChoiceGroup v-model="target" label="Mode of the words" :choices="['all', ...MODES, ...POINTER_STATES]" />
    </header>
    <div v-for="{ heading, utilities } in groups" :key="heading" class="word-row" role="group" :aria-label="heading">
      <span aria-hidden="true">{{ heading }}</span>
      <div class="chips">
        <button
          v-for="utility in utilities"
          :key="utility"
          type="button"
          class="chip"
          :disabled="!hasForm(utility, mode)"
          :aria-pressed="has(utility)"
          @click="phrase = toggleUtility(phrase, utility, mode)"
        >
          {{ utility }}
        </button>
      </div>
    </div>
    <div v-if="tokens.some((token) => levelsOf(token)[1])" class="word-row levels" role="group" aria-label="Levels">
      <span aria-hidden="true">Levels</span>
      <div class="chips">
        <template v-for="(token, index) in tokens" :key="index">
          <select
            v-if="levelsOf(token)[1]"
            class="chip"
            :aria-label="`Level of ${atBreakpoint(inMode(token.utility, token.mode), token.breakpoint)}`"
            :value="token.text"
            @change="setLevel(token, $event)"
          >
            <option v-for="level in levelsOf(token)" :key="level">{{ level }}</option>
          </select>
        </template>
      </div>
    </div>
  </section>
</template>

<style>
.word-row {
  display: grid;
  grid-template-columns: 60px minmax(0, 1fr);
  gap: 8px;
  margin: 0 16px 12px;
}

.word-row > span {
  color: var(--vp-c-text-2);
  font-size: 12.5px;
  line-height: 30px;
}

.word-row .chip:disabled {
  cursor: not-allowed;
  opacity: 0.4;
}

.word-row.levels {
  padding-top: 12px;
  border-top: 1px solid var(--vp-c-divider);
}

.word-row select {
  max-width: 100%;
  height: 30px;
  padding-inline: 6px;
  color: inherit;
  appearance: auto;
  field-sizing: content;
}
</style>
