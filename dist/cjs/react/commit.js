let react = require("react");
// src/react/commit.ts
/** React 18 warns of layout effects on a server. */
var useCommit = typeof window === "undefined" ? react.useEffect : react.useLayoutEffect;
exports.useCommit = useCommit;
