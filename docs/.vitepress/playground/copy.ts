import { ref, type Ref } from 'vue';

/** A way to copy text, and the outcome to show for a moment. */
export function useCopy(): [copy: (text: string) => Promise<void>, outcome: Ref<string>] {
  const outcome = ref('');
  let timer: number | undefined;

  async function copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      outcome.value = 'Copied';
    } catch {
      outcome.value = 'The browser refused: copy it by hand';
    }
    clearTimeout(timer);
    timer = window.setTimeout(() => (outcome.value = ''), 3000);
  }

  return [copy, outcome];
}
