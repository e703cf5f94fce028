// The pages that run the gallery's code. Each component has a folder, so that its code can run unchanged.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { FRAMEWORKS, GALLERY, previewOf, readComponent } from '../../../scripts/gallery.js';
import { bundle, FORCE_MOTION } from '../demos/page.js';
import { builtFilesOf } from './build.js';

const pageOf = (name, body) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${name}</title>
<link rel="icon" href="data:,">
<style>${readFileSync('docs/.vitepress/gallery/stage.css', 'utf8')}</style>
<script>${FORCE_MOTION}</script>
${body}`;

/** For each file of a component's folder, a function that gives its content. */
function filesOf(name) {
  const component = readComponent(name);
  const { HTML: pages, ...frameworks } = component.variants;
  const files = {};
  for (const [file, content] of Object.entries(builtFilesOf(component))) files[file] = () => content;
  for (const [file, code] of Object.entries(pages)) files[file] = () => pageOf(name, code);
  for (const [, image] of component.markup.matchAll(/src="(\w+\.svg)"/g))
    files[image] = () => readFileSync(`examples/${image}`);
  for (const [framework, sources] of Object.entries(frameworks)) {
    const [[, code], [styleName, css]] = Object.entries(sources);
    files[previewOf(name, framework)] = async () => {
      const app = await bundle(FRAMEWORKS[framework], code, { [styleName]: css });
      return pageOf(name, `<link rel="stylesheet" href="../../dist/xyz.min.css"><style>${css}</style>${app}`);
    };
  }
  return files;
}

const TYPES = { html: 'text/html', css: 'text/css', js: 'text/javascript', svg: 'image/svg+xml' };

export const servePreviews = () => ({
  name: 'xyz-gallery',
  configureServer({ middlewares }) {
    middlewares.use((request, response, next) => {
      const [, name, file, extension] = /^\/previews\/([\w-]+)\/([\w.-]+\.(\w+))/.exec(request.url) ?? [];
      const contentOf = GALLERY.includes(name) && filesOf(name)[file];
      if (!contentOf) return next();
      Promise.resolve(contentOf()).then(
        (content) => response.writeHead(200, { 'Content-Type': TYPES[extension] }).end(content),
        next,
      );
    });
  },
});

export async function writePreviews(outDir) {
  for (const name of GALLERY) {
    const folder = `${outDir}/previews/${name}`;
    mkdirSync(folder, { recursive: true });
    for (const [file, contentOf] of Object.entries(filesOf(name)))
      writeFileSync(`${folder}/${file}`, await contentOf());
  }
}
