<script setup>
import { ref } from 'vue';
import 'xyz-motion/xyz.css';
import { enter } from 'xyz-motion';
import './modal.css';

const dialog = ref();
</script>

<template>
  <button class="button" @click="enter(dialog)">Delete project</button>
  <dialog ref="dialog" class="card modal" aria-labelledby="confirm-title" xyz="fade small-3 down-2 duration-3 ease-out">
    <h2 id="confirm-title">Delete this project?</h2>
    <p>Its 24 files will be deleted too. You cannot undo this.</p>
    <form method="dialog">
      <button class="button quiet" value="cancel">Cancel</button>
      <button class="button" value="delete">Delete</button>
    </form>
  </dialog>
</template>
