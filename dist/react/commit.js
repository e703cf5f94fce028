import { useEffect, useLayoutEffect } from "react";
// src/react/commit.ts
/** React 18 warns of layout effects on a server. */
var useCommit = typeof window === "undefined" ? useEffect : useLayoutEffect;
export { useCommit };
