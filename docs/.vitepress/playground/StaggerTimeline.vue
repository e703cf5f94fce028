<script setup lang="ts">
import type { Track } from './player.js';

const props = defineProps<{ tracks: Track[]; time: number; length: number }>();

const share = (ms: number): string => `${(100 * ms) / props.length || 0}%`;
</script>

<template>
  <figure class="timeline">
    <figcaption>
      <span>Timeline</span><span>{{ Math.round(time) }} / {{ length }} ms</span>
    </figcaption>
    <div
      v-for="{ name, delay, end } in tracks"
      :key="name"
      class="track"
      role="img"
      :aria-label="`${name}: ${Math.round(delay)} to ${Math.round(end)} ms`"
    >
      <span>{{ name }}</span>
      <div>
        <i :style="{ left: share(delay), width: share(end - delay) }" />
        <b :style="{ left: share(time) }" />
      </div>
    </div>
  </figure>
</template>

<style>
.track {
  display: grid;
  grid-template-columns: 52px 1fr;
  color: var(--vp-c-text-2);
  font-size: 12px;
  line-height: 21px;
}

.track div {
  position: relative;
  overflow-x: clip;
}

.track i {
  position: absolute;
  inset-block: 6px;
  min-width: 2px;
  background: var(--vp-c-brand-1);
  border-radius: 5px;
}

.track b {
  position: absolute;
  inset-block: 0;
  width: 2px;
  background: var(--coral);
  translate: -100%;
}
</style>
