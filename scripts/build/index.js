import { mkdir, rm } from 'node:fs/promises';
import { buildCompiler } from './compiler.js';
import { buildEditorData } from './editor-data.js';
import { generateSources } from './generate.js';
import { buildManual } from './manual.js';
import { buildMigrationTables } from './migration-tables.js';
import { generateParts } from './parts.js';
import { buildPicture } from './picture.js';
import { buildScripts } from './scripts.js';
import { buildStyles } from './styles.js';

await rm('dist', { recursive: true, force: true });
await mkdir('dist');
await generateSources();
await generateParts();
await buildStyles();
await buildScripts();
await buildCompiler();
await buildEditorData();
// It reads the tables as it loads, so it must not load before they are written.
const { buildReference } = await import('./reference.js');
await buildReference();
await buildMigrationTables();
buildManual();
await buildPicture();
