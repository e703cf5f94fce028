// What every library's test page has alike. The address picks the component, and the side that it is asked to take.
const query = new URLSearchParams(location.hash.slice(1));

export const kind = query.get('kind');
export const side = query.get('side') ?? 'bottom';

const TIMING = 'ease-linear duration-10';
const moving = (id, phrase) => ({ 'data-test': id, xyz: `${phrase} ${TIMING}` });

export const anchored = moving('content', 'fade small-4 anchor-2 origin-anchor');
export const modal = moving('content', 'fade small-4');
export const overlay = moving('overlay', 'fade');
export const panel = moving('content', 'expand-height');
