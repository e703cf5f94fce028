import * as ui from 'react-aria-components';
import { mount, render } from './react.js';
import { node, part, tabs, trigger } from './tree.js';

const named = { 'aria-label': 'Test' };
const button = trigger(ui.Button);
const dialog = node(ui.Dialog, named, 'Text');
const list = part(ui.Popover, {}, node(ui.ListBox, {}, node(ui.ListBoxItem, {}, 'A')));

const queue = new ui.UNSTABLE_ToastQueue();
const toggleToast = () => (queue.visibleToasts[0] ? queue.clear() : queue.add('Text'));
const renderToast = ({ toast }) => render(part(ui.UNSTABLE_Toast, { toast }), 'data-xyz');

mount(
  {
    collapsible: node(ui.Disclosure, {}, trigger(ui.Button, { slot: 'trigger' }), part(ui.DisclosurePanel)),
    dialog: node(ui.DialogTrigger, {}, button, node(ui.ModalOverlay, {}, part(ui.Modal, {}, dialog))),
    popover: node(ui.DialogTrigger, {}, button, part(ui.Popover, {}, dialog)),
    menu: node(ui.MenuTrigger, {}, button, part(ui.Popover, {}, node(ui.Menu, {}, node(ui.MenuItem, {}, 'A')))),
    tooltip: node(ui.TooltipTrigger, { delay: 0, closeDelay: 1 }, button, part(ui.Tooltip)),
    select: node(ui.Select, named, button, list),
    combobox: node(ui.ComboBox, named, node(ui.Input), button, list),
    tabs: tabs({ Root: ui.Tabs, List: ui.TabList, Tab: ui.Tab, Panel: ui.TabPanel }, {}, 'id'),
    toast: node(
      'div',
      {},
      trigger('button', { onClick: toggleToast }),
      node(ui.UNSTABLE_ToastRegion, { queue }, renderToast),
    ),
  },
  'data-xyz',
);
