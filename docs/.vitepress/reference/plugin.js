// On the site, the table of words in the reference becomes a list of previews with a filter.
const MARKER = '<!-- The site shows this table with previews. -->';

export function wordBrowser({ core }) {
  core.ruler.push('word-browser', ({ tokens, env }) => {
    const start = tokens.findIndex(({ type, content }) => type === 'html_block' && content.trim() === MARKER);
    if (start < 0 || env.isForSearch) return;
    const end = tokens.findIndex(({ type }, index) => index > start && type === 'table_close');
    tokens[start].content = '<WordBrowser />';
    tokens.splice(start + 1, end - start);
  });
}
