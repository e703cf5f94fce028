// Telling other people's files from the user's own.
import { existsSync } from 'node:fs';
import { ANIMATE_EFFECTS, assetAt, type Asset } from '../table/index.js';
import { keepOnly } from './blank.js';

const VENDOR_FOLDER = /^(.*?\/)?(vendors?|bower_components|third[-_]?party)(?=\/)/i;
const MINIFIED = /\.min\.(js|css)$/;

/** These folders may hold the user's code too. There, a minified twin shows that a file was downloaded. */
const LIBRARY_FOLDER = /(^|\/)(libs?|plugins)\//;
const PLUGIN_NAME =
  /(^|\/)(jquery[.-]|owl\.carousel|bootstrap[.-](bundle|js|css)|swiper-bundle|slick\.)[^/]*(?<=js|css)$/;

/** The file, or the folder around it, if it is not the user's own source. */
export function thirdPartyPathOf(name: string, path: string): string | undefined {
  const hasTwin = LIBRARY_FOLDER.test(name) && /\.(js|css)$/.test(name) && existsSync(path.replace(/\.\w+$/, '.min$&'));
  return VENDOR_FOLDER.exec(name)?.[0] ?? (MINIFIED.test(name) || hasTwin || PLUGIN_NAME.test(name) ? name : undefined);
}

/** A file with one of the libraries' names may still be the user's own, such as a `plugins/aos.js` that imports AOS. */
const SIGNS_OF_COPY = /data-aos-easing|aosId|animation-fill-mode|resetAnimation|boxClass|--xyz-|xyz-paused-all/;
const IMPORTS_LIBRARY = /(from|require\()\s*['"](aos|wow\.?js)['"]/;
const SMALLEST_COPY = 4000;

/** The old library that a file is a copy of. */
export const copyOf = (name: string, text: string): Asset | undefined =>
  text.length > SMALLEST_COPY && SIGNS_OF_COPY.test(text) && !IMPORTS_LIBRARY.test(text)
    ? assetAt(`/${name}`)
    : undefined;

const SURE_SIGN = new RegExp(
  String.raw`AOS\.(init|refresh)|new WOW|animate__animated|animated (${Object.keys(ANIMATE_EFFECTS).join('|')})\b`,
  'g',
);

/** Only what surely uses an old library, because jQuery and its plugins are full of words such as `fadeIn`. */
export const sureSignsIn = (text: string): string =>
  keepOnly(
    text,
    Array.from(text.matchAll(SURE_SIGN), ({ 0: sign, index }) => ({ start: index, end: index + sign.length })),
  );
