import { APPS } from '../../examples/list.js';

/** `path` starts in examples/. */
export function exampleUrl(path, sheet) {
  if (sheet === 'full') return process.env.XYZ_EXAMPLES_URL + path;
  const name = /^\w*/.exec(path)[0] || 'index';
  return APPS.includes(name) ? `/.cache/on-demand/${path}` : `/on-demand/${name}/examples/${path}`;
}
