// How different stacks load the old libraries, and the habits of real templates.
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { fromPackage, migrate } from './harness.js';

const CDN = '<link rel="stylesheet" href="https://unpkg.com/animate.css@3.7.2/animate.min.css">';
const ELEMENT = '<p class="animated fadeIn">';
const COPY = fromPackage('animate.css-3/animate.min.css');

const STACKS = {
  'a preloaded stylesheet': {
    files: {
      'a.html': `<head>${CDN.replace('stylesheet', 'preload')}<noscript>${CDN}</noscript></head><body>${ELEMENT}`,
    },
    expected: ['a.html', '<head><link rel="stylesheet" href="xyz.css"><noscript></noscript>', 'xyz.css'],
  },
  Thymeleaf: {
    files: { 'templates/a.html': `<link th:href="@{/css/animate.css}">${ELEMENT}`, 'static/css/animate.css': COPY },
    expected: ['templates/a.html', 'th:href="@{/css/xyz.css}"', 'static/css/xyz.css'],
  },
  'Django with a CDN': {
    files: {
      'app/templates/a.html': `${CDN}<link href="{% static 'css/site.css' %}">${ELEMENT}`,
      'app/static/css/site.css': '',
    },
    expected: ['app/templates/a.html', `href="{% static 'css/xyz.css' %}"`, 'app/static/css/xyz.css'],
  },
  WordPress: {
    files: {
      'functions.php':
        "<?php\nwp_enqueue_style( 'animate', get_template_directory_uri() . '/css/animate.css', array(), '3' );\n",
      'page.php': ELEMENT,
      'css/animate.css': COPY,
    },
    expected: [
      'functions.php',
      "<?php\nwp_enqueue_style('xyz-motion', get_theme_file_uri('/css/xyz.css'));\n",
      'css/xyz.css',
    ],
  },
  Angular: {
    files: {
      'angular.json': '{ "styles": ["node_modules/animate.css/animate.min.css", "src/styles.css"] }',
      'src/app/a.html': ELEMENT,
    },
    expected: ['angular.json', '["src/xyz.css", "src/styles.css"]', 'src/xyz.css'],
  },
  Nuxt: {
    files: {
      'nuxt.config.ts': "export default { css: ['animate.css', '@animxyz/core'] }",
      'a.vue': `<template>${ELEMENT}</template>`,
    },
    expected: ['nuxt.config.ts', "css: ['~~/xyz.css']", 'xyz.css'],
  },
};

for (const [name, { files, expected }] of Object.entries(STACKS)) {
  test(`the new stylesheet is loaded in the way of ${name}`, async () => {
    const [file, code, sheet] = expected;
    const { text, summary } = await migrate(files);
    expect(text[file]).toContain(code);
    expect(text[file]).not.toContain('animate.');
    expect(text[sheet]).toContain('[xyz~="fade"]');
    expect(summary).not.toMatch(/Left as it is|Check these/);
  });
}

test('plugins, guards and markup that never moved do not keep an old library', async () => {
  const owl = "a.addClass('animated owl-animated-out')";
  const { text, summary } = await migrate({
    'index.html': `<head>${CDN}<script src="lib/owl/owl.js"></script><style>.hero .animated { animation: float 2s }</style></head>
      <body><img class="photo animated"><p class="a wow fadeInup" data-wow-delay="1s"><p data-aos=""><p class="wow fadeIn"></body>`,
    'lib/owl/owl.js': owl,
    'lib/owl/owl.min.js': owl,
    'main.js':
      "owl({ animateOut: 'fadeOut' }); a.addClass('animated');\nfunction start() {\n  if (typeof WOW === 'undefined') return;\n  new WOW().init();\n  count();\n}",
    'package.json': '{ "dependencies": { "animate.css": "3" } }',
  });
  expect(summary).not.toContain('Left as it is');
  expect(summary).toMatch(/has never moved[^]*npm uninstall animate.css/);
  expect(text['index.html']).toContain(
    '<img class="photo animated"><p class="a fadeInup"><p data-aos=""><p data-xyz-reveal',
  );
  expect(text['main.js']).toContain('function start() {\n  count();\n}');
});

test('a long WOW page with many effects and delays still ends up lighter', async () => {
  const effects = ['fadeIn', 'fadeInUp', 'fadeInLeft', 'fadeInRight', 'zoomIn', 'bounceIn', 'pulse'];
  const elements = effects.flatMap((name) =>
    [1, 3, 5, 7].map((delay) => `<p class="wow ${name}" data-wow-delay=".${delay}s">`),
  );
  const { bytes } = await migrate({
    'a.html': `<head>${CDN}</head><body><h1 class="animated slideInDown">${elements.join('')}</body>`,
  });
  const gzipped = (...files) => files.reduce((total, file) => total + gzipSync(file, { level: 9 }).length, 0);
  expect(gzipped(bytes['xyz.css'], bytes['xyz.js'])).toBeLessThan(gzipped(COPY, fromPackage('wow.js/dist/wow.min.js')));
});
