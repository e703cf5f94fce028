// The pages of the docs, in reading order. The sidebar, llms.txt and the one-file manual all follow this list.
export const SECTIONS = {
  Start: {
    index: 'Get started',
    gallery: 'Gallery',
    stylesheet: 'Animation basics',
    runtime: 'Show and hide',
    playground: 'Playground',
  },
  Guides: {
    reveal: 'Scroll animations',
    hover: 'Hover and press',
    breakpoints: 'Phones and breakpoints',
    attention: 'Attention effects',
    text: 'Text',
    lists: 'Lists',
    dialogs: 'Dialogs and accordions',
    sequences: 'Sequences',
    shared: 'Shared elements',
    pages: 'Page transitions',
  },
  Frameworks: {
    react: 'React',
    vue: 'Vue',
    svelte: 'Svelte',
    'react-pages': 'Page transitions in React',
    headless: 'Radix and other headless UI',
    stacks: 'Angular, Alpine, htmx and more',
  },
  Ship: {
    'on-demand': 'Ship less CSS',
    parts: 'Ship less JavaScript',
    sass: 'Customise with Sass',
    testing: 'Test your app',
  },
  'Look up': {
    reference: 'Reference',
    glossary: 'Glossary',
    'example-pages': 'Example pages',
    troubleshooting: 'Troubleshooting',
    browsers: 'Browser support',
    performance: 'Size and speed',
  },
  Migrate: {
    'animate-css-aos': 'From AOS, animate.css or WOW.js',
    animxyz: 'From AnimXYZ',
    'gatsby-plugins': 'From the Gatsby plugins',
    'migration-tables': 'Migration tables',
  },
  Project: { architecture: 'Architecture', contributing: 'Contributing' },
};

export const SUMMARY =
  'xyz-motion is a CSS animation toolkit. You describe an animation with words in an HTML attribute, such as xyz="fade up", and the browser plays it.';
