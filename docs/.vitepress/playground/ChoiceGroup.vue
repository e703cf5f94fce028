<script setup lang="ts" generic="Choice extends string">
import { useId } from 'vue';

defineProps<{ label: string; choices: readonly Choice[]; suffix?: string }>();
const chosen = defineModel<Choice>({ required: true });
const name = useId();
</script>

<template>
  <div class="choices" role="radiogroup" :aria-label="label">
    <label v-for="choice in choices" :key="choice">
      <input v-model="chosen" type="radio" :name="name" :value="choice" />
      <span>{{ choice }}{{ suffix }}</span>
    </label>
  </div>
</template>

<style>
.choices {
  display: inline-flex;
  padding: 3px;
  background: var(--vp-c-bg-soft);
  border: 1px solid var(--vp-c-divider);
  border-radius: 10px;
}

.choices label {
  position: relative;
}

.choices input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  cursor: pointer;
  opacity: 0;
}

.choices span {
  display: block;
  padding: 3px 9px;
  color: var(--vp-c-text-2);
  font-size: 13px;
  font-weight: 600;
  line-height: 22px;
  border-radius: 7px;
}

.choices :checked + span {
  color: #fff;
  background: var(--violet);
}

.choices :focus-visible + span {
  outline: 2px solid var(--vp-c-brand-1);
  outline-offset: 2px;
}
</style>
