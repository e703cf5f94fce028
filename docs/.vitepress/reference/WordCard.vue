<script setup lang="ts">
import { withBase } from 'vitepress';
import { computed, ref } from 'vue';
import { toQuery } from '../playground/link.js';

const props = defineProps<{ word: string; text: string; example: string }>();

/** A new key makes new tiles, which play from the start. */
const run = ref(0);
const isRow = computed(() => props.word.startsWith('stagger'));
const link = computed(() => {
  const query = toQuery({ phrase: props.example, scene: isRow.value ? 'list' : 'box', mode: 'in', speed: '1' });
  return withBase(`/playground.html${query}`);
});
</script>

<template>
  <li class="word-card" @pointerenter="run++">
    <button type="button" class="dotted" :aria-label="`Play ${word}`" :xyz="example" @focus="run++" @click="run++">
      <i v-for="tile in isRow ? 5 : 1" :key="`${run} ${tile}`" class="tile" :class="{ 'xyz-in': run > 0 }" />
    </button>
    <p>
      <a :href="link" :title="`Open ${example} in the playground`"
        ><code>{{ word }}</code></a
      >
      {{ text }}
    </p>
  </li>
</template>

<style>
.vp-doc li.word-card {
  display: flex;
  margin: 0;
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 12px;
}

.word-card button {
  display: flex;
  flex: none;
  gap: 3px;
  align-items: center;
  justify-content: center;
  width: 104px;
  min-height: 96px;
  overflow: hidden;
}

.word-card button:focus-visible {
  outline: 2px solid var(--vp-c-brand-1);
  outline-offset: -2px;
}

.word-card .tile {
  width: 14px;
  height: 14px;
  border-radius: 28%;
}

.word-card .tile:only-child {
  width: 40px;
  height: 40px;
  background: linear-gradient(135deg, var(--coral), var(--violet) 60%);
}

.vp-doc .word-card p {
  margin: 0;
  padding: 10px 12px;
  font-size: 14px;
  line-height: 1.4;
}

.vp-doc .word-card a {
  display: block;
  width: fit-content;
  margin-bottom: 6px;
  text-decoration: none;
}
</style>
