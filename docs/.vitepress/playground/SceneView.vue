<script setup lang="ts">
import { computed, useAttrs, type StyleValue } from 'vue';
import type { Scene } from './state.js';

/** With no `active` class, it is the outline of where things come to rest. */
const props = defineProps<{ scene: Scene; active?: string; xyz?: string }>();
const attributes = useAttrs();

/** Each thing that moves has the phrase itself, as hover and anchor words are not inherited. */
const mover = computed(() => ({ class: props.active, xyz: props.xyz, style: attributes.style as StyleValue }));

const STOPS = ['Lisbon', 'Porto', 'Vigo', 'Bilbao', 'Nantes'];
const SIDES = ['top', 'bottom'];
</script>

<template>
  <div class="scene" :class="{ 'is-outline': !active }" :xyz="xyz" aria-hidden="true">
    <div v-if="scene === 'box'" class="scene-box tile" v-bind="mover" data-name="box">xyz</div>

    <ul v-else-if="scene === 'list'" class="scene-list">
      <li v-for="stop in STOPS" :key="stop" class="tile" v-bind="mover" :data-name="stop">{{ stop }}</li>
    </ul>

    <article v-else-if="scene === 'card'" class="scene-card" v-bind="mover" data-name="card">
      <div class="xyz-nested scene-picture" data-name="picture" />
      <b class="xyz-nested" data-name="title">Lisbon</b>
      <span class="xyz-nested" data-name="text">Seven hills and a river.</span>
      <span class="xyz-nested scene-button" data-name="button">Book</span>
    </article>

    <div v-else-if="scene === 'menu'" class="scene-anchors">
      <div v-for="side in SIDES" :key="side" class="scene-anchor">
        <span class="scene-button">Stops</span>
        <ul class="scene-card scene-menu" v-bind="mover" :data-side="side" :data-name="side">
          <li v-for="stop in STOPS.slice(0, 3)" :key="stop">{{ stop }}</li>
        </ul>
      </div>
    </div>

    <template v-else>
      <div v-if="active" class="scene-backdrop" :class="active" data-name="backdrop" />
      <dialog open class="scene-card" v-bind="mover" data-name="dialog">
        <b>Leave this page?</b>
        <span>Your draft is saved, and will be here when you are back.</span>
        <span class="scene-button">Leave</span>
      </dialog>
    </template>
  </div>
</template>

<style>
.scene {
  position: absolute;
  inset: 0;
  display: grid;
  place-content: center;
}

.scene-box {
  width: 128px;
  font-size: 30px;
  font-weight: 800;
  line-height: 128px;
  text-align: center;
  border-radius: 32px;
}

.scene-list {
  width: 220px;
  height: 232px;
}

.scene-list li {
  margin-bottom: 8px;
  padding: 8px 16px;
  font-weight: 600;
  border-radius: 12px;
}

.scene-card {
  position: relative;
  display: grid;
  gap: 6px;
  width: 260px;
  margin: 0;
  padding: 16px;
  color: var(--vp-c-text-2);
  font-size: 14px;
  line-height: 20px;
  background: var(--vp-c-bg-elv);
  border: 0;
  border-radius: 18px;
  box-shadow:
    0 0 0 1px var(--vp-c-divider),
    var(--lift);
}

.scene-card b {
  color: var(--vp-c-text-1);
  font-size: 18px;
  line-height: 24px;
}

.scene-picture {
  height: 104px;
  margin-bottom: 6px;
  background:
    radial-gradient(circle at 72% 38%, var(--gold) 20px, transparent 21px),
    radial-gradient(70% 70% at 22% 112%, var(--violet) 99%, transparent), var(--coral);
  border-radius: 10px;
}

.scene-button {
  margin-top: 6px;
  padding: 8px;
  color: #fff;
  font-weight: 600;
  text-align: center;
  background: var(--violet);
  border-radius: 10px;
}

.scene-anchors {
  display: flex;
  gap: 24px;
}

.scene-anchor {
  position: relative;
  display: grid;
  width: 120px;
}

.scene-anchor .scene-button {
  margin: 0;
}

.scene-menu {
  position: absolute;
  top: calc(100% + 8px);
  width: 100%;
  padding: 10px 14px;
  border-radius: 12px;
}

.scene-menu[data-side='top'] {
  inset: auto auto calc(100% + 8px);
}

/* As a real backdrop does, it takes the dialog's timing and only fades. */
.scene .scene-backdrop {
  position: absolute;
  inset: 0;
  background: rgb(20 16 60 / 30%);
  animation-name: scene-backdrop;
}

@keyframes scene-backdrop {
  from {
    opacity: 0;
  }
}

.scene.is-outline :is(.tile, .scene-card) {
  color: transparent;
  background: none;
  outline: 1px dashed color-mix(in srgb, var(--vp-c-text-3) 55%, transparent);
  outline-offset: -2px;
  box-shadow: none;
}

.scene.is-outline .scene-card * {
  visibility: hidden;
}
</style>
