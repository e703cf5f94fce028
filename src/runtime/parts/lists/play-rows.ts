// In a long list, only the rows within a screen of the viewport are worth an animation. The others take their end
// state at once, so that none flashes if the reader scrolls to it. They still get their events.
import { ACTIVE, animationsOf, announce, freezeKeyframes, MANY, moversOf, transition } from '../../core/index.js';
import type { Batch, BatchSettings, Mode } from '../../core/index.js';
import { canAnimate, setStyle, styleOf, type StyledElement } from '../../dom/index.js';
import { comesNear, FEW_ROWS, isStillRow } from './layout.js';

const moversIn = (row: StyledElement): StyledElement[] => [...moversOf(new Map([[row, []]])).keys()];

/** A loop goes on until the reader gets there, and an expansion moves what is in view. */
function mustPlay(mover: Element, mode: Mode): boolean {
  const style = styleOf(mover);
  const names = [`--xyz-${mode}-iterate`, '--xyz-iterate', `--_xyz-${mode}-height`, `--_xyz-${mode}-width`];
  return names.some((name) => /infinite|xyz/.test(style.getPropertyValue(name)));
}

/** A row that leaves keeps its class, which may take it out of the flow, and its room until all have left. */
function hideAtOnce(row: StyledElement, { owned }: Batch): void {
  const stills = moversIn(row).map((mover) => setStyle(mover, 'animation-name', 'none'));
  owned.get(row)!.push(setStyle(row, 'opacity', 0), ...stills);
}

/** `transition` for the rows of a list. `isNear` is for rows that are not in their place now. */
export function playRows(
  rows: StyledElement[],
  mode: Mode,
  options: BatchSettings,
  isNear = (row: Element): boolean => comesNear(row.getBoundingClientRect()),
): Promise<boolean> {
  const isLong = canAnimate() && rows.length > FEW_ROWS && !/infinite|expand/.test(options.xyz ?? '');
  const isFar = (row: StyledElement): boolean =>
    !row.matches(ACTIVE) && !isNear(row) && !moversIn(row).some((mover) => mustPlay(mover, mode));
  const far = new Set(isLong ? rows.filter(isFar) : []);

  function prepare(batch: Batch): void {
    options.prepare?.(batch);
    if (mode === 'out') for (const row of rows) if (far.has(row) || isStillRow(row)) hideAtOnce(row, batch);
    // The main thread draws each frame of a list that changes size.
    if (canAnimate() && batch.movers.size >= MANY) queueMicrotask(() => freezeKeyframes(animationsOf(batch.movers)));
  }

  if (mode === 'out') return transition(rows, mode, { ...options, prepare });
  const result = transition(
    rows.filter((row) => !far.has(row)),
    mode,
    { ...options, prepare },
  );
  announce('xyz:start', far, mode);
  announce('xyz:end', far, mode);
  return result;
}
