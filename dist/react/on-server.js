import * as React from "react";
// src/react/on-server.ts
var subscribeToNothing = () => () => {};
function checkVersion() {
	if (parseInt(React.version) >= 18) return;
	throw new Error(`xyz-motion needs React 18 or later, not ${React.version}. Upgrade React, or use enter() and leave().`);
}
/** True on a server, and while its HTML is being hydrated. */
function useOnServer() {
	checkVersion();
	return React.useSyncExternalStore(subscribeToNothing, () => false, () => true);
}
export { checkVersion, useOnServer };
