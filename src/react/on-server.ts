// A namespace import, as with a named one React 17 would fail to link before the check here could speak.
import * as React from 'react';

const subscribeToNothing = () => (): void => {};

export function checkVersion(): void {
  if (parseInt(React.version) >= 18) return;
  throw new Error(
    `xyz-motion needs React 18 or later, not ${React.version}. Upgrade React, or use enter() and leave().`,
  );
}

/** True on a server, and while its HTML is being hydrated. */
export function useOnServer(): boolean {
  checkVersion();
  return React.useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
}
