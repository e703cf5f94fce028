// Finding the tags of an HTML text, with the exact place of each attribute.
import { QuoteType, Tokenizer } from 'htmlparser2';
import { CONTROL } from './templates.js';
import type { Attribute, Range, Tag } from './types.js';

export const SAMPLE_TAGS = ['pre', 'code', 'textarea', 'xmp', 'samp'];

/** Vue, Alpine, Angular and Thymeleaf. */
const BINDING = /^(?:(?:v-bind|x-bind|th)?:|\[(?:attr\.)?)([^\]]+)\]?$/;

const QUOTES: Partial<Record<QuoteType, string>> = { [QuoteType.Single]: "'", [QuoteType.Double]: '"' };

export interface Markup {
  /** The tags that are part of the page. Those in a code sample are left out. */
  tags: Tag[];
  /** What is between the start and end tag of each `<script>` and `<style>`. */
  bodies: Map<Tag, Range>;
  /** Comments and code samples. */
  inert: Range[];
}

function attributeAt(text: string, start: number, end: number): Attribute {
  const writtenName = text.slice(start, end);
  const bound = BINDING.exec(writtenName)?.[1];
  // Template code may touch the name, as in `{% if late %}data-aos-delay="100"`.
  const name = (bound ?? writtenName).toLowerCase().replaceAll(CONTROL, '');
  return { name, writtenName, isBound: Boolean(bound), start, end, value: '', valueStart: end, quote: '' };
}

const ignore = (): void => {};

export function readTags(text: string): Markup {
  const markup: Markup = { tags: [], bodies: new Map(), inert: [] };
  let tag: Tag;
  let attribute: Attribute;
  let sample: Tag | undefined;

  function endTag(index: number): void {
    tag.end = index + 1;
    if (!sample) markup.tags.push(tag);
  }

  function closeElement(start: number, end: number): void {
    const name = text.slice(start, end).toLowerCase();
    if (name === sample?.name.toLowerCase()) {
      markup.inert.push({ start: sample.end, end: start });
      sample = undefined;
    } else if (!sample && /^(script|style)$/.test(name) && name === tag?.name.toLowerCase()) {
      markup.bodies.set(tag, { start: tag.end, end: start - '</'.length });
      tag.elementEnd = text.indexOf('>', end) + 1;
    }
  }

  const tokenizer = new Tokenizer(
    { decodeEntities: false, recognizeSelfClosing: true },
    {
      onopentagname(start, end) {
        tag = { name: text.slice(start, end), start: start - 1, end, attributes: [], syntax: 'html' };
      },
      onattribname(start, end) {
        attribute = attributeAt(text, start, end);
        tag.attributes.push(attribute);
      },
      onattribdata(start, end) {
        Object.assign(attribute, { value: text.slice(start, end), valueStart: start });
      },
      onattribend(quote, end) {
        attribute.quote = QUOTES[quote] ?? '';
        if (quote !== QuoteType.NoValue) attribute.end = end;
      },
      onopentagend(index) {
        endTag(index);
        if (SAMPLE_TAGS.includes(tag.name.toLowerCase())) sample ??= tag;
      },
      onselfclosingtag: endTag,
      onclosetag: closeElement,
      oncomment: (start, end) => markup.inert.push({ start, end }),
      onattribentity: ignore,
      oncdata: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontext: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(text);
  tokenizer.end();
  return markup;
}

export const attributeOf = (tag: Tag, name: string): Attribute | undefined =>
  tag.attributes.find((attribute) => attribute.name === name);

export const isNamed = (tag: Tag, name: string): boolean =>
  (tag.syntax === 'jsx' ? tag.name : tag.name.toLowerCase()) === name;
