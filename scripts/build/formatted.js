import { writeFile } from 'node:fs/promises';
import * as prettier from 'prettier';

/** For generated files that are committed among the sources, and linted with them. */
export const writeFormatted = async (path, text) =>
  writeFile(path, await prettier.format(text, { ...(await prettier.resolveConfig(path)), filepath: path }));
