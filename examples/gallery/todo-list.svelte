<script>
  import 'xyz-motion/xyz.css';
  import { group } from 'xyz-motion/svelte';
  import './todo-list.css';

  let tasks = $state([
    { id: 1, title: 'Book the train' },
    { id: 2, title: 'Pay the rent' },
  ]);
  let title = $state('Water the plants');

  function add(event) {
    event.preventDefault();
    tasks.unshift({ id: Date.now(), title });
    title = '';
  }
</script>

<section class="card todo">
  <form onsubmit={add}>
    <input bind:value={title} class="field" aria-label="New task" placeholder="New task" required />
    <button class="button">Add</button>
  </form>
  <ul use:group xyz="fade in-up-2 out-right-5 duration-3">
    {#each tasks as task (task.id)}
      <li>
        <span>{task.title}</span>
        <button class="button quiet" onclick={() => (tasks = tasks.filter((each) => each !== task))}>Done</button>
      </li>
    {/each}
  </ul>
</section>
