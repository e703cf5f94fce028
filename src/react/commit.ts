import { useEffect, useLayoutEffect } from 'react';

/** React 18 warns of layout effects on a server. */
export const useCommit = typeof window === 'undefined' ? useEffect : useLayoutEffect;
