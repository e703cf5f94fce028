// Every part that opens, closes or switches, as a tree that React, Vue and Svelte can each render.
export const node = (type, props = {}, ...children) => ({ type, props, children });

const PHRASE = 'fade down-2 ease-linear duration-10';

/** The part under test. */
export const part = (type, props, ...children) =>
  node(
    type,
    { ...props, 'data-test': 'content', class: 'xyz-auto', xyz: PHRASE },
    ...(children.length ? children : ['Text']),
  );

export const trigger = (type, props, ...children) =>
  node(type, { 'data-test': 'trigger', ...props }, ...(children.length ? children : ['Open']));

/** Two tabs, of which the second is the trigger. Both panels have the class, and the second is under test. */
export function tabs({ Root, List, Tab, Panel }, rootProps = { defaultValue: 'a' }, key = 'value') {
  const first = part(Panel);
  return node(
    Root,
    rootProps,
    node(List, {}, node(Tab, { [key]: 'a', 'data-test': 'other' }, 'A'), trigger(Tab, { [key]: 'b' })),
    { ...first, props: { ...first.props, [key]: 'a', 'data-test': 'old' } },
    { ...first, props: { ...first.props, [key]: 'b' } },
  );
}

/** The address picks the part. */
export const chosen = (parts) => parts[decodeURIComponent(location.hash.slice(1))];
