// Reading a whole project, and telling the user's own files from copies of other people's.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { SITE_CONTENT } from '../../command/config.js';
import { reasonOf } from '../../command/output.js';
import { findContent } from '../../files/find.js';
import { isOurs } from '../../scan/index.js';
import { assetAt, type Asset } from '../table/index.js';
import { plainContents, readContents } from './contents.js';
import { decodeFile } from './encoding.js';
import type { Source } from './types.js';

/** A copy of one of the old libraries. */
export interface Copy {
  path: string;
  text: string;
  asset: Asset;
}

export interface Project {
  root: string;
  sources: Source[];
  copies: Copy[];
  /** The files and folders of other people's code, from the root. */
  thirdParty: Set<string>;
  /** A stylesheet that the command has built before. */
  builtSheet?: string;
}

const VENDOR_FOLDER = /^(.*?\/)?(vendors?|bower_components|third[-_]?party)(?=\/)/i;
const MINIFIED = /\.min\.(js|css)$/;

/** A file with one of the libraries' names may still be the user's own, such as a `plugins/aos.js` that imports AOS. */
const SIGNS_OF_COPY = /data-aos-easing|aosId|animation-fill-mode|resetAnimation|boxClass|--xyz-|xyz-paused-all/;
const IMPORTS_LIBRARY = /(from|require\()\s*['"](aos|wow\.?js)['"]/;

/** Most files have nothing to do with animation, and need no parser. */
const WORTH_PARSING = /aos|wow|animat|xyz|[a-z](In|Out)(?![a-z])|<body/i;

export const toPosix = (path: string): string => path.replaceAll(sep, '/');

function filesOf(root: string, globs: string[]): string[] {
  const content = findContent(root, globs);
  return content.sources.flatMap((source) => content.filesOf(source));
}

function chosenFiles(root: string, globs: string[]): Set<string> {
  const included = globs.filter((glob) => !glob.startsWith('!'));
  const unmatched = included.find((glob) => filesOf(root, [glob]).length === 0);
  if (unmatched) throw new Error(`"${unmatched}" matches no file in ${root}. Check the folder and the globs.`);
  return new Set(filesOf(root, included.length > 0 ? globs : [...SITE_CONTENT, ...globs]));
}

function readBytes(path: string, name: string): Buffer {
  try {
    return readFileSync(path);
  } catch (cause) {
    const reason = reasonOf(cause as NodeJS.ErrnoException);
    throw new Error(`${name} could not be read: ${reason}. Nothing was changed, as it may need the old library.`, {
      cause,
    });
  }
}

function addFile(project: Project, path: string, isChosen: boolean): void {
  const name = toPosix(relative(project.root, path));
  const bytes = readBytes(path, name);
  const decoded = decodeFile(bytes);
  if (!decoded) return;
  const { text, encode } = decoded;
  if (isOurs(text, path)) {
    if (/(^|\/)xyz\.css$/.test(name)) project.builtSheet ??= path;
    return;
  }

  const asset = assetAt(`/${name}`);
  const isCopy = asset && SIGNS_OF_COPY.test(text) && !IMPORTS_LIBRARY.test(text) && text.length > 4000;
  const vendorFolder = VENDOR_FOLDER.exec(name)?.[0];
  const isMinified = MINIFIED.test(name);
  if (isCopy) project.copies.push({ path, text, asset });
  if (isCopy || vendorFolder || isMinified) project.thirdParty.add(vendorFolder ?? name);
  if (isCopy || vendorFolder || !WORTH_PARSING.test(text)) return;

  if (isMinified) {
    // It may be the site's own code. Only a call tells, as jQuery and others are full of words such as `fadeIn`.
    const calls = text.replace(/(AOS\.(?:init|refresh)|new WOW|animate__animated)|[^An]+|[An]/g, (match, call) =>
      call ? match : ' '.repeat(match.length),
    );
    project.sources.push({ ...plainContents(calls), path, name, text, encode, whyLocked: 'it is minified' });
    return;
  }
  const source: Source = { ...readContents(text, name), path, name, text, encode };
  if (!encode(text).equals(bytes)) source.whyLocked = 'its encoding is damaged';
  if (!isChosen) source.whyLocked = 'your globs leave it out';
  project.sources.push(source);
}

/** The globs choose the files that may change. The rest of the site is read too, because it may need a library. */
export function readProject(root: string, globs: string[]): Project {
  const project: Project = { root, sources: [], copies: [], thirdParty: new Set() };
  const chosen = chosenFiles(root, globs);
  const vendored = filesOf(root, ['vendor/**/*.{css,js}']).filter((path) => assetAt(toPosix(path)));
  const seen = new Set<string>();
  for (const path of [...[...chosen].sort(), ...filesOf(root, SITE_CONTENT).sort(), ...vendored]) {
    const realPath = realpathSync(path);
    if (!seen.has(realPath)) addFile(project, path, chosen.has(path));
    seen.add(realPath);
  }
  return project;
}

type Manifest = { version?: string } & Partial<Record<'dependencies' | 'devDependencies', Record<string, string>>>;

function readManifest(folder: string): Manifest {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').replace(/^\uFEFF/, '')) as Manifest;
  } catch {
    return {};
  }
}

/** The version of a package that is installed, or else asked for, in `folder` or the nearest folder above it. */
export function versionOf(name: string, folder: string): [major: number, minor: number] | undefined {
  const { dependencies, devDependencies } = readManifest(folder);
  const range =
    readManifest(join(folder, 'node_modules', name)).version ?? { ...devDependencies, ...dependencies }[name];
  const [, major, minor = '0'] = /(\d+)(?:\.(\d+))?/.exec(range ?? '') ?? [];
  if (major) return [Number(major), Number(minor)];
  const above = join(folder, '..');
  return above === folder || existsSync(join(folder, '.git')) ? undefined : versionOf(name, above);
}
