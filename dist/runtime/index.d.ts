import * as core from './core/index.js';
export * from './entries/common.js';
export * from './entries/calls.generated.js';
export declare const appear: (target: import("./dom/target.js").Target, options?: core.TransitionOptions) => Promise<boolean>;
export declare const enter: (target: import("./dom/target.js").Target, options?: core.TransitionOptions) => Promise<boolean>;
export declare const leave: (target: import("./dom/target.js").Target, options?: core.LeaveOptions) => Promise<boolean>;
export declare const swap: typeof core.swap;
export declare const toggle: typeof core.toggle;
export declare const init: typeof core.init;
