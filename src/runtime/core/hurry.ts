// Bringing the whole page to rest at once, for a library that is about to copy it.

/** For each thing that is under way, what ends it now. It takes itself out when it ends by itself. */
export const shortcuts = new Set<() => void>();

/** While this is set, `leave` waits for it. */
export let exitsHeld: Promise<void> | undefined;

/** What one shortcut sets off, such as the second half of a swap, is ended too. */
export function hurry(): void {
  for (const shortcut of shortcuts) {
    shortcuts.delete(shortcut);
    shortcut();
  }
}

export function holdExits(until: Promise<void>): void {
  exitsHeld = until.then(() => {
    exitsHeld = undefined;
  });
}
