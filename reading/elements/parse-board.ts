import { emptyBoard, withSquares, withTiles } from '@/game/board';
import type { Problem } from '@/game/problem';
import type { Reading } from '@/game/reading';
import { rulesOf } from '@/game/rule-sets';
import { BOARD_SIZES, defaultLayoutFor, UNKNOWN_PREMIUM } from '@/game/rules';
import { type GameVerdict, type PrintedValue, whichGame, withMoreValues, withVerdict } from '@/game/which-game';
import { centreOf, holds } from '@/utils/rect';
import type { Steps } from '../page/slices';
import type { PageSnapshot } from '../page/snapshot';
import { findRacks } from '../rack/find-racks';
import type { Rack, RackCandidate } from '../rack/rack-tiles';
import { tileColourOf } from '../rack/slots';
import type { ReaderResult } from '../reader';
import { printedValuesIn } from './cell-content';
import { type Premiums, readPremiums } from './premiums';
import { planRepaint, type Repaint } from './repaint';
import { hidesTiles, readTiles, type Tiles } from './tiles';
import { findVisibleBoard, type VisibleBoard } from './visible-board';

/** This is all that the elements tell by themselves, before any image is read. */
export interface ParsedBoard {
  readonly visible: VisibleBoard;
  readonly racks: readonly RackCandidate[];
  /** The values on the board and on the likeliest rack. */
  readonly printed: readonly PrintedValue[];
  /** It is undefined where the board has tiles, but not as text. */
  readonly tiles?: Tiles;
  readonly premiums?: Premiums;
  readonly repaint?: Repaint;
}

export const NO_GRID: ReaderResult = { state: 'absent', note: 'no grid of elements' };
const UNREADABLE_TILES: Problem = {
  code: 'unreadable-canvas',
  message:
    'The tiles are pictures that the page keeps closed. Click the Words with Hints toolbar icon to read them from the screen.',
};

const usualLayout = (size: number): Premiums => ({
  premiums: defaultLayoutFor(rulesOf({}), size),
  assumedLayout: true,
});

/** The game decides which figures mark a blank, so it is judged once before the tiles are read. */
function gameOfSquares(
  { lattice, cells }: VisibleBoard,
  found: Premiums | undefined,
  printed: readonly PrintedValue[],
): GameVerdict {
  const size = lattice.xs.length;
  const layout = found ?? usualLayout(size);
  const covered = cells.flatMap(({ tile }, index) =>
    tile ? { row: Math.floor(index / size), col: index % size, letter: UNKNOWN_PREMIUM } : [],
  );
  const premiums = layout.premiums.length === size ? withTiles(layout.premiums, covered) : [];
  return whichGame({ ...layout, premiums, board: emptyBoard(size), rack: null }, printed);
}

export function* parseBoard({ boxes }: PageSnapshot, tileColours: Set<string>): Steps<ParsedBoard | undefined> {
  const visible = yield* findVisibleBoard(boxes);
  if (!visible) return undefined;
  yield;
  for (const colour of visible.cells.map(tileColourOf)) if (colour) tileColours.add(colour);
  const racks = findRacks(visible.boxes, visible.lattice.rect, visible.lattice.xs.length, tileColours);
  yield;
  const printed = [...printedValuesIn(visible.cells), ...(racks[0]?.printed ?? [])];
  const premiums = readPremiums(visible.cells);
  const game = gameOfSquares(visible, premiums, printed);
  const tiles = hidesTiles(visible) ? undefined : readTiles(visible, racks[0]?.showsValues ?? false, game);
  const repaint = tiles && premiums && !premiums.assumedLayout ? undefined : planRepaint(visible);
  return { visible, racks, printed, tiles, premiums, repaint };
}

/** `picture` is the reading of the repainted board, if there is one. */
export function toResult(parsed: ParsedBoard, { printed: _, ...rack }: Rack, picture: Reading | null): ReaderResult {
  const { visible, printed, tiles, premiums } = parsed;
  const { lattice, cells, boxes, boardRect } = visible;
  const size = lattice.xs.length;
  const seen = picture?.board.length === size ? picture : null;
  const hasText = cells.some(({ tile }) => tile);
  const isOverCanvas = boxes.some(
    ({ element, rect }) => element.localName === 'canvas' && holds(rect, centreOf(lattice.rect)),
  );
  // Any page may have a grid, and one that only takes the clicks for a canvas says nothing of the tiles on it.
  const isGame = BOARD_SIZES.includes(size)
    ? hasText || (!isOverCanvas && Boolean(premiums || seen || rack.rack))
    : cells.some(({ premium }) => premium);
  if (!isGame) return BOARD_SIZES.includes(size) && premiums ? { state: 'failed', problem: UNREADABLE_TILES } : NO_GRID;

  const found = hasText ? tiles : (seen ?? tiles);
  if (!found) return { state: 'failed', problem: UNREADABLE_TILES };
  const { board, pending, blanksUnknown } = found;
  const { isCentreInDoubt, ...layout }: Premiums = seen ? { premiums: seen.premiums } : (premiums ?? usualLayout(size));
  const unsure = withSquares(found.unsure, isCentreInDoubt ? [{ row: size >> 1, col: size >> 1 }] : []);
  const reading = { board, pending, unsure, blanksUnknown, ...layout, ...rack };
  if (!seen || hasText) return { state: 'read', reading: withVerdict(reading, whichGame(reading, printed)), boardRect };
  // Where the board's tiles are pictures, so are their values.
  const { rules, rulesChoices, otherGame } = seen;
  const judged = withVerdict(reading, { rules, rulesChoices, otherGame });
  return { state: 'read', reading: withMoreValues(judged, printed), boardRect };
}
