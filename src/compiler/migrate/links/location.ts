// Where the built stylesheet and script go, and the URL by which a file finds them.
import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { Request } from '../../command/arguments.js';
import { toPosix, type Project } from '../read/project.js';
import type { Source } from '../read/types.js';
import type { Reference } from './references.js';

export interface Targets {
  sheet: string;
  script: string;
}

/** Frameworks serve these folders from the root of the site. */
const PUBLIC_FOLDERS = ['public', 'static', 'wwwroot'];

/** The user will delete these together with the old library. */
const LIBRARY_FOLDER = /^(vendors?|libs?|plugins|bower_components|node_modules|dist|@?(aos|animate|wow|animxyz)\b.*)$/i;

const isRemote = (url: string): boolean => /^(https?:)?\/\//.test(url);

/** For a link to a local copy: the folder that the URL's own folders start from, and the start of the URL that stands for it. */
function baseOf({ url }: Reference, { copies }: Project): { copy: string; folder: string; prefix: string } | undefined {
  if (isRemote(url)) return;
  const segments = url.split('/');
  const matches = copies.map(({ path }) => {
    const own = toPosix(path).split('/');
    let shared = 0;
    while (shared < segments.length && own.at(-1 - shared) === segments.at(-1 - shared)) shared++;
    const prefix = segments.slice(0, segments.length - shared).map((segment) => `${segment}/`);
    return {
      shared,
      copy: path,
      folder: resolve(own.slice(0, own.length - shared).join('/')),
      prefix: prefix.join(''),
    };
  });
  return matches.filter(({ shared }) => shared > 0).sort((a, b) => b.shared - a.shared)[0];
}

const isInside = (folder: string, path: string): boolean => {
  const way = relative(folder, path);
  return !way.startsWith('..') && !isAbsolute(way);
};

const publicFolderOf = (root: string): string | undefined =>
  PUBLIC_FOLDERS.map((name) => join(root, name)).find(existsSync);

/** A plain page is opened from where it lies. A template is not. */
const isPlainPage = ({ name, text }: Source): boolean =>
  /\.html?$/.test(name) &&
  /<head|<body/i.test(text) &&
  !/\{%|\{\{|<%/.test(text) &&
  !/(^|\/)_?(layouts|includes|templates)\//.test(name);

function folderFor(project: Project, references: Reference[]): string {
  const { root, builtSheet } = project;
  if (builtSheet) return dirname(builtSheet);
  const tags = references.filter(({ form }) => form === 'tag');
  const sheetsFirst = (tags.length > 0 ? tags : references).toSorted(
    (a, b) => Number(b.asset.kind === 'sheet') - Number(a.asset.kind === 'sheet'),
  );
  for (const reference of sheetsFirst) {
    const base = baseOf(reference, project);
    if (!base) continue;
    let folder = dirname(base.copy);
    while (folder !== base.folder && LIBRARY_FOLDER.test(basename(folder))) folder = dirname(folder);
    return folder;
  }
  const [shallowest] = sheetsFirst
    .map(({ source }) => source)
    .sort((a, b) => a.name.split('/').length - b.name.split('/').length);
  if (!shallowest) return root;
  if (tags.length === 0) return dirname(shallowest.path);
  const hasBundler = existsSync(join(root, 'package.json')) && publicFolderOf(root);
  return isPlainPage(shallowest) && !hasBundler ? dirname(shallowest.path) : (publicFolderOf(root) ?? root);
}

export function chooseTargets(project: Project, references: Reference[], { output, script }: Request): Targets {
  const folder = output ? dirname(resolve(output)) : folderFor(project, references);
  return { sheet: resolve(output ?? join(folder, 'xyz.css')), script: resolve(script ?? join(folder, 'xyz.js')) };
}

export function relativeUrl(source: Source, target: string): string {
  return toPosix(relative(dirname(source.path), target));
}

export interface Address {
  url: string;
  /** Whether `url` takes the place of the old path inside its attribute, so that template code around it stays. */
  isInPlace: boolean;
  /** Whether it rests on an assumption about how the site is served. */
  isAssumed?: boolean;
}

export function addressFor(source: Source, target: string, project: Project, reference?: Reference): Address {
  const base = reference && baseOf(reference, project);
  if (base && isInside(base.folder, target)) {
    return { url: base.prefix + toPosix(relative(base.folder, target)), isInPlace: true };
  }
  const publicFolder = publicFolderOf(project.root);
  const isServedApart = publicFolder && isInside(publicFolder, target) && !isInside(publicFolder, source.path);
  if (isPlainPage(source) && !isServedApart) return { url: relativeUrl(source, target), isInPlace: false };
  const url = `/${toPosix(relative(isServedApart ? publicFolder : project.root, target))}`;
  return { url, isInPlace: false, isAssumed: !isPlainPage(source) };
}
