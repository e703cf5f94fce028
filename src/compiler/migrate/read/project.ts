// Reading a whole project, and telling the user's own files from copies of other people's.
import { readFileSync, realpathSync } from 'node:fs';
import { basename, relative } from 'node:path';
import { SITE_CONTENT } from '../../command/config.js';
import { reasonOf } from '../../command/output.js';
import { findContent, isStylesheet, toPosix } from '../../files/find.js';
import { isOurs } from '../../scan/index.js';
import { assetAt, type Asset } from '../table/index.js';
import { plainContents, readContents } from './contents.js';
import { decodeFile } from './encoding.js';
import { copyOf, sureSignsIn, thirdPartyPathOf } from './third-party.js';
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
  /** Every CSS file, for working out which folder a URL stands for. */
  stylesheets: string[];
  /** The file names of the scripts that the user's own files name. */
  namedScripts: Set<string>;
  /** A stylesheet that the command has built before. */
  builtSheet?: string;
}

/** Most files have nothing to do with animation, and need no parser. */
const WORTH_PARSING =
  /\b(aos|wow)|[_-]aos|animat(e\b|e_|ed\b|ion)|keyframes|xyz|\b(fade|zoom|slide|bounce|flip|rotate|roll)(In|Out)|<(body|head)\b/i;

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

  if (name.endsWith('.css')) project.stylesheets.push(path);
  const asset = copyOf(name, text);
  const foreign = asset ? (thirdPartyPathOf(name, path) ?? name) : thirdPartyPathOf(name, path);
  if (foreign) project.thirdParty.add(foreign);
  else for (const [script] of text.matchAll(/(?<![\w.-])[\w.-]{1,99}\.js\b/g)) project.namedScripts.add(script);
  if (asset) project.copies.push({ path, text, asset });
  if (asset || !WORTH_PARSING.test(text)) return;

  if (foreign) {
    const live = isStylesheet(name) ? '' : sureSignsIn(text);
    const whyLocked = name.includes('.min.') ? 'it is minified' : "it is another project's code";
    project.sources.push({ ...plainContents(live), path, name, text, encode, whyLocked, isThirdParty: true });
    return;
  }
  const source: Source = { ...readContents(text, name), path, name, text, encode };
  if (!encode(text).equals(bytes)) source.whyLocked = 'its encoding is damaged';
  if (!isChosen) source.whyLocked = 'your globs leave it out';
  project.sources.push(source);
}

/** The globs choose the files that may change. The rest of the site is read too, because it may need a library. */
export function readProject(root: string, globs: string[]): Project {
  const project: Project = {
    root,
    sources: [],
    copies: [],
    stylesheets: [],
    namedScripts: new Set(),
    thirdParty: new Set(),
  };
  const chosen = chosenFiles(root, globs);
  const vendored = filesOf(root, ['vendor/**/*.{css,js}']).filter((path) => assetAt(toPosix(path)));
  const seen = new Set<string>();
  for (const path of [...[...chosen].sort(), ...filesOf(root, SITE_CONTENT).sort(), ...vendored]) {
    const realPath = realpathSync(path);
    if (!seen.has(realPath)) addFile(project, path, chosen.has(path));
    seen.add(realPath);
  }
  // A plugin that no page names is not loaded.
  const isLoaded = ({ path }: Source): boolean => project.namedScripts.has(basename(path));
  return { ...project, sources: project.sources.filter((source) => !source.isThirdParty || isLoaded(source)) };
}
