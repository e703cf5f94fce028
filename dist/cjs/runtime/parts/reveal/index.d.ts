import type { Part } from '../../core/index.js';
import { waitForView } from './in-view.js';
export type { ViewOptions } from './in-view.js';
export declare const engine: {
    waitForView: typeof waitForView;
    playInView: (elements: import("../../dom/style.js").StyledElement[], mode: import("../../core/types.js").Mode, options: import("../../core/batch.js").BatchSettings, attribute?: string) => Promise<boolean>;
};
export type RevealEngine = typeof engine;
export declare const part: Part;
