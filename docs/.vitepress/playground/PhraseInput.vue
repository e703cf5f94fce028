<script setup lang="ts">
import { computed, nextTick, ref } from 'vue';
import { completionsFor, remarksOn, replaceWord, type Remark } from './phrase.js';
import { LONGEST_PHRASE } from './state.js';

const phrase = defineModel<string>({ required: true });

const input = ref<HTMLTextAreaElement>();
/** Where the word that is being typed starts and ends. */
const typing = ref<{ start: number; end: number }>();
const active = ref(-1);

const typed = computed(() => typing.value && phrase.value.slice(typing.value.start, typing.value.end));
const completions = computed(() => (typed.value ? completionsFor(typed.value) : []));
// Half a word is no typo while there is a way to finish it.
const remarks = computed(() =>
  remarksOn(phrase.value).filter(({ word }) => word !== typed.value || completions.value.length === 0),
);

function onInput(): void {
  const { value, selectionStart } = input.value!;
  const caret = selectionStart ?? value.length;
  phrase.value = value.replace(/\n/g, ' ');
  typing.value = { start: value.slice(0, caret).search(/\S*$/), end: caret + value.slice(caret).search(/\s|$/) };
  active.value = -1;
}

async function move(step: number): Promise<void> {
  const count = completions.value.length;
  if (!count) return;
  active.value = (Math.max(active.value, step < 0 ? 0 : -1) + step + count) % count;
  await nextTick();
  document.getElementById(`completion-${active.value}`)?.scrollIntoView({ block: 'nearest' });
}

async function accept(token?: string): Promise<void> {
  const range = typing.value;
  typing.value = undefined;
  if (!token || !range) return;
  const head = `${phrase.value.slice(0, range.start)}${token} `;
  phrase.value = (head + phrase.value.slice(range.end).trimStart()).slice(0, LONGEST_PHRASE);
  await nextTick();
  input.value!.setSelectionRange(head.length, head.length);
}

function applyMend({ word, mend }: Remark): void {
  phrase.value = replaceWord(phrase.value, word, mend!);
  input.value!.focus();
}
</script>

<template>
  <div class="phrase">
    <div class="phrase-field">
      <span aria-hidden="true">xyz=</span>
      <div class="phrase-text" :data-phrase="phrase">
        <textarea
          ref="input"
          rows="1"
          :value="phrase"
          role="combobox"
          aria-label="Phrase"
          aria-autocomplete="list"
          aria-controls="completions"
          aria-describedby="remarks"
          :aria-expanded="completions.length > 0"
          :aria-activedescendant="completions[active] && `completion-${active}`"
          :maxlength="LONGEST_PHRASE"
          placeholder="type a word, such as fade"
          autocapitalize="off"
          autocomplete="off"
          spellcheck="false"
          @input="onInput"
          @keydown.down.prevent="move(1)"
          @keydown.up.prevent="move(-1)"
          @keydown.enter.prevent="accept(completions[active])"
          @keydown.esc="accept()"
          @blur="accept()"
        />
      </div>
      <ul v-show="completions.length > 0" id="completions" role="listbox" aria-label="Completions" tabindex="-1">
        <li
          v-for="(token, index) in completions"
          :id="`completion-${index}`"
          :key="token"
          role="option"
          :aria-selected="index === active"
          @mousedown.prevent="accept(token)"
        >
          {{ token }}
        </li>
      </ul>
    </div>
    <div id="remarks" role="status">
      <p v-for="remark in remarks" :key="remark.message" class="notice xyz-in" xyz="fade duration-2">
        <span>{{ remark.message[0]!.toUpperCase() + remark.message.slice(1) }}</span>
        <button v-if="remark.mend !== undefined" type="button" class="quiet-button" @click="applyMend(remark)">
          {{ remark.mend ? `Use ${remark.mend}` : `Remove ${remark.word}` }}
        </button>
      </p>
    </div>
  </div>
</template>

<style>
.phrase-field {
  position: relative;
  display: flex;
  gap: 6px;
  align-items: center;
  padding-left: 16px;
  font: 500 16px/24px var(--vp-font-family-mono);
  border: 1px solid var(--vp-c-text-3);
  border-radius: 14px;
}

.phrase-field:focus-within {
  border-color: var(--vp-c-brand-1);
  outline: 1px solid var(--vp-c-brand-1);
}

.phrase-field > span {
  color: var(--vp-c-text-2);
}

.phrase-text {
  display: grid;
  flex: 1;
  min-width: 0;
}

/* An unseen copy of the phrase lies under the field, and makes it as tall as its lines. */
.phrase-text::after {
  visibility: hidden;
  content: attr(data-phrase) ' ';
}

.phrase-text::after,
.playground .phrase-text textarea {
  grid-area: 1 / 1;
  min-width: 0;
  padding: 14px 16px 14px 0;
  overflow: hidden;
  color: var(--vp-c-brand-1);
  font: inherit;
  font-weight: 700;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
  background: none;
  outline: 0 !important;
  resize: none;
}

.phrase-field ul {
  position: absolute;
  top: calc(100% + 6px);
  left: 0;
  z-index: 5;
  width: min(100%, 360px);
  max-height: 260px;
  padding: 6px;
  overflow: auto;
  font-size: 14px;
  background: var(--vp-c-bg-elv);
  border: 1px solid var(--vp-c-divider);
  border-radius: 12px;
  box-shadow: var(--lift);
}

.phrase-field li {
  padding: 4px 10px;
  border-radius: 7px;
  cursor: pointer;
}

.phrase-field li:hover {
  background: var(--vp-c-brand-soft);
}

.phrase-field li[aria-selected='true'] {
  color: #fff;
  background: var(--violet);
}

.phrase .notice {
  margin-top: 8px;
}

@media (width < 500px) {
  .phrase-field > span {
    display: none;
  }
}
</style>
