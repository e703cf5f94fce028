const xyz = require('xyz-motion/postcss');

module.exports = {
  jsxRuntime: 'automatic',
  plugins: [
    {
      resolve: 'gatsby-plugin-postcss',
      options: { postCssPlugins: [xyz({ content: ['src/**/*', '../*.css'], strict: true })] },
    },
  ],
};
