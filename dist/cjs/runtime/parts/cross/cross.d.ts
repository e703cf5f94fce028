import { type Cross } from '../../core/index.js';
export declare const cross: Cross;
