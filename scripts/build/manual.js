// Writes the whole manual as one Markdown file, for coding assistants and for reading offline.
import { readFileSync, writeFileSync } from 'node:fs';
import { SECTIONS, SUMMARY } from '../doc-pages.js';
import { readComponent, SOURCE_LINK } from '../gallery.js';

/** The manual is for people who use the package, not for those who work on it. */
const USER_SECTIONS = Object.entries(SECTIONS).filter(([title]) => title !== 'Project');

const fenced = (file, code) => `\`${file}\`:\n\n\`\`\`${file.split('.').at(-1)}\n${code}\`\`\``;

/** The frameworks' versions import the styles that the HTML version already shows. */
function codeOf(name) {
  const files = Object.values(readComponent(name).variants).flatMap(Object.entries);
  const blocks = files.filter(([file]) => !file.endsWith('.css')).map(([file, code]) => fenced(file, code));
  if (blocks.length < files.length)
    blocks.push(`For \`${name}.css\`, copy the rules from the \`<style>\` of the HTML version.`);
  return blocks.join('\n\n');
}

/** A page without what only the site needs. */
export const plainMarkdownOf = (page) =>
  readFileSync(`docs/${page}.md`, 'utf8')
    .replace(/^---\n[^]*?\n---\n/, '')
    .replace(/^<!--.*-->\n/gm, '')
    .replace(/^(```\w+) .*/gm, '$1')
    .replace(/^\|.*/gm, (row) => row.replace(/ {2,}/g, ' ').replace(/-{4,}/g, '---'))
    .replace(new RegExp(SOURCE_LINK, 'gm'), (link, name) => codeOf(name))
    .trim();

const firstSentenceOf = (page) =>
  /^[A-Z`x[].*?\.(?=\s|$)/ms.exec(plainMarkdownOf(page).replace(/^#.*/gm, ''))[0].replace(/\s+/g, ' ');

/** The index in the format of llmstxt.org. */
export function llmsIndex() {
  const line = ([page, title]) => `- [${title}](${page}.md): ${firstSentenceOf(page)}`;
  const sections = Object.entries(SECTIONS).map(
    ([title, pages]) => `## ${title}\n\n${Object.entries(pages).map(line).join('\n')}`,
  );
  const whole = 'The [whole manual](manual.md) is also one file. The package ships it as `xyz-motion/dist/manual.md`.';
  return `${['# xyz-motion', `> ${SUMMARY}`, whole, ...sections].join('\n\n')}\n`;
}

export function buildManual() {
  const pages = USER_SECTIONS.flatMap(([, titles]) => Object.keys(titles));
  const linkInManual = (link, text, page, hash) => (pages.includes(page) ? `[${text}](${hash ?? `#${page}`})` : text);
  const chapters = pages.map((page) => {
    const text = plainMarkdownOf(page)
      .replace(/\[([^\]]+)\]\(([\w-]+)\.md(#[\w-]+)?\)/g, linkInManual)
      .replace(/\[([^\]]+)\]\(\.\.\/[^)]*\)/g, '$1');
    return `<a id="${page}"></a>\n\n${text}`;
  });
  writeFileSync('dist/manual.md', `${['# The xyz-motion manual', SUMMARY, ...chapters].join('\n\n')}\n`);
}
