import { type PresetOptions } from '../presets.js';
import type { Visit } from './visit.js';
export declare function presetVisit(given: PresetOptions, event?: MouseEvent, background?: string): Visit;
