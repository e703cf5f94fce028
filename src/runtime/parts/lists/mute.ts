// A leaving row is only a picture: it takes no part in the page.
import { overrideAttribute, undoAll, type Undo } from '../../dom/index.js';

/** The rows that are leaving any list, with their undo lists. A new row in one list may take an id from another. */
const muted = new Map<Element, Undo[]>();

const matchesIn = (row: Element, selector: string): Element[] =>
  [row, ...row.querySelectorAll(selector)].filter((part) => part.matches(selector));

/** Makes a row inert, takes its fields out of their form and radio group, and keeps it from being revealed again. */
export function mute(row: Element): Undo {
  // Alpine would set up a row that is put back all over again.
  const undos = [overrideAttribute(row, 'inert', ''), overrideAttribute(row, 'x-ignore', '')];
  for (const name of ['name', 'required', 'data-xyz-reveal']) {
    undos.push(...matchesIn(row, `[${name}]`).map((part) => overrideAttribute(part, name, null)));
  }
  // A field that names a form which does not exist belongs to none.
  undos.push(...matchesIn(row, 'input,select,textarea,button').map((field) => overrideAttribute(field, 'form', '-')));
  muted.set(row, undos);
  return () => {
    muted.delete(row);
    undoAll(undos);
  };
}

/** A leaving row keeps its ids, which styles may depend on, until another element has one of them. */
export function yieldIds(root: ParentNode): void {
  const owners = new Map([...muted].flatMap(([row, undos]) => matchesIn(row, '[id]').map((part) => [part, undos])));
  if (owners.size === 0) return;
  const taken = new Set([...root.querySelectorAll('[id]')].filter((part) => !owners.has(part)).map(({ id }) => id));
  for (const [part, undos] of owners) if (taken.has(part.id)) undos.push(overrideAttribute(part, 'id', null));
}
