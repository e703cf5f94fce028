import { applyMode, createBatch, finish, follow, lifeOf } from '../core/index.js';
export declare const LINKS: {
    applyMode: typeof applyMode;
    createBatch: typeof createBatch;
    finish: typeof finish;
    follow: typeof follow;
    lifeOf: typeof lifeOf;
    parts: Map<string, import("../core/parts.js").Part>;
    shortcuts: Set<() => void>;
    transition: (elements: import("../dom/style.js").StyledElement[], mode: import("../core/types.js").Mode, options: import("../core/batch.js").BatchSettings) => Promise<boolean>;
};
