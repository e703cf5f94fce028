export default {
  extends: 'stylelint-config-standard-scss',
  ignoreFiles: ['dist/**', 'site/**', '**/.cache/**', '**/.next/**', 'examples/gatsby/public/**'],
  overrides: [{ files: ['**/*.vue'], customSyntax: 'postcss-html' }],
  rules: {
    'scss/at-rule-no-unknown': [true, { ignoreAtRules: ['xyz', 'source'] }],
    // A leading underscore marks a private variable, and a leading dash a private Sass member.
    'custom-property-pattern': /^_?[a-z][a-z0-9]*(-[a-z0-9]+)*$/,
    // Prettier decides where lines break.
    'scss/operator-no-newline-after': null,
    'scss/dollar-variable-colon-space-after': null,
  },
};
