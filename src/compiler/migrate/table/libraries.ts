// How each library is recognised, and what it weighs.
export type Library = 'AOS' | 'animate.css' | 'WOW.js' | 'AnimXYZ' | 'AnimXYZ components';

export interface Asset {
  library: Library;
  kind: 'sheet' | 'script';
  /** Matches a package name, or the end of a path or URL. */
  pattern: RegExp;
  /** Minified and gzipped. The summary uses this when the project has no copy of the file to measure. */
  bytes: number;
  /** The package or file that `bytes` was measured from. */
  measuredFrom: string;
}

export const ASSETS: Asset[] = [
  {
    library: 'AOS',
    kind: 'sheet',
    pattern: /(^|\/)aos([.-](min|[\d.]+))*\.s?css$|(^~?|\/)aos\/(dist|src\/sass)\/aos(?=$)/i,
    bytes: 2200,
    measuredFrom: 'aos/dist/aos.css',
  },
  {
    library: 'AOS',
    kind: 'script',
    pattern: /^aos$|(^|\/)aos([.-](min|esm|cjs|[\d.]+))*\.js$|\/aos@[\w.-]+$/i,
    bytes: 4700,
    measuredFrom: 'aos/dist/aos.js',
  },
  {
    library: 'animate.css',
    kind: 'sheet',
    pattern: /(^~?|\/)animate([.-](min|compat|[\d.]+))*\.css(@[\w.-]+|\/animate(\.min|\.compat)?)?$/i,
    bytes: 5080,
    measuredFrom: 'animate.css/animate.min.css',
  },
  {
    library: 'WOW.js',
    kind: 'script',
    pattern: /^wowjs$|(^|\/)wow([.-](min|[\d.]+))*\.js(@[\w.-]+)?$/i,
    bytes: 2810,
    measuredFrom: 'wow.js/dist/wow.min.js',
  },
  {
    library: 'AnimXYZ',
    kind: 'sheet',
    pattern: /@animxyz\/core(@[\w.-]+)?(\/.*)?$|(^|\/)animxyz(\.min)?\.css$/i,
    bytes: 11970,
    measuredFrom: '@animxyz/core/dist/animxyz.min.css',
  },
  {
    library: 'AnimXYZ components',
    kind: 'script',
    pattern: /@animxyz\/react(@[\w.-]+)?(\/.*)?$|(^|\/)ReactAnimXyz[\w.]*\.js$/,
    bytes: 6380,
    measuredFrom: '@animxyz/react',
  },
  {
    library: 'AnimXYZ components',
    kind: 'script',
    pattern: /@animxyz\/vue3?(@[\w.-]+)?(\/.*)?$|(^|\/)VueAnimXyz[\w.]*\.js$/,
    bytes: 4390,
    measuredFrom: '@animxyz/vue3',
  },
];

/** animate.css 3 is smaller than version 4. */
export const ANIMATE_3_BYTES = 4110;

export const assetAt = (url: string): Asset | undefined =>
  ASSETS.find(({ pattern }) => pattern.test(url.replace(/[?#].*/, '')));

/** What each import that the command writes adds to a bundle, minified and gzipped. */
export const IMPORT_BYTES: Record<string, number> = {
  'xyz-motion/core': 4900,
  'xyz-motion/react/core': 5900,
  'xyz-motion/vue/core': 6850,
  'xyz-motion/parts/reveal': 3500,
};
