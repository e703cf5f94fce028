import { onMounted, onUnmounted, ref, type Ref } from 'vue';

/** Whether the system asks for reduced motion. False until mounted, as it is on the server. */
export function useReducedMotion(): Ref<boolean> {
  const isReduced = ref(false);
  const listening = new AbortController();
  onMounted(() => {
    const query = matchMedia('(prefers-reduced-motion: reduce)');
    isReduced.value = query.matches;
    query.addEventListener('change', () => (isReduced.value = query.matches), { signal: listening.signal });
  });
  onUnmounted(() => listening.abort());
  return isReduced;
}
