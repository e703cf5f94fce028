import { type Pace } from '../../core/index.js';
import { type StyledElement, type Undo } from '../../dom/index.js';
import { type Sighting } from './sighting.js';
/** Hides an element that is playing its exit, as another has taken its place. The result shows it again. */
export declare function standAside(element: Element): Undo;
/** Starts an element's travel, unless it would stay where it is or motion is off. Returns the pace that it took. */
export declare function travel(element: StyledElement, source: Sighting, earlierPace?: Pace): Pace | undefined;
