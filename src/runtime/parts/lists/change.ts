// The list engine. Every binding calls `noteLayout` before a list changes, and `glideFromNote` after it.
//
// No layout is predicted. The list is measured as it will rest, and again once its frame and its rows have been taken
// back to their old sizes. Each row is then shifted by the distance that is left to where it was noted.
import { isTable, restoreScrolls, type Scrolls } from '../../dom/index.js';
import { longestOf, resizing, timingFor, type MoverAnimation, type Pace } from '../../core/index.js';
import { catchUp, expansionsIn } from './catch-up.js';
import { holdEdges } from './edges.js';
import { endOutOfSight } from './out-of-sight.js';
import { ghostsIn, isGhost, makeGhosts, placeGhosts, putInCorner, unheldGhostsIn } from './ghost.js';
import { resizes, shifts, type Move } from './glide.js';
import { frameOf, isStillRow, measure, piecesOf, type Boxes } from './layout.js';
import { yieldIds } from './mute.js';
import { takeNote, type Note } from './note.js';
import { measureInPage } from './page-scroll.js';

/** What a list's last change set in motion, and the live pieces that it was for. */
interface Glide {
  animations: Animation[];
  pieces: Element[];
}

/** How a list will be once its motion has ended. */
interface Rest {
  boxes: Boxes;
  /** The keyframes that take its frame there. */
  frames?: Keyframe[];
  /** Scroll positions to hold at the start. They then follow the size of the frame. */
  clamped: Scrolls;
}

const glides = new WeakMap<Element, Glide>();

/** Moves a list from how it was noted to how it is. `sample` is an element in the phrase that gives the timing. */
export function glideFromNote(container: Element, sample: Element): void {
  const before = takeNote(container);
  yieldIds(container.getRootNode() as ParentNode);
  if (!before?.room) return;

  catchUp(container, new Set(container.children));
  makeGhosts(container, unheldGhostsIn(container), before.boxes);
  if (isOnCourse(container)) return;

  for (const animation of glides.get(frameOf(container))?.animations ?? []) animation.cancel();
  holdEdges(container, new Set(ghostsIn(container)));
  ghostsIn(container).forEach(putInCorner);
  const expansions = expansionsIn(container).filter((each) => !isGhost(each.effect.target));
  const rest = whenExpanded(expansions, () => measureRest(container, before));
  placeGhosts(container, before.boxes, rest.boxes, rest.clamped.size > 0);
  const paceSetter = [sample, ...container.children].find((each) => !isStillRow(each)) ?? container;
  startGlide(container, before, rest, expansions, timingFor(paceSetter));
}

/** The cells of a ghost go with it. */
const isLive = (piece: Element): boolean => !isGhost(piece) && !isGhost(piece.parentElement!);

/** The frame's own box comes first. */
const livePiecesIn = (boxes: Boxes): Element[] => [...boxes.keys()].slice(1).filter(isLive);

/** Whether a list is still on its way to the very rows that it has now, as when only a ghost has gone. */
function isOnCourse(container: Element): boolean {
  const glide = glides.get(frameOf(container));
  if (!glide?.animations.some(({ playState }) => playState === 'running' || playState === 'paused')) return false;
  const pieces = livePiecesIn(measure(container));
  return pieces.length === glide.pieces.length && pieces.every((piece, index) => piece === glide.pieces[index]);
}

/** Runs `read` as if the rows that are expanding or collapsing had got there. */
function whenExpanded(expansions: Animation[], read: () => Rest): Rest {
  const times = new Map(expansions.map((animation) => [animation, animation.currentTime]));
  for (const animation of expansions) animation.currentTime = longestOf([animation]);
  const rest = read();
  for (const [animation, time] of times) animation.currentTime = time;
  return rest;
}

function measureRest(container: Element, before: Note): Rest {
  const { boxes, clamped, shift } = measureInPage(container, before);
  const room = before.room!;
  // What the scroll position has made up for happened out of view, so the frame takes that part at once.
  const box = { ...room.box, height: Math.max(0, room.box.height + shift) };
  return { boxes, clamped, frames: resizing(frameOf(container), { ...room, box }, boxes.get(frameOf(container))) };
}

/** A ghost takes up a table's `border-spacing`, by default 2 px, until it goes. That is not worth a second glide. */
const isWithinSpacing = (before: Boxes, rest: Boxes): boolean =>
  [...rest].every(([piece, { x, y, height }]) => {
    const old = before.get(piece);
    return (
      !isLive(piece) || (old && Math.max(Math.abs(old.x - x), Math.abs(old.y - y), Math.abs(old.height - height)) < 2.1)
    );
  });

function startGlide(container: Element, before: Note, rest: Rest, expansions: MoverAnimation[], timing: Pace): void {
  const frame = frameOf(container);
  const glide: Glide = { animations: [], pieces: livePiecesIn(rest.boxes) };
  glides.set(frame, glide);
  if (timing.duration === 0 || (isTable(frame) && isWithinSpacing(before.boxes, rest.boxes))) return;

  const play = (moves: Move[]): void => {
    for (const { element, frames } of moves) glide.animations.push(element.animate(frames, timing));
  };
  const measureStart = (): Boxes => {
    restoreScrolls(rest.clamped);
    return measure(container);
  };

  if (rest.frames) play([{ element: frame, frames: rest.frames }]);
  // Scroll anchoring would remember the position that is being given up, and jump back to it when the list grows.
  play([...rest.clamped.keys()].map((element) => ({ element, frames: { overflowAnchor: ['none', 'none'] } })));
  const isAtRest = !rest.frames && expansions.length === 0 && ghostsIn(container).length === 0;
  const start = isAtRest ? rest.boxes : measureStart();

  // A table sizes its rows itself, and so does an expansion.
  const expanding = new Set<Element>(expansions.map(({ effect }) => effect.target));
  const rows = isTable(frame) ? [] : glide.pieces.filter((row) => 'offsetWidth' in row && !expanding.has(row));
  const sizes = resizes(frame, rows, before.boxes, start, rest.boxes);
  play(sizes);
  play(shifts(piecesOf(container), before.boxes, sizes.length > 0 ? measureStart() : start));
  if (rest.frames && sizes.length === 0) endOutOfSight(glide.animations[0]!, frame, start, rest.boxes);
}
