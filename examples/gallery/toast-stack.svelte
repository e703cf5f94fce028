<script>
  import 'xyz-motion/xyz.css';
  import { group } from 'xyz-motion/svelte';
  import './toast-stack.css';

  let toasts = $state([]);
  let lastId = 0;

  function dismiss(id) {
    toasts = toasts.filter((toast) => toast.id !== id);
  }

  function save() {
    const id = ++lastId;
    toasts.push({ id, message: `Version ${id} saved` });
    setTimeout(() => dismiss(id), 6000);
  }
</script>

<button class="button save" onclick={save}>Save</button>
<div class="toasts" role="log" use:group xyz="fade in-down-100% out-right-100% duration-3">
  {#each toasts as { id, message } (id)}
    <div class="card toast">
      <span>{message}</span>
      <button aria-label="Dismiss" onclick={() => dismiss(id)}>✕</button>
    </div>
  {/each}
</div>
