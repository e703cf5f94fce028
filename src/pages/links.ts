type Click = Pick<MouseEvent, 'defaultPrevented' | 'button' | 'metaKey' | 'ctrlKey' | 'shiftKey' | 'altKey'>;

const isModified = ({ button, metaKey, ctrlKey, shiftKey, altKey }: Click): boolean =>
  button > 0 || metaKey || ctrlKey || shiftKey || altKey;

function opensInThisTab(link: HTMLAnchorElement): boolean {
  const target = link.target || document.querySelector<HTMLBaseElement>('base[target]')?.target;
  return (!target || target === '_self') && !link.hasAttribute('download');
}

/** A `blob:` address has the origin of the page that made it, so the protocol counts too. */
const isOfThisSite = ({ origin, protocol }: HTMLAnchorElement): boolean =>
  origin === location.origin && protocol === location.protocol;

/** Whether a click would simply open a page of this site in this tab. All others are left to the browser. */
export const isPlainClick = (event: Click, link: HTMLAnchorElement): boolean =>
  !event.defaultPrevented && !isModified(event) && opensInThisTab(link) && isOfThisSite(link);

/** Where a click was. One made by keyboard has no place, so the link's centre stands in. */
export function pointOf(
  event: Pick<MouseEvent, 'detail' | 'clientX' | 'clientY'>,
  link: Element,
): [x: number, y: number] {
  const isByPointer = event.detail > 0;
  if (isByPointer) return [event.clientX, event.clientY];
  const { x, y, width, height } = link.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}
