<script setup lang="ts">
import { computed, ref } from 'vue';
import ChoiceGroup from './ChoiceGroup.vue';
import { useCopy } from './copy.js';
import { LANGUAGES, snippetFor, type Language } from './snippets.js';
import type { State } from './state.js';

const props = defineProps<{ state: State }>();

const language = ref<Language>('HTML');
const code = computed(() => snippetFor(language.value, props.state));
/** Every second piece is a phrase. */
const pieces = computed(() => code.value.split(/((?<=xyz=")[^"]+|(?<=xyz-apply\(')[^']+)/));
const [copy, outcome] = useCopy();
</script>

<template>
  <section class="panel code" aria-label="Code">
    <header>
      <ChoiceGroup v-model="language" label="Language" :choices="LANGUAGES" />
      <span class="with-outcome">
        <span role="status">{{ outcome }}</span>
        <button type="button" class="quiet-button" @click="copy(code)">Copy code</button>
      </span>
    </header>
    <pre
      tabindex="0"
    ><code><component :is="index % 2 ? 'b' : 'span'" v-for="(piece, index) in pieces" :key="index">{{ piece }}</component></code></pre>
  </section>
</template>

<style>
.code pre {
  margin: 0;
  padding: 16px;
  overflow: auto;
  font-size: 13px;
  line-height: 1.65;
  background: var(--vp-code-block-bg);
  border-top: 1px solid var(--vp-c-divider);
  outline-offset: -2px !important;
}

.code b {
  color: var(--vp-c-brand-1);
}
</style>
