import type { AllHTMLAttributes, ElementType, ForwardRefExoticComponent, RefAttributes } from 'react';
import type { FindText } from '../runtime/bindings/index.js';
import type { SplitBy } from '../runtime/parts/text/index.js';
export interface XyzTextProps extends AllHTMLAttributes<HTMLElement> {
    /** What to split the text into. @default 'words' */
    by?: SplitBy;
    /** The element or component to render. A component must pass its props on to an element. @default 'span' */
    tag?: ElementType;
}
type TextComponent = ForwardRefExoticComponent<XyzTextProps & RefAttributes<HTMLElement>>;
/** With markup among its children, or without the part, the text plays whole. */
export declare const createText: (findText: FindText) => TextComponent;
export {};
