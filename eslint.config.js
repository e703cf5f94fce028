import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import svelte from 'eslint-plugin-svelte';
import vue from 'eslint-plugin-vue';
import typescript from 'typescript-eslint';

/** The folders of src/runtime/, each with those that it may import. */
const RUNTIME_LAYERS = {
  dom: [],
  values: ['dom'],
  dev: ['dom'],
  core: ['dom', 'dev'],
  parts: ['dom', 'values', 'dev', 'core'],
  bindings: ['dom', 'core'],
  entries: ['dom', 'values', 'dev', 'core', 'parts', 'bindings'],
};

/** The same for the folders of src/. */
const SOURCE_LAYERS = {
  vocabulary: [],
  compiler: ['vocabulary'],
  runtime: ['vocabulary'],
  pages: ['runtime'],
  react: ['runtime', 'pages'],
  vue: ['runtime'],
  svelte: ['runtime'],
  gatsby: ['pages', 'react'],
};

const BY_ENTRY = {
  regex: '/(dom|values|dev|core|bindings)/(?!index\\.js$)|(runtime|\\.\\.)/parts/\\w+/(?!(index|api)\\.js$)',
  message: "Import from that folder's index.js.",
};

/** A part that imported another would bring it into every page that has the first. */
const NO_OTHER_PART = {
  regex: '^\\.\\./\\w',
  allowTypeImports: true,
  message: 'A part may import only the types of another. Ask the core for the part itself.',
};

/** The root index.ts holds every part. */
const NOT_THE_ROOT = { regex: '^(\\.\\./)+index\\.js$', message: 'That entry would bring every part.' };

function oneWay(layers, name) {
  const barred = Object.keys(layers).filter((other) => other !== name && !layers[name].includes(other));
  return {
    regex: `^(\\.\\./)+(${barred.join('|')})/`,
    // A binding names the types of the parts that its entry hands it.
    allowTypeImports: name === 'bindings',
    message: `Imports point one way: ${name}/ may use ${layers[name].join(', ') || 'no other folder'}.`,
  };
}

const restrictImports = (folder, ...patterns) => ({
  files: [`${folder}/**/*.ts`],
  rules: { 'no-restricted-imports': ['error', { patterns: [BY_ENTRY, ...patterns] }] },
});

const importDirections = [
  ...Object.keys(SOURCE_LAYERS).map((name) => restrictImports(`src/${name}`, oneWay(SOURCE_LAYERS, name))),
  ...Object.keys(RUNTIME_LAYERS).map((name) =>
    restrictImports(
      `src/runtime/${name}`,
      oneWay(SOURCE_LAYERS, 'runtime'),
      oneWay(RUNTIME_LAYERS, name),
      ...(name === 'entries' ? [] : [NOT_THE_ROOT]),
      ...(name === 'parts' ? [NO_OTHER_PART] : []),
    ),
  ),
];

export default defineConfig(
  { ignores: ['dist', 'site', '**/.cache', '**/.next', '**/.astro', 'examples/gatsby/public', 'test-results'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error' } },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['**/*.vue'], extends: [vue.configs['flat/essential']], rules: { 'vue/eqeqeq': 'error' } },
  {
    files: ['docs/**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: { 'no-undef': 'off', 'no-unused-vars': 'off' },
  },
  // These are named after the HTML file of the same component.
  { files: ['examples/gallery/*.vue'], rules: { 'vue/multi-word-component-names': 'off' } },
  { files: ['**/*.cjs', 'examples/gatsby/gatsby-config.js'], languageOptions: { sourceType: 'commonjs' } },
  { files: ['**/*.svelte'], extends: [svelte.configs.recommended] },
  {
    files: ['**/*.{ts,tsx,cts}'],
    extends: [typescript.configs.recommended],
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // Each of these bars a way to save bytes at the reader's cost.
      curly: ['error', 'multi-line'],
      'no-implicit-coercion': 'error',
      'no-multi-assign': 'error',
      'no-nested-ternary': 'error',
      'no-return-assign': ['error', 'always'],
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-void': ['error', { allowAsStatement: true }],
    },
  },
  importDirections,
  {
    ignores: ['src/**'],
    languageOptions: { globals: { ...globals.node, ...globals.browser, XYZ: 'readonly', probe: 'readonly' } },
  },
  // Code that runs in a test's page reaches elements by their ids.
  { files: ['tests/**/*.spec.js', 'tests/**/harness.js', 'tests/sass/compilers.js'], rules: { 'no-undef': 'off' } },
);
