<script setup lang="ts">
import { useData, useRoute } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { defineAsyncComponent, watch } from 'vue';
import { enter } from 'xyz-motion';
import HomeHero from './HomeHero.vue';

const PlaygroundApp = defineAsyncComponent(() => import('../playground/PlaygroundApp.vue'));

const { page } = useData();
const route = useRoute();

// The text moves only a little, and only after a click: the first page is there at once.
watch(
  () => route.path,
  () => void enter('main.main', { xyz: 'fade down-1 duration-3 ease-out' }),
  { flush: 'post' },
);
</script>

<template>
  <DefaultTheme.Layout :class="`page-${page.relativePath.replace('.md', '')}`">
    <template #doc-before>
      <HomeHero v-if="page.relativePath === 'index.md'" />
      <PlaygroundApp v-if="page.relativePath === 'playground.md'" />
    </template>
  </DefaultTheme.Layout>
</template>
