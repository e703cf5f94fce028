// Reading and changing the attributes of one tag, in the style that it is written in.
import { insertion } from '../lines.js';
import type { Edit } from '../plan.js';
import { attributeOf } from '../read/tags.js';
import { CONTROL, MASK } from '../read/templates.js';
import type { Attribute, Range, Source, Tag } from '../read/types.js';

export interface ClassName extends Range {
  name: string;
}

export interface Change {
  remove: Attribute[];
  removeClasses?: ClassName[];
  /** Takes the place of the first class that is removed. */
  addClass?: string;
  /** A value of `true` gives an attribute without a value. */
  add: Record<string, string | true | undefined>;
}

export const isDynamic = ({ isBound, writtenName, value }: Attribute): boolean =>
  isBound || MASK.test(writtenName + value);

export const classAttributeOf = (tag: Tag): Attribute | undefined =>
  tag.attributes.find(({ name, isBound }) => name === 'class' && !isBound);

export function classesOf(tag: Tag): ClassName[] {
  const { value = '', valueStart = 0 } = classAttributeOf(tag) ?? {};
  // An `if` may touch a class without being part of its name.
  return Array.from(value.matchAll(new RegExp(`[^\\s${CONTROL}]+`, 'g')), ({ 0: name, index }) => ({
    name,
    start: valueStart + index,
    end: valueStart + index + name.length,
  }));
}

const controlsIn = (text: string, start: number): number[] =>
  Array.from(text.matchAll(new RegExp(`${CONTROL}+`, 'g')), ({ index }) => start + index);

/** Whether a template's `if` stands on both sides of a range, inside the tag. */
export function isConditional(tag: Tag, { start }: Range): boolean {
  const controls = tag.attributes.flatMap((attribute) => [
    ...controlsIn(attribute.writtenName, attribute.start).map((offset) => ({ offset, inValueOf: undefined })),
    ...controlsIn(attribute.value, attribute.valueStart).map((offset) => ({ offset, inValueOf: attribute })),
  ]);
  // An `if` inside quotes ends inside the same quotes.
  const around = controls.filter(({ inValueOf }) => !inValueOf || (inValueOf.start < start && start < inValueOf.end));
  return around.some(({ offset }) => offset <= start) && around.some(({ offset }) => offset > start);
}

export const isComponent = (source: Source, { name, syntax }: Tag): boolean =>
  (syntax === 'jsx' || /\.(svelte|astro)$/.test(source.name)) && /^[A-Z]/.test(name);

/** Type checkers and components accept any `data-` attribute, but would not know `xyz`. */
export const phraseAttributeFor = (source: Source, tag: Tag): string =>
  tag.syntax === 'jsx' || /\.(svelte|astro)$/.test(source.name) ? 'data-xyz' : 'xyz';

export const hasPhrase = (tag: Tag): boolean => tag.attributes.some(({ name }) => /^(data-|v-)?xyz$/.test(name));

function spaceBefore(text: string, { start }: Range): string {
  let from = start;
  while (/\s/.test(text[from - 1] ?? '')) from--;
  return text.slice(from, start);
}

function classEdits(text: string, all: ClassName[], { removeClasses = [], addClass }: Change): Edit[] {
  const isRemoved = ({ start }: ClassName): boolean => removeClasses.some((each) => each.start === start);
  const replaced = addClass ? all.find(isRemoved) : undefined;
  return all.flatMap((name, index) => {
    if (!isRemoved(name)) return [];
    if (name === replaced) return { start: name.start, end: name.end, text: addClass! };
    const isAfterOneThatStays = all.slice(0, index).some((each) => each === replaced || !isRemoved(each));
    if (isAfterOneThatStays) return { start: name.start - spaceBefore(text, name).length, end: name.end, text: '' };
    return { start: name.start, end: name.end + /^\s*/.exec(text.slice(name.end))![0].length, text: '' };
  });
}

export function editTag({ text }: Source, tag: Tag, change: Change): Edit[] {
  const classes = classesOf(tag);
  const classAttribute = classAttributeOf(tag);
  const losesClass = !change.addClass && change.removeClasses?.length === classes.length;
  const removed = [
    ...change.remove,
    ...(losesClass && !classAttribute!.value.includes(CONTROL) ? [classAttribute!] : []),
  ];
  const [replaced] = removed.sort((a, b) => a.start - b.start);
  const neighbour = replaced ?? (change.removeClasses ? classAttribute : undefined);

  const quote = (neighbour ?? tag.attributes[0])?.quote || '"';
  const separator = (neighbour && spaceBefore(text, neighbour)) || ' ';
  const added = Object.entries(change.add)
    .filter(([, value]) => value)
    .map(([name, value]) => (value === true ? name : `${name}=${quote}${value}${quote}`))
    .join(separator);

  const placeAdded = (): Edit =>
    replaced
      ? { start: replaced.start, end: replaced.end, text: added }
      : insertion(neighbour?.end ?? endOfName(tag), separator + added);

  return [
    ...(removed.includes(classAttribute!) ? [] : classEdits(text, classes, change)),
    ...removed
      .slice(added ? 1 : 0)
      .map(({ start, end }) => ({ start: start - spaceBefore(text, { start, end }).length, end, text: '' })),
    ...(added ? [placeAdded()] : []),
  ];
}

export const endOfName = (tag: Tag): number => tag.start + '<'.length + tag.name.length;

/** Adds declarations to an existing `style` attribute. Undefined if it has none that can be changed. */
export function styleEdit(tag: Tag, declarations: string): Edit | undefined {
  const style = attributeOf(tag, 'style');
  if (style?.quote && !style.isBound) return insertion(style.valueStart, `${declarations}; `);
}
