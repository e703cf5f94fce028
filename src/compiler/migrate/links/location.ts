// Where the built stylesheet and script go, and the URL by which a file finds them.
import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { Request } from '../../command/arguments.js';
import { toPosix } from '../../files/find.js';
import { isInside } from '../../files/watch.js';
import type { Project } from '../read/project.js';
import { attributeOf, isNamed } from '../read/tags.js';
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

/** A tag or import that loads a file of the project. Our own URLs are modelled on it. */
export type Link = Pick<Reference, 'url' | 'urlRange' | 'tag'>;

interface Base {
  /** The file that the link loads. */
  copy: string;
  /** The folder that the URL's own folders start from. */
  folder: string;
  /** The start of the URL, which stands for that folder. */
  prefix: string;
}

function baseOf({ url }: Link, { copies, stylesheets }: Project): Base | undefined {
  if (isRemote(url)) return;
  const segments = url.split('/');
  const matches = [...copies.map(({ path }) => path), ...stylesheets].map((path) => {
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

const publicFolderOf = (root: string): string | undefined =>
  PUBLIC_FOLDERS.map((name) => join(root, name)).find(existsSync);

/** A plain page is opened from where it lies. A template is not. */
const isPlainPage = ({ name, text }: Source): boolean =>
  /\.html?$/.test(name) &&
  /<head|<body/i.test(text) &&
  !/\{%|\{\{|<%/.test(text) &&
  !/(^|\/)_?(layouts|includes|templates)\//.test(name);

/** For a template that loads the old library from a CDN, a stylesheet of its own shows how it spells a URL. */
function modelFor(source: Source, project: Project, old?: Link): Link | undefined {
  if (old && baseOf(old, project)) return old;
  if (isPlainPage(source)) return;
  const links = source.tags.flatMap((tag): Link[] => {
    const href = isNamed(tag, 'link') ? attributeOf(tag, 'href') : undefined;
    const match = href && /[\w@~./:-]+\.css\b/.exec(source.text.slice(href.valueStart, href.end));
    if (!match) return [];
    const start = href.valueStart + match.index;
    return [{ tag, url: match[0], urlRange: { start, end: start + match[0].length } }];
  });
  return links.find((link) => baseOf(link, project));
}

function folderFor(project: Project, references: Reference[]): string {
  const { root, builtSheet } = project;
  if (builtSheet) return dirname(builtSheet);
  const tags = references.filter(({ form }) => form === 'tag');
  const sheetsFirst = (tags.length > 0 ? tags : references).toSorted(
    (a, b) => Number(b.asset.kind === 'sheet') - Number(a.asset.kind === 'sheet'),
  );
  for (const reference of sheetsFirst) {
    const model = modelFor(reference.source, project, reference);
    const base = model && baseOf(model, project);
    if (!base) continue;
    let folder = dirname(base.copy);
    while (folder !== base.folder && LIBRARY_FOLDER.test(basename(folder))) folder = dirname(folder);
    return folder;
  }
  const [shallowest] = sheetsFirst
    .map(({ source }) => source)
    .sort((a, b) => a.name.split('/').length - b.name.split('/').length);
  if (!shallowest) return root;
  if (shallowest.name === 'angular.json' && existsSync(join(root, 'src'))) return join(root, 'src');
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

/** WordPress's expression for the URL of a file in the theme. */
export const themeUrl = ({ root }: Project, target: string): string =>
  `get_theme_file_uri('/${toPosix(relative(root, target))}')`;

export interface Address {
  url: string;
  /** The link whose path `url` takes the place of, so that the template code around that path stays. */
  model?: Link;
  /** Whether it rests on an assumption about how the site is served. */
  isAssumed?: boolean;
}

export function addressFor(source: Source, target: string, project: Project, reference?: Reference): Address {
  const model = modelFor(source, project, reference);
  const base = model && baseOf(model, project);
  if (base && isInside(base.folder, target)) {
    return { url: base.prefix + toPosix(relative(base.folder, target)), model };
  }
  const publicFolder = publicFolderOf(project.root);
  const isServedApart = publicFolder && isInside(publicFolder, target) && !isInside(publicFolder, source.path);
  if (isPlainPage(source) && !isServedApart) return { url: relativeUrl(source, target) };
  if (source.name.endsWith('.php') && project.sources.some(({ text }) => /\bwp_(head|enqueue_style)\(/.test(text))) {
    return { url: `<?php echo ${themeUrl(project, target)}; ?>` };
  }
  const url = `/${toPosix(relative(isServedApart ? publicFolder : project.root, target))}`;
  return { url, isAssumed: !isPlainPage(source) };
}
