<script setup lang="ts">
import { onMounted, onUnmounted, ref, watch } from 'vue';
import CodePanel from './CodePanel.vue';
import { useCopy } from './copy.js';
import { fromQuery, toQuery } from './link.js';
import PhraseInput from './PhraseInput.vue';
import { RECIPES } from './recipes.js';
import StagePanel from './StagePanel.vue';
import { FIRST_STATE, type Scene } from './state.js';
import WordPicker from './WordPicker.vue';

const state = ref({ ...FIRST_STATE });
const linkMessage = ref<string>();
const stage = ref<InstanceType<typeof StagePanel>>();
const [copy, outcome] = useCopy();
let timer: number | undefined;

onMounted(() => {
  const path = location.pathname;
  [state.value, linkMessage.value] = fromQuery(location.search);
  // Safari refuses more than a hundred history changes in ten seconds, which a held key would reach.
  watch(
    () => toQuery(state.value),
    (query) => {
      clearTimeout(timer);
      timer = window.setTimeout(
        () => location.pathname === path && history.replaceState(history.state, '', query),
        150,
      );
    },
  );
});
onUnmounted(() => clearTimeout(timer));

const copyLink = (): Promise<void> => copy(new URL(toQuery(state.value), location.href).href);

function useRecipe(scene: Scene, phrase: string): void {
  if (state.value.scene === scene && state.value.phrase === phrase) stage.value!.load();
  Object.assign(state.value, { scene, phrase });
}
</script>

<template>
  <section class="playground" aria-labelledby="playground-title">
    <header>
      <h1 id="playground-title">Playground</h1>
      <span class="with-outcome">
        <span role="status">{{ outcome }}</span>
        <button type="button" class="quiet-button" @click="copyLink">Copy link</button>
      </span>
    </header>
    <p v-if="linkMessage" class="notice" role="alert">
      <span>{{ linkMessage }}</span>
      <button type="button" class="quiet-button" @click="linkMessage = undefined">Dismiss</button>
    </p>
    <PhraseInput v-model="state.phrase" />

    <div class="workbench">
      <StagePanel ref="stage" v-model="state" />
      <div class="tools">
        <section class="panel recipes" aria-labelledby="recipes-title">
          <header><h2 id="recipes-title">Recipes</h2></header>
          <div class="chips">
            <button
              v-for="[name, scene, phrase] in RECIPES"
              :key="name"
              type="button"
              class="chip"
              :aria-pressed="state.phrase === phrase"
              @click="useRecipe(scene, phrase)"
            >
              {{ name }}
            </button>
          </div>
        </section>
        <WordPicker v-model="state.phrase" />
      </div>
      <CodePanel :state="state" />
    </div>
  </section>
</template>

<style>
.playground,
.workbench,
.tools {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 16px;
  align-items: start;
}

.playground {
  margin: -16px 0 64px;
}

.playground h1 {
  font-size: 28px;
  font-weight: 800;
  line-height: 36px;
  letter-spacing: -0.035em;
}

.playground h2 {
  font-size: 15px;
  font-weight: 700;
}

.playground header {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  align-items: center;
  justify-content: space-between;
}

.panel {
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 16px;
}

.panel > header {
  padding: 12px 16px;
}

.with-outcome {
  color: var(--vp-c-text-2);
  font-size: 13px;
}

.notice {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  min-height: 40px;
  padding: 5px 6px 5px 14px;
  font-size: 14px;
  line-height: 20px;
  overflow-wrap: anywhere;
  background: rgb(255 193 69 / 18%);
  border-radius: 10px;
}

.recipes .chips {
  padding: 0 16px 16px;
}

.recipes .chip {
  font-family: inherit;
  font-size: 13px;
  border-radius: 16px;
}

@media (width >= 1000px) {
  .workbench {
    grid-template: auto 1fr / minmax(0, 1.15fr) minmax(0, 1fr);
  }

  .tools {
    grid-area: 1 / 2 / span 2;
  }
}
</style>
