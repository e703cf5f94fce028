import { runnerImport } from 'vite';

/** Loads a TypeScript module of src/vocabulary/, which Node 20 cannot do itself. */
export const loadVocabulary = async (name) =>
  (await runnerImport(`/src/vocabulary/${name}.ts`, { logLevel: 'warn' })).module;
