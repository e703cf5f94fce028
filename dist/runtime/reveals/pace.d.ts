import { type Pace } from '../play/index.js';
export declare const WHILE_SCROLLING: Pace;
