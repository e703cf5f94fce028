<script setup>
import { ref } from 'vue';
import 'xyz-motion/xyz.css';
import { XyzTransitionGroup } from 'xyz-motion/vue';
import './todo-list.css';

const tasks = ref([
  { id: 1, title: 'Book the train' },
  { id: 2, title: 'Pay the rent' },
]);
const title = ref('Water the plants');

function add() {
  tasks.value.unshift({ id: Date.now(), title: title.value });
  title.value = '';
}
</script>

<template>
  <section class="card todo">
    <form @submit.prevent="add">
      <input v-model="title" class="field" aria-label="New task" placeholder="New task" required />
      <button class="button">Add</button>
    </form>
    <XyzTransitionGroup tag="ul" xyz="fade in-up-2 out-right-5 duration-3">
      <li v-for="task in tasks" :key="task.id">
        <span>{{ task.title }}</span>
        <button class="button quiet" @click="tasks = tasks.filter((each) => each !== task)">Done</button>
      </li>
    </XyzTransitionGroup>
  </section>
</template>
