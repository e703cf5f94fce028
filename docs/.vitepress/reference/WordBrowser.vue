<script setup lang="ts">
import { computed, ref } from 'vue';
import { DESCRIPTIONS } from '../../../src/vocabulary/descriptions.js';
import { useReducedMotion } from '../theme/reduced-motion.js';
import WordCard from './WordCard.vue';

const query = ref('');
const isReduced = useReducedMotion();
const isForced = ref(false);

const topics = computed(() => {
  const wanted = query.value.trim().toLowerCase();
  return Object.entries(DESCRIPTIONS)
    .map(([topic, words]) => ({
      topic,
      words: Object.entries(words).filter(([word, { text }]) =>
        `${word} ${text} ${topic}`.toLowerCase().includes(wanted),
      ),
    }))
    .filter(({ words }) => words.length > 0);
});
const count = computed(() => topics.value.flatMap(({ words }) => words).length);
</script>

<template>
  <div class="word-browser" :style="isForced ? '--xyz-motion: 1' : undefined">
    <div class="word-filter">
      <input
        v-model="query"
        type="search"
        aria-label="Filter the words"
        placeholder="Filter, such as “flip” or “left”"
      />
      <span role="status">{{ count }} {{ count === 1 ? 'word' : 'words' }}</span>
    </div>
    <button v-if="isReduced && !isForced" type="button" class="quiet-button" @click="isForced = true">
      Reduced motion is on. Play the previews anyway
    </button>
    <section v-for="{ topic, words } in topics" :key="topic">
      <h3>{{ topic }}</h3>
      <ul>
        <WordCard
          v-for="[word, { text, example }] in words"
          :key="word"
          :word="word"
          :text="text"
          :example="example ?? word"
        />
      </ul>
    </section>
  </div>
</template>

<style>
.word-filter {
  display: flex;
  gap: 12px;
  align-items: center;
  color: var(--vp-c-text-2);
  white-space: nowrap;
}

.word-filter input {
  flex: 1;
  min-width: 0;
  padding: 8px 12px;
  color: var(--vp-c-text-1);
  font-size: 16px;
  border: 1px solid var(--vp-c-text-3);
  border-radius: 10px;
}

.word-filter input:focus-visible {
  outline: 2px solid var(--vp-c-brand-1);
}

.vp-doc .word-browser ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
  gap: 10px;
  padding: 0;
  list-style: none;
}
</style>
