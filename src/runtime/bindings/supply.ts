// A component child need not pass our props on, so they are written to its node.
import type { StyledElement, Undo } from '../dom/index.js';

interface Supplies {
  className?: string;
  style?: object;
  [attribute: string]: unknown;
}

function supplyAttribute(node: Element, name: string, value?: string): Undo[] {
  if (!value || node.hasAttribute(name)) return [];
  node.setAttribute(name, value);
  return [() => node.removeAttribute(name)];
}

function supplyClasses({ classList }: Element, className = ''): Undo[] {
  const missing = className.split(/\s+/).filter((name) => name && !classList.contains(name));
  if (missing.length === 0) return [];
  classList.add(...missing);
  return [() => classList.remove(...missing)];
}

function supplyStyles({ style }: StyledElement, styles: object = {}): Undo[] {
  return Object.entries(styles).flatMap(([key, value]: [string, string]) => {
    const name = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
    if (style.getPropertyValue(name)) return [];
    // A number is a length, unless the property takes it as it is.
    style.setProperty(name, value);
    if (!style.getPropertyValue(name)) style.setProperty(name, `${value}px`);
    return () => style.removeProperty(name);
  });
}

/** Writes whatever of the phrase, classes and styles the node lacks. */
export const supplyMissing = (node: StyledElement, props: Supplies, attribute: string): Undo[] => [
  ...supplyAttribute(node, attribute, props[attribute] as string | undefined),
  ...supplyClasses(node, props.className),
  ...supplyStyles(node, props.style),
];
