/** Edits between two words, where swapping two neighbours is one. */
function distance(a: string, b: string): number {
  let before: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const isSwap = row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      current[column] = Math.min(
        previous[column]! + 1,
        current[column - 1]! + 1,
        previous[column - 1]! + (a[row - 1] === b[column - 1] ? 0 : 1),
        isSwap ? before[column - 2]! + 1 : Infinity,
      );
    }
    before = previous;
    previous = current;
  }
  return previous[b.length]!;
}

/** No choice is this long, so more letters would only cost time. */
const LONGEST = 60;

/** The first of the choices that are most like `word`, and whether it is so alike that `word` is surely a typo. */
export function nearest(word: string, choices: string[]): { choice: string; isClose: boolean } {
  const typed = word.slice(0, LONGEST).toLowerCase();
  let best = { choice: '', edits: Infinity };
  for (const choice of choices) {
    if (Math.abs(choice.length - typed.length) >= best.edits) continue;
    const edits = distance(typed, choice.toLowerCase());
    if (edits < best.edits) best = { choice, edits };
  }
  return { choice: best.choice, isClose: best.edits <= Math.max(1, typed.length / 4) };
}

/** A sentence that offers the nearest choice, with a space after it. It is empty unless that choice is close. */
export function hintFor(word: string, choices: string[]): string {
  const { choice, isClose } = nearest(word, choices);
  return isClose ? `Did you mean "${choice}"? ` : '';
}
