<script setup lang="ts">
import { withBase } from 'vitepress';
import { computed, ref } from 'vue';
import LiveDemo from '../theme/LiveDemo.vue';
import { useFramework } from './framework.js';

const props = defineProps<{
  title: string;
  /** The path of each version's page, by framework. */
  previews: Record<string, string>;
  /** The highlighted files of each version, as HTML that the site's build has made. */
  code: Record<string, string>;
  cost: { css: number; js: number };
  playground?: string;
}>();

const framework = useFramework();
const isOpen = ref(false);
const versions = computed(() => Object.keys(props.previews));
const shown = computed(() => (versions.value.includes(framework.value) ? framework.value : 'HTML'));

const bytes = (count: number): string => `${count.toLocaleString('en')} bytes`;
const size = computed(() => {
  const { css, js } = props.cost;
  return `${bytes(css)} of CSS, ${js ? `${bytes(js)} of script` : 'no script'}`;
});
</script>

<template>
  <LiveDemo class="gallery-item" :path="previews[shown]!" :name="title" :fixed-height="340" :caption="size">
    <template #actions>
      <a v-if="playground" class="quiet-button" :href="withBase(`/playground.html${playground}`)">Playground</a>
    </template>
    <div v-if="versions.length > 1" class="chips gallery-versions" role="group" :aria-label="`Framework for ${title}`">
      <button
        v-for="version in versions"
        :key="version"
        type="button"
        class="chip"
        :aria-pressed="version === shown"
        @click="framework = version"
      >
        {{ version }}
      </button>
    </div>
    <details @toggle="isOpen = ($event.target as HTMLDetailsElement).open">
      <summary>Show the {{ shown }} code</summary>
      <div v-if="isOpen" v-html="code[shown]" />
    </details>
  </LiveDemo>
</template>

<style>
.vp-doc .gallery-item summary {
  margin: 0;
  padding: 10px 24px;
  font-size: 14px;
  font-weight: 600;
  cursor: pointer;
}

.vp-doc .gallery-item a.quiet-button {
  text-decoration: none;
}

.gallery-versions {
  padding: 12px 24px 0;
}

.vp-doc .gallery-file {
  margin: 0;
  padding: 6px 24px;
  color: var(--vp-c-text-2);
  font: 12.5px/20px var(--vp-font-family-mono);
  border-top: 1px solid var(--vp-c-divider);
}

.vp-doc .gallery-item pre {
  max-height: 480px;
  overflow-y: auto;
}
</style>
