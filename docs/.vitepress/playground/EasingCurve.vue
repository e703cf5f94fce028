<script setup lang="ts">
import { computed } from 'vue';
import type { Track } from './player.js';

const props = defineProps<{ track: Track; time: number }>();

const STEPS = 100;

/** For each moment of a round, how far the element is from its away pose. The browser does the sums. */
const values = computed(() => {
  const { easing, direction } = props.track;
  const sampler = new Animation(new KeyframeEffect(null, null, { duration: STEPS, fill: 'both', easing, direction }));
  return Array.from({ length: STEPS + 1 }, (_, step) => {
    sampler.currentTime = step;
    return sampler.effect!.getComputedTiming().progress!;
  });
});

const heightOf = computed(() => {
  const [low, high] = [Math.min(0, ...values.value), Math.max(1, ...values.value)];
  return (value: number): number => 70 - (70 * (value - low)) / (high - low);
});

const points = computed(() =>
  values.value.map((value, step) => `${step},${heightOf.value(value).toFixed(2)}`).join(' '),
);

const step = computed(() => {
  const share = (props.time - props.track.delay) / props.track.duration || 0;
  return Math.round(STEPS * Math.min(1, Math.max(0, share)));
});
</script>

<template>
  <figure class="curve">
    <figcaption>Easing</figcaption>
    <svg viewBox="-4 -4 108 78" role="img" :aria-label="`The curve of ${track.easing}`">
      <line v-for="level in [0, 1]" :key="level" x2="100" :y1="heightOf(level)" :y2="heightOf(level)" />
      <polyline :points="points" />
      <circle :cx="step" :cy="heightOf(values[step]!)" r="3.2" />
    </svg>
  </figure>
</template>

<style>
.curve svg {
  max-height: 112px;
}

.curve line {
  stroke: var(--vp-c-text-3);
  stroke-width: 0.4;
  stroke-dasharray: 2;
}

.curve polyline {
  fill: none;
  stroke: var(--vp-c-brand-1);
  stroke-width: 1.8;
  stroke-linejoin: round;
}

.curve circle {
  fill: var(--coral);
}
</style>
