import { mkdir, rm } from 'node:fs/promises';
import { buildCompiler } from './compiler.js';
import { buildEditorData } from './editor-data.js';
import { generateSources } from './generate.js';
import { buildPicture } from './picture.js';
import { buildReference } from './reference.js';
import { buildScripts } from './scripts.js';
import { buildStyles } from './styles.js';

await rm('dist', { recursive: true, force: true });
await mkdir('dist');
await generateSources();
await buildStyles();
await buildScripts();
await buildCompiler();
await buildEditorData();
await buildReference();
await buildPicture();
