import * as ui from 'radix-ui';
import { checkbox, sharedParts, toast } from './radix-like.js';
import { mount } from './react.js';

mount({ ...sharedParts(ui), checkbox: checkbox(ui.Checkbox), toast: (...state) => toast(ui.Toast, ...state) });
