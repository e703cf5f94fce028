<script setup lang="ts">
import { withBase } from 'vitepress';
import { onMounted, onUnmounted, ref } from 'vue';
import { useReducedMotion } from './reduced-motion.js';

/** With a `fixedHeight`, the page scrolls inside the frame. Without one, the frame grows with the page. */
const props = defineProps<{ path: string; name: string; fixedHeight?: number; caption?: string }>();

const isReduced = useReducedMotion();
const stage = ref<HTMLElement>();
/** 0 until it is scrolled into view, so that no demo plays unseen. */
const run = ref(0);
const isForced = ref(false);
const height = ref(props.fixedHeight ?? 200);
let arrival: IntersectionObserver | undefined;
let growth: ResizeObserver | undefined;

onMounted(() => {
  arrival = new IntersectionObserver(([entry]) => entry!.isIntersecting && (run.value ||= 1), { threshold: 0.4 });
  arrival.observe(stage.value!);
});
onUnmounted(() => [arrival, growth].forEach((observer) => observer?.disconnect()));

function fitToContent({ target }: Event): void {
  if (props.fixedHeight) return;
  const { body } = (target as HTMLIFrameElement).contentDocument!;
  growth?.disconnect();
  // It never shrinks, or the text below would jump with each toggle.
  growth = new ResizeObserver(() =>
    requestAnimationFrame(() => (height.value = Math.max(height.value, body.offsetHeight))),
  );
  growth.observe(body);
}

function replay(): void {
  isForced.value = isReduced.value;
  run.value++;
}
</script>

<template>
  <div class="live-demo">
    <div ref="stage" class="live-demo-stage dotted" :style="{ height: `${height}px` }">
      <iframe
        v-if="run"
        :key="run + path"
        :src="withBase(path)"
        :title="`Live demo: ${name}`"
        :scrolling="fixedHeight ? 'auto' : 'no'"
        :data-moves="isForced || undefined"
        @load="fitToContent"
      />
    </div>
    <div class="live-demo-bar">
      <span>{{
        isReduced && !isForced ? 'Not animated, because your system asks for reduced motion' : (caption ?? 'Live demo')
      }}</span>
      <slot name="actions" />
      <button type="button" class="quiet-button" @click="replay">
        {{ isReduced && !isForced ? 'Play anyway' : 'Replay' }}
      </button>
    </div>
    <slot />
  </div>
</template>

<style>
.live-demo {
  margin: 20px 0;
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 14px;
}

.live-demo iframe {
  width: 100%;
  height: 100%;
  border: 0;
}

.live-demo-bar {
  display: flex;
  align-items: center;
  padding: 6px 8px 6px 24px;
  color: var(--vp-c-text-2);
  font-size: 13px;
  line-height: 1.3;
  border-block: 1px solid var(--vp-c-divider);
}

.live-demo-bar > span {
  flex: 1;
}

.vp-doc .live-demo div[class*='language-'] {
  margin: 0;
  border-radius: 0;
}
</style>
