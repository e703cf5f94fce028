<script setup lang="ts">
import { withBase } from 'vitepress';
import { computed, ref } from 'vue';
import { useReducedMotion } from './reduced-motion.js';

const WORDS = ['fade', 'small', 'up-100%', 'rotate-left', 'flip-up', 'blur', 'stagger-0.5', 'ease-spring-wobbly'];

const chosen = ref(new Set(['fade', 'small', 'rotate-left', 'stagger-0.5', 'ease-spring-wobbly']));
const words = computed(() => WORDS.filter((word) => chosen.value.has(word)));
const phrase = computed(() => words.value.join(' '));
const isReduced = useReducedMotion();
const isForced = ref(false);

function toggle(word: string): void {
  if (!chosen.value.delete(word)) chosen.value.add(word);
}
</script>

<template>
  <section class="hero" aria-labelledby="hero-title">
    <div class="xyz-appear" xyz="">
      <h1 id="hero-title" class="xyz-nested" xyz="fade down-2 ease-out">Say it, and <em>it moves.</em></h1>
      <p class="xyz-nested" xyz="fade down-2 delay-1 ease-out">
        xyz-motion is a CSS animation toolkit. Describe an animation with a few words in your HTML, and use the same
        words for scroll effects, lists, dialogs, React, Vue, Svelte and page transitions.
      </p>
      <div class="xyz-nested hero-actions" xyz="fade down-2 delay-2 ease-out">
        <a class="pill is-main" href="#get-started">Get started</a>
        <a class="pill" :href="withBase('/gallery.html')">See the gallery</a>
      </div>
    </div>

    <div class="hero-toy">
      <div :key="phrase + isForced" class="hero-tiles dotted" :xyz="phrase" :style="isForced ? '--xyz-motion: 1' : ''">
        <i v-for="tile in 12" :key="tile" class="xyz-in tile" />
      </div>
      <code
        >&lt;div xyz="<b v-for="(word, index) in words" :key="word">{{ words[index + 1] ? `${word} ` : word }}</b
        >"&gt;</code
      >
      <div class="chips" role="group" aria-label="Words to try">
        <button
          v-for="word in WORDS"
          :key="word"
          type="button"
          class="chip"
          :aria-pressed="chosen.has(word)"
          @click="toggle(word)"
        >
          {{ word }}
        </button>
        <button v-if="isReduced && !isForced" type="button" class="quiet-button" @click="isForced = true">
          Reduced motion is on: play anyway
        </button>
      </div>
    </div>
  </section>
</template>

<style>
.hero {
  display: grid;
  gap: 40px;
  align-items: center;
  padding: 16px 0 56px;
}

.hero h1 {
  font-size: clamp(44px, 6vw, 76px);
  font-weight: 800;
  line-height: 1.02;
  letter-spacing: -0.03em;
}

.hero em {
  display: block;
  color: var(--vp-c-brand-1);
  font-style: normal;
}

.hero p {
  max-width: 30em;
  margin: 24px 0 32px;
  color: var(--vp-c-text-2);
  font-size: 19px;
  line-height: 1.5;
}

.hero-actions {
  display: flex;
  flex-wrap: wrap;
  gap: 12px;
}

.hero-toy {
  min-width: 0;
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 20px;
  box-shadow: var(--lift);
}

.hero-tiles {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 64px));
  gap: 14px;
  justify-content: center;
  padding: 40px 24px;
  overflow: hidden;
}

.hero-tiles .tile {
  aspect-ratio: 1;
  border-radius: 28%;
}

.hero-toy code {
  display: block;
  min-height: 68px;
  padding: 16px 20px 8px;
  color: var(--vp-c-text-2);
  font-size: 13.5px;
  line-height: 22px;
  border-top: 1px solid var(--vp-c-divider);
}

.hero-toy b {
  display: inline-block;
  white-space: pre;
  color: var(--vp-c-brand-1);
}

.hero-toy .chips {
  padding: 0 20px 20px;
}

@media (width >= 900px) {
  .hero {
    grid-template-columns: 1.1fr 1fr;
    padding: 48px 0 88px;
  }
}
</style>
