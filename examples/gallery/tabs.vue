<script setup>
import { ref } from 'vue';
import 'xyz-motion/xyz.css';
import 'xyz-motion/parts/shared';
import { XyzTransition } from 'xyz-motion/vue';
import './tabs.css';

const PANELS = {
  Overview: 'Twelve tasks are open, and three are due today.',
  Activity:
    'The launch plan was edited this morning. Two files were added yesterday, and one comment is waiting for your answer.',
  Settings: 'Only members can see this project.',
};
const NAMES = Object.keys(PANELS);
const current = ref(NAMES[0]);

function onKeyDown(event) {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!step) return;
  const name = NAMES.at((NAMES.indexOf(current.value) + step) % NAMES.length);
  current.value = name;
  document.getElementById(`${name}-tab`).focus();
}
</script>

<template>
  <div class="card tabs" xyz="fade duration-3 out-duration-1">
    <div role="tablist" aria-label="Project">
      <button
        v-for="name in NAMES"
        :id="`${name}-tab`"
        :key="name"
        role="tab"
        :aria-selected="name === current"
        :tabindex="name === current ? 0 : -1"
        @click="current = name"
        @keydown="onKeyDown"
      >
        {{ name }}
        <span v-if="name === current" class="underline" data-xyz-shared="tab" />
      </button>
    </div>
    <div>
      <XyzTransition mode="cross">
        <div :key="current" role="tabpanel" :aria-labelledby="`${current}-tab`">{{ PANELS[current] }}</div>
      </XyzTransition>
    </div>
  </div>
</template>
