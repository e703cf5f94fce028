<script setup lang="ts">
import { computed, onMounted, ref, watch } from 'vue';
import type { Mode } from 'xyz-motion';
import { MODES } from '../../../src/vocabulary/tables.generated.js';
import { useReducedMotion } from '../theme/reduced-motion.js';
import ChoiceGroup from './ChoiceGroup.vue';
import EasingCurve from './EasingCurve.vue';
import { extraRulesFor, toAttributes } from './phrase.js';
import { usePlayer } from './player.js';
import SceneView from './SceneView.vue';
import StaggerTimeline from './StaggerTimeline.vue';
import { SCENES, SPEEDS, type State } from './state.js';

const state = defineModel<State>({ required: true });

const stage = ref<HTMLElement>();
const player = usePlayer();
const isReduced = useReducedMotion();
const isAllowed = ref(false);
const attributes = computed(() => toAttributes(state.value.phrase));
/** It changes with what is shown, and not with half a word. */
const take = computed(() => JSON.stringify([attributes.value, state.value.scene, state.value.mode]));

function play(): void {
  isAllowed.value = true;
  player.play(+state.value.speed);
}

function replay(): void {
  player.seek(0);
  play();
}

function load(): void {
  player.load(stage.value!);
  if (!isReduced.value || isAllowed.value) player.play(+state.value.speed);
}

onMounted(load);
watch(take, load, { flush: 'post' });
watch(
  () => state.value.speed,
  () => (player.isPlaying || !isReduced.value || isAllowed.value) && play(),
);

defineExpose({ load });
</script>

<template>
  <section class="panel preview" aria-label="Preview">
    <header>
      <ChoiceGroup v-model="state.scene" label="Scene" :choices="SCENES" />
      <ChoiceGroup v-model="state.mode" label="Mode" :choices="MODES as Mode[]" />
    </header>
    <p v-if="isReduced && !isAllowed" class="notice">
      <span>Your system asks for reduced motion, so nothing plays by itself.</span>
      <button type="button" class="quiet-button" @click="replay">Play anyway</button>
    </p>
    <div ref="stage" class="stage dotted">
      <component :is="'style'" :textContent.prop="extraRulesFor(attributes.xyz)" />
      <SceneView :scene="state.scene" />
      <SceneView :key="take" :scene="state.scene" :active="`xyz-${state.mode}`" v-bind="attributes" />
    </div>
    <div class="transport">
      <button type="button" class="pill is-main" @click="player.isPlaying ? player.seek(player.time) : play()">
        {{ player.isPlaying ? 'Pause' : 'Play' }}
      </button>
      <button type="button" class="quiet-button" @click="replay">Replay</button>
      <input
        type="range"
        aria-label="Time"
        :aria-valuetext="`${Math.round(player.time)} of ${player.length} ms`"
        min="0"
        :max="player.length"
        step="10"
        :value="player.time"
        @input="player.seek(($event.target as HTMLInputElement).valueAsNumber)"
      />
      <ChoiceGroup v-model="state.speed" label="Speed" :choices="SPEEDS" suffix="×" />
    </div>
    <div class="charts">
      <EasingCurve v-if="player.tracks[0]" :track="player.tracks[0]" :time="player.time" />
      <StaggerTimeline :tracks="player.tracks" :time="player.time" :length="player.length" />
    </div>
  </section>
</template>

<style>
.stage {
  /* The player decides about reduced motion, and needs the real times to draw and to scrub. */
  --xyz-motion: 1;

  position: relative;
  height: 320px;
  overflow: hidden;
  border-block: 1px solid var(--vp-c-divider);
}

.preview > .notice {
  margin: 0 16px 12px;
}

.transport {
  display: flex;
  flex-wrap: wrap;
  gap: 10px;
  align-items: center;
  padding: 12px 16px;
}

.transport .pill {
  width: 72px;
  padding: 3px 0;
  font-size: 13px;
}

.transport > input {
  flex: 1 1 110px;
  min-width: 0;
  height: 28px;
  accent-color: var(--violet);
}

.charts {
  display: grid;
  grid-template-columns: minmax(110px, 1fr) 2.6fr;
  gap: 20px;
  min-height: 166px;
  padding: 12px 16px 16px;
  border-top: 1px solid var(--vp-c-divider);
}

.charts figure {
  min-width: 0;
}

.charts figcaption {
  display: flex;
  justify-content: space-between;
  margin-bottom: 6px;
  color: var(--vp-c-text-2);
  font-size: 12.5px;
  font-variant-numeric: tabular-nums;
}

/* In one column, the stage stays in view while the words below it are picked. */
@media (width < 1000px) {
  .preview {
    display: contents;
  }

  .preview > :is(header, .notice, .transport, .charts) {
    margin: 0;
    padding-inline: 0;
    border: 0;
  }

  .preview > :is(header, .transport, .charts) {
    padding-block: 0;
  }

  .preview > .notice {
    padding-inline: 14px 6px;
  }

  .preview .choices span {
    padding-inline: 7px;
  }

  .stage {
    z-index: 2;
    height: 216px;
    border: 1px solid var(--vp-c-divider);
    border-radius: 16px;
  }

  .stage .scene {
    zoom: 0.7;
  }

  .charts {
    min-height: 138px;
  }
}

@media (width < 1000px) and (height >= 560px) {
  .stage {
    position: sticky;
    top: calc(var(--nav-height, 0px) + 8px);
    box-shadow: 0 -8px 0 6px var(--vp-c-bg);
  }

  .workbench :is(button, input, select) {
    scroll-margin-top: 300px;
  }
}

@media (width >= 960px) {
  .stage {
    --nav-height: var(--vp-nav-height);
  }
}
</style>
