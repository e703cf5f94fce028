import * as ui from '@base-ui/react';
import { mount, render } from './react.js';
import { node, part, tabs, trigger } from './tree.js';

const { Accordion, Checkbox, Collapsible, Combobox, Drawer, NavigationMenu: Navigation, Select, Toast } = ui;

const positioned = (Parts, popup, props) => node(Parts.Portal, {}, node(Parts.Positioner, props, popup));
const popup = (Parts, triggerProps) =>
  node(Parts.Root, {}, trigger(Parts.Trigger, triggerProps), positioned(Parts, part(Parts.Popup)));
const modal = (Parts) => node(Parts.Root, {}, trigger(Parts.Trigger), node(Parts.Portal, {}, part(Parts.Popup)));

const navigation = (content, popup) =>
  node(
    Navigation.Root,
    { delay: 0, closeDelay: 0 },
    node(Navigation.List, {}, node(Navigation.Item, {}, trigger(Navigation.Trigger), content)),
    positioned(Navigation, popup),
  );

function Toasts() {
  const { toasts, add, close } = Toast.useToastManager();
  const onClick = () => (toasts[0] ? close(toasts[0].id) : add({ title: 'Text', timeout: 0 }));
  const list = node(Toast.Viewport, {}, ...toasts.map((toast) => part(Toast.Root, { toast, key: toast.id })));
  return render(node('div', {}, trigger('button', { onClick }), list));
}

mount({
  accordion: node(Accordion.Root, {}, node(Accordion.Item, {}, trigger(Accordion.Trigger), part(Accordion.Panel))),
  collapsible: node(Collapsible.Root, {}, trigger(Collapsible.Trigger), part(Collapsible.Panel)),
  dialog: modal(ui.Dialog),
  'alert dialog': modal(ui.AlertDialog),
  drawer: node(
    Drawer.Root,
    {},
    trigger(Drawer.Trigger),
    node(Drawer.Portal, {}, node(Drawer.Viewport, {}, part(Drawer.Popup))),
  ),
  popover: popup(ui.Popover),
  menu: popup(ui.Menu),
  'context menu': popup(ui.ContextMenu),
  'hover card': popup(ui.PreviewCard, { delay: 0, closeDelay: 0 }),
  tooltip: popup(ui.Tooltip, { delay: 0 }),
  select: node(
    Select.Root,
    {},
    trigger(Select.Trigger),
    positioned(Select, part(Select.Popup, {}, node(Select.Item, { value: 'a' }, 'A')), { alignItemWithTrigger: false }),
  ),
  combobox: node(
    Combobox.Root,
    {},
    node(Combobox.Input),
    trigger(Combobox.Trigger),
    positioned(Combobox, part(Combobox.Popup)),
  ),
  checkbox: trigger(Checkbox.Root, {}, 'Check', part(Checkbox.Indicator)),
  tabs: tabs(ui.Tabs),
  'navigation in a viewport': navigation(
    part(Navigation.Content),
    node(Navigation.Popup, { class: 'xyz-auto', xyz: 'duration-10' }, node(Navigation.Viewport)),
  ),
  'navigation viewport': navigation(
    node(Navigation.Content, {}, 'Text'),
    part(Navigation.Popup, {}, node(Navigation.Viewport)),
  ),
  toast: node(Toast.Provider, {}, node(Toasts)),
});
