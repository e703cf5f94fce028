import { onMounted, ref, watch, type Ref } from 'vue';

const KEY = 'xyz-motion-framework';

const chosen = ref('HTML');
let isRestored = false;

/** The framework that the reader has chosen. Every component shares it, and the next visit remembers it. */
export function useFramework(): Ref<string> {
  onMounted(() => {
    if (isRestored) return;
    isRestored = true;
    chosen.value = withStorage((storage) => storage.getItem(KEY)) ?? chosen.value;
  });
  return chosen;
}

watch(chosen, (framework) => withStorage((storage) => storage.setItem(KEY, framework)));

function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    // With storage blocked, the choice lasts until the page is closed.
  }
}
