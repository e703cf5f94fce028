// The files of the site that are meant for coding assistants: llms.txt, and the Markdown that it links to.
import { copyFileSync, writeFileSync } from 'node:fs';
import { llmsIndex, plainMarkdownOf } from '../../scripts/build/manual.js';
import { SECTIONS } from '../../scripts/doc-pages.js';

export function writeForAssistants(outDir) {
  writeFileSync(`${outDir}/llms.txt`, llmsIndex());
  copyFileSync('dist/manual.md', `${outDir}/manual.md`);
  for (const page of Object.values(SECTIONS).flatMap(Object.keys)) {
    // On the site, the examples and the built files lie beside the pages.
    writeFileSync(`${outDir}/${page}.md`, `${plainMarkdownOf(page).replaceAll('](../', '](')}\n`);
  }
}
