import { expect } from '../support/test.js';

export const ATTRIBUTES = 'id="list" data-xyz-group xyz="fade ease-linear duration-30"';
export const items = (make) => [...'abcde'].map(make).join('');
const divs = items((id) => `<div id="${id}">${id}</div>`);
export const css = 'body { margin: 0 } #list > div { height: 40px; margin: 4px; padding: 3px; border: 1px solid }';

export const LAYOUTS = {
  block: `<div ${ATTRIBUTES} style="margin: 30px; padding: 10px; border: 5px solid">${divs}</div>`,
  flex: `<div ${ATTRIBUTES} style="display: flex; gap: 8px; justify-content: center">${divs}</div>`,
  grid: `<div ${ATTRIBUTES} style="display: grid; grid-template-columns: 1fr 1fr">${divs}</div>`,
  table: `<table style="width: 400px"><thead><tr><th>Name<th>Size</thead><tbody ${ATTRIBUTES}>${items((id) => `<tr id="${id}"><td style="height: 30px;">${id}<td>1</tr>`)}</tbody></table>`,
  'a scrolled box': `<div ${ATTRIBUTES} style="height: 100px; overflow: auto; overflow-anchor: none">${divs}</div>`,
  'a container that has moved': `<div id="spacer"></div><div ${ATTRIBUTES}>${divs}</div>`,
  'a container anchored at the bottom': `<div ${ATTRIBUTES} style="position: fixed; bottom: 10px; width: 200px">${divs}</div>`,
  'a centred container': `<div style="display: grid; height: 500px; align-items: center"><div ${ATTRIBUTES}>${divs}</div></div>`,
};

export const near = (boxes) => boxes.map((box) => box.map((value) => expect.closeTo(value, -0.5)));
