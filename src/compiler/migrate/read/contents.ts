// Choosing the parsers for a file.
import { isStylesheet } from '../../files/find.js';
import { blank, keepOnly, overlay, spacesFor, withoutComments } from './blank.js';
import { parseScript, readScript } from './script.js';
import { attributeOf, isNamed, readTags } from './tags.js';
import { MASK, maskBraces, maskServerCode, withoutMarkdownSamples, type Masked } from './templates.js';
import type { Contents, Range, Tag } from './types.js';

const SCRIPT = /^([cm]?[jt]s|[jt]sx)$/;
const NOT_MARKUP = /^(json|ya?ml|toml|py|rb|pug|haml|slim|g[jt]s)$/;

/** These hold text for people, where "wow" and "animated" are ordinary words. */
const PROSE_ATTRIBUTE = /^(alt|title|content|placeholder|value|id|name|for|srcset|aria-.*)$/;

export const plainContents = (live: string): Contents => ({ tags: [], scripts: [], styles: [], live });

function addScript(contents: Contents, text: string, range: Range, language: string, tag?: Tag): void {
  let live = withoutComments(text.slice(range.start, range.end));
  try {
    const program = parseScript(text, range, language);
    const found = readScript(program, text);
    contents.scripts.push({ program, tag });
    contents.tags.push(...found.tags);
    live = keepOnly(text, found.live).slice(range.start, range.end);
  } catch (error) {
    const { pos = range.start, message } = error as SyntaxError & { pos?: number };
    contents.parseError = { offset: pos, message: message.replace(/\.? \(\d+:\d+\)$/, '') };
  }
  contents.live = overlay(contents.live, [{ start: range.start, text: live }]);
}

function addBody(contents: Contents, masked: string, tag: Tag, body: Range): void {
  const type = attributeOf(tag, 'type')?.value ?? '';
  if (isNamed(tag, 'script') && /^(|module|.*(javascript|babel))$/i.test(type)) {
    addScript(contents, masked, body, attributeOf(tag, 'lang')?.value ?? 'js', tag);
    return;
  }
  const isStyle = isNamed(tag, 'style');
  const text = masked.slice(body.start, body.end);
  if (isStyle) contents.styles.push(body);
  contents.live = overlay(contents.live, [{ start: body.start, text: isStyle ? withoutComments(text) : text }]);
}

function mask(text: string, name: string, extension: string): Masked {
  if (extension === 'svelte' || extension === 'astro') return maskBraces(text);
  const page = /^(mdx?|markdown)$/.test(extension) ? withoutMarkdownSamples(text) : text;
  return maskServerCode(page, /\.(blade\.php|cshtml|razor|edge)$/.test(name));
}

/** In Svelte and Astro, `delay={200}` is as fixed as `delay="200"`. */
function unmaskConstants({ attributes }: Tag, text: string): void {
  for (const attribute of attributes.filter(({ value }) => MASK.test(value))) {
    const { valueStart, value } = attribute;
    attribute.value = /^\{(\d+|true|false)\}$/.exec(text.slice(valueStart, valueStart + value.length))?.[1] ?? value;
  }
}

function readMarkup(text: string, name: string, extension: string): Contents {
  const frontMatter = extension === 'astro' ? /(?<=^\s*---)[^]*?(?=\n---)/.exec(text) : null;
  const serverScript = frontMatter && { start: frontMatter.index, end: frontMatter.index + frontMatter[0].length };
  const { masked, code } = mask(serverScript ? blank(text, [serverScript]) : text, name, extension);
  const { tags, bodies, inert } = readTags(masked);
  const attributes = tags.flatMap((tag) => tag.attributes).filter(({ name }) => !PROSE_ATTRIBUTE.test(name));
  const contents: Contents = { ...plainContents(keepOnly(masked, attributes)), tags: [...tags] };
  for (const tag of tags) unmaskConstants(tag, text);
  for (const [tag, body] of bodies) addBody(contents, masked, tag, body);
  if (serverScript) addScript(contents, text, serverScript, 'ts');
  return { ...contents, live: blank(overlay(contents.live, code), inert) };
}

export function readContents(text: string, name: string): Contents {
  const extension = name.split('.').at(-1)!.toLowerCase();
  const whole = { start: 0, end: text.length };
  if (isStylesheet(name)) return { ...plainContents(withoutComments(text)), styles: [whole] };
  if (NOT_MARKUP.test(extension)) return plainContents(text.replace(/^\s*(#\s|\/\/|-#|\/\s).*/gm, spacesFor));
  if (!SCRIPT.test(extension)) return readMarkup(text, name, extension);
  const contents = plainContents(spacesFor(text));
  addScript(contents, text, whole, extension);
  return contents;
}
