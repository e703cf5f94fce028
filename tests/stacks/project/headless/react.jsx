import { createRoot } from 'react-dom/client';
import { kind } from './shared.js';

export const auto = (attributes) => ({ ...attributes, className: 'xyz-auto' });
export const trigger = { 'data-test': 'trigger', children: 'Open' };
export const body = <p data-test="part" className="xyz-nested" />;
export const panelBody = <p data-test="part" />;

export const mount = (components) => createRoot(document.querySelector('main')).render(components[kind]);
