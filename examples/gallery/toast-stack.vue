<script setup>
import { ref } from 'vue';
import 'xyz-motion/xyz.css';
import { XyzTransitionGroup } from 'xyz-motion/vue';
import './toast-stack.css';

const toasts = ref([]);
let lastId = 0;

function dismiss(id) {
  toasts.value = toasts.value.filter((toast) => toast.id !== id);
}

function save() {
  const id = ++lastId;
  toasts.value.push({ id, message: `Version ${id} saved` });
  setTimeout(() => dismiss(id), 6000);
}
</script>

<template>
  <button class="button save" @click="save">Save</button>
  <XyzTransitionGroup class="toasts" role="log" xyz="fade in-down-100% out-right-100% duration-3">
    <div v-for="{ id, message } in toasts" :key="id" class="card toast">
      <span>{{ message }}</span>
      <button aria-label="Dismiss" @click="dismiss(id)">✕</button>
    </div>
  </XyzTransitionGroup>
</template>
