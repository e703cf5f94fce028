<script>
  import 'xyz-motion/xyz.css';
  import { group } from 'xyz-motion/svelte';
  import './skeleton.css';

  // Replace this with your own request.
  const forecast = new Promise((resolve) =>
    setTimeout(resolve, 1500, 'Sunny until the evening, with a light wind from the sea and a high of 21 degrees.'),
  );
</script>

<section class="card forecast" aria-live="polite" use:group xyz="fade duration-4">
  {#await forecast}
    <div role="img" aria-label="Loading">
      <div class="bone xyz-in" xyz="fade-50% ease-pulse iterate-infinite duration-15"></div>
      <div class="bone xyz-in" xyz="fade-50% ease-pulse iterate-infinite duration-15"></div>
    </div>
  {:then text}
    <article>
      <h2>Today</h2>
      <p>{text}</p>
    </article>
  {/await}
</section>
