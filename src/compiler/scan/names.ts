// Finding classes, variables, and signs of what else a project uses.
import type { Findings } from './findings.js';

/** It looks back from `xyz-`, which is far quicker to search for than what may stand before it. */
const NAME = /xyz-(?<=(var\(\s{0,99})?(--_?)?xyz-)[\w-]*/g;

/** A selector for a token, or Sass that makes one. */
const OWN_TOKEN = /\[(?:data-)?xyz~=\s{0,9}\\?["']?([^\s"'\\\]]{1,200})|xyz-make-keyframes\(\s{0,99}["']?([\w-]+)/gi;

/** These mixins and functions set and read variables without naming them. */
const SASS_API = /xyz-(apply|utility|var|make-keyframes)\(/;

const RUNTIME =
  /xyz-motion(?!\/(postcss|vite|scss|[\w./-]{0,40}\.css))|xyz\.global|\bXYZ\.|Xyz[A-Z]|xyz-transition|data-xyz-(toggle|reveal|group)|xyz_(toggle|reveal|group)|@animxyz/;
const BUNDLE = /["']xyz-motion(?!\/(postcss|vite|scss))|xyz\.(global|core)|Xyz[A-Z]|xyz-transition|@animxyz/;
/** Any reveal but one with no value, or with a plain one that is not `mirror`. */
const MIRROR = /xyz[-_]?reveal(?![\w-]|=(["']?)(repeat|true)?\1[\s/>]|\s*[/>]|\s+[\w:@])|:data-xyz-reveal=/i;
const PAGES = /xyz-pages|XYZPages|xyz-motion\/pages|data-xyz-(page|exit|entry|preset)/i;
const TEXT = /xyz[-_]split|XyzText|xyz-text|XYZ\.split|\bsplit\b[\w\s,]{0,200}\}\s{0,9}(from|=)/;
const DATA_ATTRIBUTE = /data[-_]xyz(?![\w-])|data: ?\{[^}]{0,200}\bxyz:|dataset\.xyz\b|xyz-data\b/i;

/** An app on Vue 2 or React 17 keeps AnimXYZ's components, which set these from inside `node_modules`. */
const ANIMXYZ_COMPONENTS = /@animxyz\/(react|vue)|(React|Vue)AnimXyz/;
const SET_BY_ANIMXYZ = ['xyz-in', 'xyz-out', 'xyz-appear', 'xyz-paused-all', '--xyz-index', '--xyz-index-rev'];

export function findNames(text: string, findings: Findings): void {
  for (const [match, read, dashes = ''] of text.matchAll(NAME)) {
    const isOnlyRead = read && !match.endsWith('-');
    findings[isOnlyRead ? 'reads' : 'names'].add(dashes + match);
  }
  for (const [, selected, made] of text.matchAll(OWN_TOKEN)) findings.ownTokens.add(selected ?? made!);
  if (/["'`]--xyz["'`]/.test(text)) findings.names.add('--xyz-');
  if (SASS_API.test(text)) findings.names.add('--xyz-').add('--_xyz-');
  if (ANIMXYZ_COMPONENTS.test(text)) for (const name of SET_BY_ANIMXYZ) findings.names.add(name);
  if (DATA_ATTRIBUTE.test(text)) findings.attributes.add('data-xyz');
  findings.usesRuntime ||= RUNTIME.test(text);
  findings.usesBundle ||= BUNDLE.test(text);
  findings.mayMirror ||= MIRROR.test(text);
  findings.splitsText ||= TEXT.test(text);
  findings.usesPages ||= PAGES.test(text);
}
