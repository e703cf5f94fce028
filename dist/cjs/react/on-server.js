const require_runtime = require("../_virtual/_rolldown/runtime.js");
let react = require("react");
react = require_runtime.__toESM(react, 1);
// src/react/on-server.ts
var subscribeToNothing = () => () => {};
function checkVersion() {
	if (parseInt(react.version) >= 18) return;
	throw new Error(`xyz-motion needs React 18 or later, not ${react.version}. Upgrade React, or use enter() and leave().`);
}
/** True on a server, and while its HTML is being hydrated. */
function useOnServer() {
	checkVersion();
	return react.useSyncExternalStore(subscribeToNothing, () => false, () => true);
}
exports.checkVersion = checkVersion;
exports.useOnServer = useOnServer;
