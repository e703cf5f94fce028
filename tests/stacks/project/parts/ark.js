import * as ui from '@ark-ui/react';
import { mount, render } from './react.js';
import { node, part, tabs, trigger } from './tree.js';

const { Accordion, Checkbox, Collapsible, Combobox, Menu, NavigationMenu: Navigation, Tabs } = ui;

const popup = (Parts, props, ...before) =>
  node(Parts.Root, props, ...before, trigger(Parts.Trigger), node(Parts.Positioner, {}, part(Parts.Content)));

const collection = ui.createListCollection({ items: ['a'] });
const prompt = { openDelay: 0, closeDelay: 0 };

const toaster = ui.createToaster({ placement: 'bottom-end', duration: Infinity, removeDelay: 600_000 });
const toggleToast = () => (toaster.getCount() ? toaster.dismiss() : toaster.create({ title: 'Text' }));

mount({
  accordion: node(
    Accordion.Root,
    { collapsible: true },
    node(Accordion.Item, { value: 'a' }, trigger(Accordion.ItemTrigger), part(Accordion.ItemContent)),
  ),
  collapsible: node(Collapsible.Root, {}, trigger(Collapsible.Trigger), part(Collapsible.Content)),
  dialog: popup(ui.Dialog),
  drawer: popup(ui.Drawer),
  popover: popup(ui.Popover),
  menu: popup(Menu),
  'context menu': popup({ ...Menu, Trigger: Menu.ContextTrigger }),
  'hover card': popup(ui.HoverCard, prompt),
  tooltip: popup(ui.Tooltip, prompt),
  select: popup(ui.Select, { collection }),
  combobox: popup(Combobox, { collection }, node(Combobox.Input)),
  checkbox: trigger(
    Checkbox.Root,
    {},
    'Check',
    node(Checkbox.Control, {}, part(Checkbox.Indicator)),
    node(Checkbox.HiddenInput),
  ),
  tabs: tabs({ ...Tabs, Tab: Tabs.Trigger, Panel: Tabs.Content }),
  navigation: node(
    Navigation.Root,
    { openDelay: 0, closeDelay: 0 },
    node(
      Navigation.List,
      {},
      node(Navigation.Item, { value: 'a' }, trigger(Navigation.Trigger), part(Navigation.Content)),
    ),
  ),
  toast: node(
    'div',
    {},
    trigger('button', { onClick: toggleToast }),
    node(ui.Toaster, { toaster }, () => render(part(ui.Toast.Root))),
  ),
});
