import type { PartAnimation } from './animations.js';
/** Gives `expand-height` and `expand-width` a measured end, in engines that cannot animate to `auto`. */
export declare function measureNaturalSizes(animations: PartAnimation[]): void;
