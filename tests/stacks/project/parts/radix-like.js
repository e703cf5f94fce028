// Reka and Bits have most of Radix's parts, under the same names.
import { node, part, tabs, trigger } from './tree.js';

const popup = (Parts, ...content) =>
  node(
    Parts.Root,
    { openDelay: 0, closeDelay: 0 },
    trigger(Parts.Trigger),
    node(Parts.Portal, {}, part(Parts.Content, {}, ...content)),
  );

function navigation({ Root, List, Item, Trigger, Content, Viewport, Indicator }, tested) {
  const as = (name, type, ...children) =>
    tested.startsWith(name) ? part(type, {}, ...children) : node(type, {}, ...children);
  const item = node(Item, { value: 'a' }, trigger(Trigger), as('content', Content, 'Text'));
  const list = node(List, {}, item, ...(tested === 'indicator' ? [part(Indicator)] : []));
  const viewport = tested === 'viewport' ? part(Viewport) : node(Viewport);
  viewport.children = [];
  return node(Root, { delayDuration: 0 }, list, ...(tested.includes('viewport') ? [viewport] : []));
}

export function sharedParts(ui) {
  const { Accordion, Collapsible, DropdownMenu, Menubar, Select, Tabs, Tooltip } = ui;
  const modal = (Parts) => popup(Parts, node(Parts.Title, {}, 'Title'), node(Parts.Description, {}, 'Text'));
  return {
    accordion: node(
      Accordion.Root,
      { type: 'single', collapsible: true },
      node(Accordion.Item, { value: 'a' }, trigger(Accordion.Trigger), part(Accordion.Content)),
    ),
    collapsible: node(Collapsible.Root, {}, trigger(Collapsible.Trigger), part(Collapsible.Content)),
    dialog: modal(ui.Dialog),
    'alert dialog': modal(ui.AlertDialog),
    popover: popup(ui.Popover),
    menu: popup(DropdownMenu),
    'context menu': popup(ui.ContextMenu),
    menubar: node(Menubar.Root, {}, popup({ ...Menubar, Root: Menubar.Menu })),
    'hover card': popup(ui.HoverCard ?? ui.LinkPreview),
    tooltip: node(Tooltip.Provider, { delayDuration: 0 }, popup(Tooltip)),
    select: node(
      Select.Root,
      { type: 'single' },
      trigger(Select.Trigger),
      node(
        Select.Portal,
        {},
        part(Select.Content, { position: 'popper' }, node(Select.Viewport, {}, node(Select.Item, { value: 'a' }, 'A'))),
      ),
    ),
    tabs: tabs({ ...Tabs, Tab: Tabs.Trigger, Panel: Tabs.Content }, ui.LinkPreview ? { value: 'a' } : undefined),
    navigation: navigation(ui.NavigationMenu, 'content'),
    'navigation in a viewport': navigation(ui.NavigationMenu, 'content in a viewport'),
    'navigation viewport': navigation(ui.NavigationMenu, 'viewport'),
    'navigation indicator': navigation(ui.NavigationMenu, 'indicator'),
  };
}

export const checkbox = ({ Root, Indicator }) => trigger(Root, {}, 'Check', part(Indicator));

export const combobox = ({ Root, Anchor = 'div', Input, Trigger, Portal, Content, Item }) =>
  node(
    Root,
    { type: 'single' },
    node(Anchor, {}, node(Input), trigger(Trigger)),
    node(Portal, {}, part(Content, { position: 'popper' }, node(Item, { value: 'a' }, 'A'))),
  );

export const toast = ({ Provider, Root, Viewport }, isOpen, setOpen, names = ['onClick', 'onOpenChange']) =>
  node(
    Provider,
    { duration: 600_000 },
    trigger('button', { [names[0]]: () => setOpen(!isOpen) }),
    part(Root, { open: isOpen, [names[1]]: setOpen }),
    node(Viewport),
  );
