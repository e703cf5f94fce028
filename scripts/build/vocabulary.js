import { runnerImport } from 'vite';

/** Loads a TypeScript module of src/, which Node 20 cannot do itself. */
export const loadSource = async (name) => (await runnerImport(`/src/${name}.ts`, { logLevel: 'warn' })).module;

export const loadVocabulary = (name) => loadSource(`vocabulary/${name}`);
