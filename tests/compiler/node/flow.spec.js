// Words outside a phrase are kept when they can reach one, and only then.
import { expect, test } from '@playwright/test';
import { compileFiles } from '../../support/on-demand.js';

const keptIn = async (files) =>
  [...new Set((await compileFiles(files)).css.match(/(?<=xyz~=")[^"]+/g))].sort().join(' ');

/** The ways in which a component library has our words for other purposes. */
const BYSTANDERS = {
  'ui/sheet.tsx': `function Sheet({ side = "right", className, ...props }: { side?: "top" | "right" | "down" }) {
    return <div data-side={side} className={cn("fixed duration-300 ease-in-out", side === "right" && "right-0", className)} {...props} />;
  }`,
  'ui/menu.tsx': `const styles = cva("origin-top", { variants: { size: { small: "start-2", wide: "end-2" } } });
    export const Menu = ({ align = "start" }) => <Content align="end" className={\`\${align}-2 delay-\${wait}\`}>Go back</Content>;
    switch (key) { case "down": input.addEventListener("blur", close); }`,
  'registry.json': '{ "name": "spin", "description": "A big card, to the right", "position": "front" }',
  'docs/page.mdx': '---\ntitle: Pulse\n---\n\nMove it right, then down.\n\n<Demo direction="down" />',
};

test('they keep nothing, also beside a phrase that is an expression', async () => {
  const page = '<p xyz="fade small up">';
  const alone = (await compileFiles({ 'a.html': page })).css;
  expect((await compileFiles({ ...BYSTANDERS, 'a.html': page })).css).toBe(alone);
  expect(await keptIn({ ...BYSTANDERS, 'a.jsx': '<p xyz={effect} />' })).toBe('');
});

const MOTION = 'export const Motion = ({ effect, className }) => <p xyz={effect} className={className} />;';

for (const [name, files] of Object.entries({
  'a prop': { 'a.jsx': MOTION, 'b.jsx': '<Motion effect="left" align="tall" />' },
  'a prop that is handed on': {
    'a.jsx': MOTION,
    'b.jsx': 'const Card = (props) => <Motion effect={props.towards} />',
    'c.jsx': '<Card towards="left" />',
  },
  'a default': { 'a.jsx': "function A({ how: effect = 'left' }) { return <p xyz={effect} /> }" },
  'a renamed prop': { 'a.jsx': 'const A = ({ how: effect }) => <p xyz={effect} />', 'b.jsx': '<A how="left" />' },
  'a variable in between': {
    'a.jsx': 'const phrase = `${edge}`;\n<p xyz={phrase} />',
    'b.js': "export const edge = 'left'",
  },
  'a typed table': {
    'a.tsx': '<p xyz={EFFECTS[kind]} />',
    'b.ts': "export const EFFECTS: Record<Kind, string> = {\n  card: 'left',\n};\nconst kind = 'tall';",
  },
  'a default export': {
    'a.jsx': "import table from './moves.js';\n<p xyz={table[kind]} />",
    'moves.js': "export default { card: 'left' }",
  },
  'a renamed import': {
    'a.jsx': "import { EDGE as edge } from './b';\n<p xyz={edge} />",
    'b.js': "export const EDGE = 'left'",
  },
  'a function': {
    'a.jsx': '<p xyz={pick(index)} />',
    'b.js': 'export function pick(n) {\n  if (n > 1) return FIRST;\n}',
    'c.js': "export const FIRST = 'left'",
  },
  'an argument': {
    'a.js': "export function show(el, phrase) { el.setAttribute('xyz', phrase) }",
    'b.js': "show(menu, 'left')",
  },
  state: {
    'a.jsx': 'const [way, setWay] = useState();\n<p xyz={way} />',
    'b.jsx': "<b onClick={() => setWay('left')} />",
  },
  'a loop': { 'a.jsx': 'SIDES.map((each) => <p xyz={each} />)', 'b.js': "export const SIDES = ['left']" },
  'a list that grows': { 'a.js': "enter(p, { xyz: words.join(' ') })", 'b.js': "words.push('left')" },
  'a Vue prop': {
    'a.vue': '<p :xyz="slideFrom" />',
    'b.vue': '<A :slide-from="edge" />',
    'c.vue': '<B edge="left" />',
  },
  'a Vue ref': { 'a.vue': '<p v-xyz="way" />', 'b.js': "way.value = far ? 'left' : undefined" },
  'a select': { 'a.vue': '<select v-model="way"><option value="left" /></select><p :xyz="way" />' },
  'a Svelte loop': {
    'a.svelte': '{#each sides as each}<p in:xyz={each} />{/each}',
    'b.js': "export const sides = ['left']",
  },
  'a data attribute': { 'a.js': 'enter(p, { xyz: p.dataset.moveFrom })', 'b.html': '<p data-move-from="left">' },
  'front matter': { 'a.njk': '<p xyz="{{ page.hero_effect }}">', 'b.md': '---\nhero_effect: left\nalign: tall\n---' },
  'a data file': {
    'a.liquid': '{% for each in site.data.moves %}<p xyz="{{ each }}">{% endfor %}',
    '_data/moves.yml': '- left',
  },
  'nested data': {
    'a.html': '<p xyz="{{ index .Site.Params.moves .Kind }}">',
    'hugo.yaml': 'moves:\n  home:\n    left',
  },
  PHP: { 'a.php': '<p xyz="<?= $args[\'effect\'] ?>">', 'b.php': "<?php part('a', ['effect' => 'left']);" },
  'a joined string': { 'a.js': "html = '<p xyz=\"' + edge + '\">'", 'b.js': "const edge = 'left'" },
  'a format string': { 'a.py': '\'<p xyz="%s">\' % EDGE', 'b.py': "EDGE = 'left'" },
})) {
  test(`a word is kept when it comes by ${name}`, async () => {
    expect(await keptIn({ ...BYSTANDERS, ...files })).toBe('left');
  });
}
