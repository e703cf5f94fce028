<script setup>
import { onMounted, ref } from 'vue';
import 'xyz-motion/xyz.css';
import { XyzTransition } from 'xyz-motion/vue';
import './skeleton.css';

// Replace this with your own request.
const loadForecast = () =>
  new Promise((resolve) =>
    setTimeout(resolve, 1500, 'Sunny until the evening, with a light wind from the sea and a high of 21 degrees.'),
  );

const text = ref();
onMounted(async () => (text.value = await loadForecast()));
</script>

<template>
  <section class="card forecast" aria-live="polite">
    <XyzTransition mode="cross" xyz="fade duration-4">
      <article v-if="text">
        <h2>Today</h2>
        <p>{{ text }}</p>
      </article>
      <div v-else role="img" aria-label="Loading">
        <div v-for="bone in 2" :key="bone" class="bone xyz-in" xyz="fade-50% ease-pulse iterate-infinite duration-15" />
      </div>
    </XyzTransition>
  </section>
</template>
