import { type Part } from '../core/index.js';
/** `lineFor` gives the line that adds a part, in the way that this page loads its script. */
export declare const warnerWith: (lineFor: (name: string) => string) => (name: string) => void;
/** It also notices what a transition needs. */
export declare function reporterWith(lineFor: (name: string) => string): Part;
export declare const importReporter: Part;
/** For each name and attribute of a part, a lookout that asks for the part once an element has the attribute. */
export declare const lookoutsFor: (attributes: Record<string, string>) => Part[];
