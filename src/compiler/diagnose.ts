// Turning a project's suspects into messages.
import { relative } from 'node:path';
import { explainUnknown, type Explanation } from '../vocabulary/explain.js';
import { formsOf, parseToken, yields } from '../vocabulary/token.js';
import type { ScannedFile } from './scan/index.js';

export interface Problem {
  /** It starts with the place, in the form that editors and terminals link. */
  message: string;
  file?: string;
  line?: number;
  column?: number;
  /** Set when it is that a pattern matches no file. */
  pattern?: string;
}

/** Finding the nearest token takes milliseconds, and nobody reads more messages than this. */
const MOST_MESSAGES = 100;
const MOST_LOOK_UPS = 300;

/** `ownTokens` are the project's named phrases, and the tokens that its CSS defines. */
export function diagnose(files: ScannedFile[], ownTokens: string[], root: string): Problem[] {
  const own = new Set(ownTokens.flatMap(formsOf));
  /** A word of the project's that has the name of one of ours does not clash as ours would. */
  const isOwn = (token: string): boolean => own.has(token) && yields(parseToken(token)!);
  const explained = new Map<string, Explanation>();
  const problems: Problem[] = [];
  let unreported = 0;

  for (const { path: file, findings } of files) {
    for (const { word, line, column, cancelled, rival, mayBeUnrelated } of findings.suspects) {
      if (rival ? isOwn(word) || isOwn(rival) : own.has(word)) continue;
      if (problems.length === MOST_MESSAGES || (mayBeUnrelated && explained.size >= MOST_LOOK_UPS)) {
        if (!mayBeUnrelated) unreported++;
        continue;
      }
      if (!cancelled && !explained.has(word)) explained.set(word, explainUnknown(word, ownTokens));
      if (mayBeUnrelated && !explained.get(word)?.isClose) continue;
      const message = `${relative(root, file)}:${line}:${column}: ${cancelled ?? explained.get(word)!.message}`;
      problems.push({ message, file, line, column });
    }
  }
  if (unreported) problems.push({ message: `${unreported} more problems follow. Fix those above to see them.` });
  return problems;
}
