import * as ui from '@headlessui/react';
import { mount } from './react.js';
import { node, part, tabs, trigger } from './tree.js';

const moving = (type, ...children) => part(type, { transition: true }, ...children);
const option = (type) => node(type, { value: 'a' }, 'A');

mount({
  collapsible: node(ui.Disclosure, {}, trigger(ui.DisclosureButton), moving(ui.DisclosurePanel)),
  dialog: (open, setOpen) =>
    node(
      'div',
      {},
      trigger('button', { onClick: () => setOpen(true) }),
      node(ui.Dialog, { open, onClose: setOpen }, moving(ui.DialogPanel)),
    ),
  popover: node(ui.Popover, {}, trigger(ui.PopoverButton), moving(ui.PopoverPanel)),
  menu: node(ui.Menu, {}, trigger(ui.MenuButton), moving(ui.MenuItems)),
  select: node(ui.Listbox, {}, trigger(ui.ListboxButton), moving(ui.ListboxOptions, option(ui.ListboxOption))),
  combobox: node(
    ui.Combobox,
    {},
    node(ui.ComboboxInput),
    trigger(ui.ComboboxButton),
    moving(ui.ComboboxOptions, option(ui.ComboboxOption)),
  ),
  tabs: tabs({ Root: ui.TabGroup, List: ui.TabList, Tab: ui.Tab, Panel: ui.TabPanel }, {}, 'data-name'),
});
