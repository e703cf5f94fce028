// Writes the README's picture: an SVG that holds the on-demand sheet for its own phrase, and nothing else that moves.
import { writeFile } from 'node:fs/promises';
import postcss from 'postcss';

const PATH = 'docs/hello.svg';
const WORDS = 'fade small down stagger-1 ease-spring-wobbly';
/** A picture has no script to replay it, so it goes there and back. */
const LOOP = 'duration-15 iterate-infinite direction-alternate-reverse';
const COLOURS = ['#5538ee', '#ff8a79', '#ffc145'];

const tiles = Array.from(
  { length: 7 },
  (_, index) =>
    `<rect class="xyz-in" x="${36 + index * 72}" y="30" width="56" height="56" rx="16" fill="${COLOURS[index % 3]}"/>`,
);

const picture = (css) => `<svg xmlns="http://www.w3.org/2000/svg" width="560" height="150" viewBox="0 0 560 150">
<title>Seven tiles spring into place, one after another</title>
<style>
.xyz-in{transform-box:fill-box}
${css}</style>
<rect width="560" height="150" rx="20" fill="#1d1b2e"/>
<g xyz="${WORDS} ${LOOP}">
${tiles.join('\n')}
</g>
<text x="280" y="125" text-anchor="middle" font-family="ui-monospace,Menlo,Consolas,monospace" font-size="15" fill="#b2aec8">xyz=<tspan fill="#fff">"${WORDS}"</tspan></text>
</svg>
`;

export async function buildPicture() {
  const { default: xyz } = await import('../../dist/compiler/postcss.js');
  await writeFile(PATH, picture(''));
  const { css } = await postcss([xyz({ content: [PATH], strict: true })]).process('@xyz;', { from: undefined });
  await writeFile(PATH, picture(css.replaceAll('<', '&lt;')));
}
