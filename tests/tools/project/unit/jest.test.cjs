require('@testing-library/jest-dom');

const modules = {
  React: require('react'),
  rtl: require('@testing-library/react'),
  Vue: require('vue'),
  vtl: require('@testing-library/vue'),
  xyz: require('xyz-motion'),
  react: require('xyz-motion/react'),
  reactPages: require('xyz-motion/react/pages'),
  vue: require('xyz-motion/vue'),
  svelte: require('xyz-motion/svelte'),
  pages: require('xyz-motion/pages'),
};

require('./suite.cjs')(modules, globalThis);
