type Click = Pick<MouseEvent, 'defaultPrevented' | 'button' | 'metaKey' | 'ctrlKey' | 'shiftKey' | 'altKey'>;
/** Whether a click would simply open a page of this site in this tab. All others are left to the browser. */
export declare const isPlainClick: (event: Click, link: HTMLAnchorElement) => boolean;
/** Where a click was. One made by keyboard has no place, so the link's centre stands in. */
export declare function pointOf(event: Pick<MouseEvent, 'detail' | 'clientX' | 'clientY'>, link: Element): [x: number, y: number];
export {};
