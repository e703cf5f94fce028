import type { AllHTMLAttributes, ElementType } from 'react';
import { type SplitBy } from '../runtime/text/index.js';
export interface XyzTextProps extends AllHTMLAttributes<HTMLElement> {
    /** @default 'words' */
    by?: SplitBy;
    /** @default 'span' */
    tag?: ElementType;
}
/** Renders its text as pieces that play its phrase, on the server too. With markup among its children, it plays whole. */
export declare const XyzText: import("react").ForwardRefExoticComponent<XyzTextProps & import("react").RefAttributes<HTMLElement>>;
