// On the site, the link to a component's source becomes its preview, its size and its code.
import { previewOf, readComponent, SOURCE_LINK } from '../../../scripts/gallery.js';
import { costOf } from './build.js';

/** The playground's scene for each component whose motion is one set of words. */
const SCENES = {
  'pricing-cards': 'list',
  'feature-grid': 'list',
  dropdown: 'menu',
  modal: 'dialog',
  drawer: 'dialog',
  tooltip: 'box',
  'toast-stack': 'card',
  'cookie-banner': 'card',
  'speed-dial': 'list',
  'todo-list': 'list',
  'filter-grid': 'list',
  'form-error': 'box',
  'image-wipe': 'box',
  'notification-badge': 'box',
};

function playgroundQuery({ name, markup }) {
  const phrases = Array.from(markup.matchAll(/\sxyz="([^"]+)"/g), ([, phrase]) => phrase);
  const phrase = phrases.find((each) => !each.includes('hover-'));
  return SCENES[name] && `?${new URLSearchParams({ phrase, scene: SCENES[name], mode: 'in', speed: 1, v: 1 })}`;
}

function renderComponent(markdown, name, title) {
  const component = readComponent(name);
  const variants = Object.entries(component.variants);
  const props = {
    title,
    previews: Object.fromEntries(
      variants.map(([variant]) => [variant, `/previews/${name}/${previewOf(name, variant)}`]),
    ),
    cost: costOf(component),
    playground: playgroundQuery(component),
  };
  const renderFile = ([file, code]) =>
    `<p class="gallery-file">${file}</p>${markdown.render(`~~~${file.split('.').at(-1)}\n${code}~~~`)}`;
  // As a string, the highlighted code spares Vue compiling thousands of elements.
  const code = Object.fromEntries(
    variants.map(([variant, files]) => [variant, Object.entries(files).map(renderFile).join('')]),
  );
  return `<GalleryItem v-bind="${markdown.utils.escapeHtml(JSON.stringify({ ...props, code }))}" />`;
}

export function galleryItems(markdown) {
  markdown.core.ruler.push('gallery', ({ tokens, Token }) => {
    for (const [index, token] of [...tokens.entries()].reverse()) {
      const name = token.type === 'inline' && SOURCE_LINK.exec(token.content)?.[1];
      if (!name) continue;
      const heading = tokens.slice(0, index).findLastIndex(({ type }) => type === 'heading_open');
      const item = Object.assign(new Token('gallery_item', '', 0), {
        meta: { name, title: tokens[heading + 1].content },
      });
      // It takes the place of the paragraph's start, text and end.
      tokens.splice(index - 1, 3, item);
    }
  });
  markdown.renderer.rules.gallery_item = (tokens, index, options, env) => {
    const { name, title } = tokens[index].meta;
    return env.isForSearch ? '' : renderComponent(markdown, name, title);
  };
}
