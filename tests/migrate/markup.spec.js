// What the command makes of each kind of file, and what it leaves to the user.
import { expect, test } from '@playwright/test';
import { fromPackage, migrate } from './harness.js';

const AOS_LINK = '<link rel="stylesheet" href="https://unpkg.com/aos@next/dist/aos.css">';
const AOS_SCRIPT = '<script src="https://unpkg.com/aos@next/dist/aos.js"></script>';
const ANIMATE_LINK =
  '<link rel="stylesheet" href="https://cdnjs.cloudflare.com/ajax/libs/animate.css/4.1.1/animate.min.css"/>';
const OURS = '<link rel="stylesheet" href="xyz.css">\n<script src="xyz.js"></script>';
const MARGIN = 'data-xyz-reveal-margin="9999% 0 -120px"';

const pageOf = (head, body) => `<html>\n<head>\n${head}\n</head>\n<body>\n${body}\n</body>\n</html>\n`;
const aosPage = (body, code = 'AOS.init()') => pageOf(AOS_LINK, `${body}\n${AOS_SCRIPT}\n<script>\n${code}\n</script>`);

/** `cases` maps each file name to its text before and after. */
async function expectChanges(cases, others = {}) {
  const before = Object.fromEntries(Object.entries(cases).map(([name, [text]]) => [name, text]));
  const result = await migrate({ ...before, ...others });
  for (const [name, [text, after = text]] of Object.entries(cases)) expect.soft(result.text[name], name).toBe(after);
  const again = await migrate(result.bytes);
  expect(again.text, 'a second run').toEqual(result.text);
  return result;
}

test('every attribute of AOS, in HTML, templates, JSX, Vue and Svelte', async () => {
  const reveal = (words, name = 'xyz') => `data-xyz-reveal="repeat" ${name}="${words}" ${MARGIN}`;
  const { summary } = await expectChanges(
    {
      'quotes.html': [
        "<P DATA-AOS=fade-up>a</P><p\n\tdata-aos='fade'\n\tid='a'\n\tdata-aos-once='true' data-aos-id='b'>",
        `<P ${reveal('fade down-10 duration-4')}>a</P><p\n\tdata-xyz-reveal\n\txyz='fade duration-4'\n\tdata-xyz-reveal-margin='9999% 0 -120px'\n\tid='a'>`,
      ],
      'placed.html': [
        '<p data-aos="fade" data-aos-anchor-placement="center-center" data-aos-mirror="true" data-aos-delay="50">',
        '<p data-xyz-reveal="mirror" xyz="fade duration-4 appear-delay-0.5" data-xyz-reveal-margin="0 0 -50%" data-xyz-reveal-threshold="0.5">',
      ],
      'card.php': [
        '<div class="<?= $a > 1 ? "x" : "y" ?>" <?php if ($b): ?>hidden<?php endif ?> data-aos="fade"><?php // data-aos="zoom-in" ?>',
        `<div class="<?= $a > 1 ? "x" : "y" ?>" <?php if ($b): ?>hidden<?php endif ?> ${reveal('fade duration-4')}><?php // data-aos="zoom-in" ?>`,
      ],
      'card.twig': [
        '{# <p data-aos="fade"> #}<a href="{{ url("a>b") }}" data-aos="fade">',
        `{# <p data-aos="fade"> #}<a href="{{ url("a>b") }}" ${reveal('fade duration-4')}>`,
      ],
      'Card.tsx': [
        'export const Card = (a: Map<string, 1>) => <Col data-aos={"flip-up"} data-aos-duration={500} />;',
        `export const Card = (a: Map<string, 1>) => <Col style={{ backfaceVisibility: 'hidden' }} ${reveal('flip-down-10 perspective-5', 'data-xyz')} />;`,
      ],
      'Card.vue': [
        '<template><p v-if="a > b" data-aos="fade">{{ a < b }}</p></template>',
        `<template><p v-if="a > b" ${reveal('fade duration-4')}>{{ a < b }}</p></template>`,
      ],
      'Card.svelte': [
        '{#if a < b}<p onclick={() => a++} data-aos="fade" data-aos-delay={200}>a</p>{/if}',
        `{#if a < b}<p onclick={() => a++} ${reveal('fade duration-4 delay-2', 'data-xyz')}>a</p>{/if}`,
      ],
      'index.html': [aosPage(''), pageOf(OURS, '')],
    },
    {},
  );
  expect(summary).toContain('AOS: 8 elements converted. It is no longer loaded.');
});

test('each page gets the options and the moment of its own AOS.init', async () => {
  const element = '<p data-aos="fade">';
  const converted = (body, attributes = 'data-xyz-reveal="repeat" xyz="fade"', rest = '') =>
    pageOf(OURS, `<p ${attributes}>${rest}`).replace('<body>', `<body ${body}>`);
  await expectChanges({
    'once.html': [
      aosPage(
        element,
        'if (window.AOS) { AOS.init({ once: true, duration: 500, delay: 100, offset: 0, disable: "phone" }) }',
      ),
      converted('data-xyz-reveal-margin="9999% 0 0px"', 'data-xyz-reveal xyz="fade delay-1 max-md:still"'),
    ],
    'narrow.html': [
      aosPage(
        element,
        'AOS.init({ duration: 500, startEvent: "load", disable: () => window.innerWidth < 1024 });\naddEventListener("load", AOS.refresh);',
      ),
      converted(`${MARGIN} data-xyz-hold="load"`, 'data-xyz-reveal="repeat" xyz="fade max-lg:still"'),
    ],
    'jquery.html': [
      aosPage(element, '$(window).on("load", () => AOS.init());'),
      converted(
        `${MARGIN} style="--xyz-appear-duration-default: 400ms" data-xyz-hold="load"`,
        undefined,
        '\n<script>\n$(window).on("load", () => {});\n</script>',
      ),
    ],
  });
});

test('comments, samples, prose, copies and the classes of the site are left alone', async () => {
  const sample = '<p data-aos="fade" class="animated bounce">';
  const { summary, text } = await expectChanges(
    {
      'page.html': [
        `<!-- ${sample} --><pre><code>${sample}</code></pre><textarea>${sample}</textarea> Use data-aos. Wow! <img alt="animated">`,
      ],
      'own.html': ['<p class="bounce fadeInUp delay-1s progress-bar-animated">'],
      'post.md': [`Write \`${sample}\`:\n\n\`\`\`html\n${sample}\n\`\`\`\n\nOr:\n\n    ${sample}\n`],
      'Docs.jsx': [`// AOS.init()\nexport const a = <code>{'${sample}'}</code>; /* ${sample} */ $(a).fadeIn();`],
      'style.css': ['/* @import "animate.css"; .a { animation: fadeIn 1s } */'],
      'vendor/slider.js': ['a.addClass("animated")'],
      'index.html': [
        pageOf(ANIMATE_LINK, '<p class="bounce animate__animated animate__fadeOut animate__slow a">'),
        pageOf(
          '<link rel="stylesheet" href="xyz.css" />',
          '<p class="bounce xyz-out a" xyz="fade ease-[cubic-bezier(.75,0,.75,.9)] duration-20">',
        ),
      ],
    },
    { 'lib/animate.css': fromPackage('animate.css/animate.css'), 'js/aos.js': fromPackage('aos/dist/aos.js') },
  );
  expect(summary).not.toContain('Left as it is');
  expect(text['xyz.js'], 'a page without reveals needs no script').toBeUndefined();
});

const UNCLEAR = {
  'loop.njk': [
    '\n<p data-aos="fade" data-aos-delay="{{ i * 100 }}">',
    /loop.njk:2: code chooses the value of data-aos-delay.\n.*--xyz-delay/,
  ],
  'maybe.liquid': ['<p {% if a %}data-aos="fade"{% endif %}>', /maybe.liquid:1.*code chooses the value of data-aos\./],
  'Bound.vue': ['<template><p :data-aos="effect" /></template>', /Bound.vue:1.*code chooses the value of data-aos\./],
  'anchor.html': ['<p data-aos="fade" data-aos-anchor="#b">', /anchor.html:1: it waits for another element/],
  'custom.html': [
    '<style>[data-aos="fade-far"] { top: 0 }</style><p data-aos="fade-far">',
    /your rule .*fade-far.* at custom.html:1/,
  ],
  'bar.html': [
    '<style>.bar.aos-animate i { top: 0 }</style><p class="bar" data-aos="fade">',
    /your rule ".bar.aos-animate i"/,
  ],
  'echo.php': ['<?php echo \'<p data-aos="fade">\';', /echo.php:1.*: code uses AOS here/],
  'hinge.html': ['<p class="animate__animated animate__hinge">', /hinge.html:1: hinge has no equivalent/],
  'own.html': [
    '<style>@keyframes zoomIn { to { top: 0 } }</style><p class="animated zoomIn">',
    /own.html defines its own @keyframes zoomIn/,
  ],
  'either.twig': ['<p class="animated {% if a %}fadeIn{% endif %}">', /either.twig:1: code chooses a class/],
  'click.js': ["a.classList.add('animate__animated');", /click.js:1.*: code uses animate.css here/],
  'Row.jsx': ['const a = <p className={`animate__animated ${b}`} />;', /Row.jsx:1.*: code uses animate.css here/],
  'Card.jsx': ['const a = <Card className="animated flash" />;', /<Card> is a component/],
  'slider.js': ["owl({ animateOut: 'fadeOutUp' });", /slider.js:1: code or a plugin may use animate.css/],
  'borrow.css': ['.a {\n  animation: tada 1s;\n}', /borrow.css:2: this rule plays the keyframes "tada"/],
  'dataset.js': ['a.dataset.aos = b;', /dataset.js:1.*: code uses AOS here/],
  'notify.min.js': ['a({enter:"animated fadeInDown"})', /notify.min.js:1: this file uses animate.css/],
  'loader.html': ['<script src="notify.min.js"></script>', /notify/],
  'broken.js': ['a.dataset.aos = (;', /broken.js:1: .*could not be read/],
};

test('what is dynamic or unclear is listed and keeps working, beside what was converted', async () => {
  const cases = Object.fromEntries(Object.entries(UNCLEAR).map(([name, [text]]) => [name, [text]]));
  const { summary, text } = await expectChanges(cases, {
    'index.html': aosPage('<p data-aos="fade">').replace(AOS_LINK, `${AOS_LINK}\n${ANIMATE_LINK}`),
  });
  for (const [, message] of Object.values(UNCLEAR)) expect.soft(summary).toMatch(message);
  for (const kept of [AOS_LINK, AOS_SCRIPT, ANIMATE_LINK, 'AOS.init()', OURS, 'xyz="fade"']) {
    expect(text['index.html']).toContain(kept);
  }
});

test('options that are code, or that differ from page to page, are not guessed', async () => {
  const { summary } = await expectChanges({
    'a.html': [aosPage('<p data-aos="fade">', 'AOS.init({ duration: speed })')],
    'b.html': [aosPage('<p data-aos="fade">', 'if (innerWidth > 700) AOS.init()')],
    'c.html': [
      pageOf(ANIMATE_LINK, '<p class="wow fadeIn"><script>new WOW({ callback(box) { count(box) } }).init()</script>'),
    ],
  });
  expect(summary).toMatch(
    /a.html:6: at a.html:9, the option "duration" is code[^]*only under a condition[^]*"callback" is code/,
  );
});

test('a file outside the globs is not changed, and keeps the library that it needs', async () => {
  const page = aosPage('<p data-aos="fade">');
  const { text, summary } = await migrate({ 'a.html': page, 'b.html': page }, 'a.html');
  expect(text['b.html']).toBe(page);
  expect(text['a.html']).toContain('data-xyz-reveal="repeat"');
  expect(summary).toMatch(/AOS: 1 element converted. It stays[^]*b.html:6: this file uses AOS/);
});

test('a theme with a header and a footer keeps the template code around its URLs', async () => {
  const uri = '<?php echo get_template_directory_uri(); ?>';
  await expectChanges(
    {
      'header.php': [
        `<head>\n  <link rel="stylesheet" href="${uri}/assets/lib/animate/animate.css?v=3">\n</head><body>`,
        `<head>\n  <link rel="stylesheet" href="${uri}/assets/xyz.css">\n  <script src="${uri}/assets/xyz.js"></script>\n</head><body>`,
      ],
      'footer.php': [
        `<script src="${uri}/assets/lib/wow/wow.min.js"></script>\n<script>wow = new WOW({ mobile: false, offset: 50 }); wow.init();</script>\n</body>`,
        '</body>',
      ],
      'page.php': [
        '<p class="wow <?= $extra ?> pulse" data-wow-iteration="infinite" data-wow-delay=".5s">',
        '<p class="<?= $extra ?>" data-xyz-reveal xyz="pulse duration-10 delay-5 iterate-infinite max-lg:still" data-xyz-reveal-margin="0 0 -50px">',
      ],
    },
    {
      'assets/lib/animate/animate.css': fromPackage('animate.css-3/animate.css'),
      'assets/lib/wow/wow.min.js': fromPackage('wow.js/dist/wow.min.js'),
    },
  );
});

test('an app that imports AOS gets the built files, or our modules if it renders on a server', async () => {
  const app = (imports, call) => `${imports}\nuseEffect(() => {\n${call}}, []);\n`;
  const before = app('import AOS from "aos"\nimport "aos/dist/aos.css"', '  AOS.init({ once: true })\n');
  const row = { 'src/Row.jsx': 'export default <p data-aos="fade" />' };
  await expectChanges({ 'src/App.jsx': [before, app('import "./xyz.js"\nimport "./xyz.css"', '')] }, row);
  const modules =
    'import { init as initXyz } from "xyz-motion/core"\nimport "xyz-motion/parts/reveal"\nimport "./xyz.css"';
  await expectChanges(
    { 'src/App.jsx': [before, app(modules, '  initXyz()\n')] },
    { ...row, 'package.json': '{ "dependencies": { "next": "15" } }' },
  );
});

test('the variables of animate.css 4 change the times', async () => {
  const style = '<style>:root { --animate-delay: 0.5s }</style>';
  const { text } = await migrate({
    'a.html': pageOf(
      ANIMATE_LINK + style,
      '<p style="--animate-duration: 2s" class="animate__animated animate__fadeIn animate__delay-3s">',
    ),
  });
  expect(text['a.html']).toContain('xyz="fade duration-20 delay-15"');
  expect(text['a.html']).not.toContain('cdnjs');
});

test("AnimXYZ's links, imports and Sass paths", async () => {
  await expectChanges({
    'index.html': [
      pageOf(
        '<link rel="stylesheet" href="https://cdn.jsdelivr.net/npm/@animxyz/core">',
        '<p class="xyz-in" xyz="fade">',
      ),
      pageOf('<link rel="stylesheet" href="xyz.css">', '<p class="xyz-in" xyz="fade">'),
    ],
    'css/a.css': [
      "@import url('https://unpkg.com/@animxyz/core@0.6.6/dist/animxyz.min.css');\n",
      "@import '../xyz.css';\n",
    ],
    'a.scss': [
      "@use '@animxyz/core';\n@include core.xyz-all;",
      "@use 'xyz-motion/scss' as core;\n@include core.xyz-all;",
    ],
    'b.scss': ['@import "~@animxyz/core/src/animxyz";', '@import "xyz-motion/scss";'],
    'main.js': [
      "import Xyz from '@animxyz/vue3'\nrequire('@animxyz/core')",
      "import Xyz from 'xyz-motion/vue/core'\nrequire('./xyz.css')",
    ],
    'List.vue': [
      '<template><XyzTransitionGroup xyz="up" /></template>',
      '<template><XyzTransitionGroup :glide="false" xyz="up" /></template>',
    ],
    'Tab.jsx': [
      "import { XyzTransition as T } from '@animxyz/react'; <><T {...a} /><T mode='in-out' /></>",
      "import { XyzTransition as T } from 'xyz-motion/react/core'; <><T mode=\"out-in\" {...a} /><T mode='in-out' /></>",
    ],
    'Old.jsx': ["import { XyzTransition } from '@animxyz/react'; <XyzTransition timeout={1} />"],
  });
});

for (const [name, entry, dependencies] of [
  ['React 17', '@animxyz/react', { react: '^17.0.2' }],
  ['webpack 4', '@animxyz/react', { react: '18', 'react-scripts': '4.0.3' }],
  ['Vue 2', '@animxyz/vue', { vue: '^2.7.0' }],
]) {
  test(`${name} keeps AnimXYZ's components, and our stylesheet keeps what they set`, async () => {
    const code = (sheet) =>
      `import { XyzTransition } from '${entry}';\nimport '${sheet}';\n<XyzTransition xyz="fade stagger" />`;
    const { text, summary } = await expectChanges(
      { 'main.jsx': [code('@animxyz/core'), code('./xyz.css')] },
      { 'package.json': JSON.stringify({ dependencies }) },
    );
    expect(summary).toContain('They keep working with the new stylesheet.');
    for (const kept of ['.xyz-paused-all', '.xyz-appear', '.xyz-out', '--xyz-index'])
      expect(text['xyz.css']).toContain(kept);
  });
}
