import type { Undo } from './undo.js';

interface Share {
  users: Set<Undo>;
  tearDown: Undo;
}

/** Wraps a set-up so that it runs once per key however often it is asked for, and is undone with its last user. */
export function shared<Key extends object, Rest extends unknown[]>(
  setUp: (key: Key, ...rest: Rest) => Undo,
): (key: Key, ...rest: Rest) => Undo {
  const shares = new WeakMap<Key, Share>();
  return (key, ...rest) => {
    const share = shares.get(key) ?? { users: new Set(), tearDown: setUp(key, ...rest) };
    const undo = (): void => {
      const wasUser = share.users.delete(undo);
      if (wasUser && share.users.size === 0) {
        shares.delete(key);
        share.tearDown();
      }
    };
    share.users.add(undo);
    shares.set(key, share);
    return undo;
  };
}
