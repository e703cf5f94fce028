import { useEffect } from 'react';
/** React 18 warns of layout effects on a server. */
export declare const useCommit: typeof useEffect;
