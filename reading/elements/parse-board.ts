import type { Problem } from '@/game/problem';
import type { Reading } from '@/game/reading';
import { BOARD_SIZES, defaultLayoutFor } from '@/game/rules';
import { centreOf, holds } from '@/utils/rect';
import type { PageSnapshot } from '../page/snapshot';
import { findRacks } from '../rack/find-racks';
import type { Rack, RackCandidate } from '../rack/rack-tiles';
import { tileColourOf } from '../rack/slots';
import type { ReaderResult } from '../reader';
import { type Premiums, readPremiums } from './premiums';
import { planRepaint, type Repaint } from './repaint';
import { hidesTiles, readTiles, type Tiles } from './tiles';
import { findVisibleBoard, type VisibleBoard } from './visible-board';

/** This is all that the elements tell by themselves, before any image is read. */
export interface ParsedBoard {
  readonly visible: VisibleBoard;
  readonly racks: readonly RackCandidate[];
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

export function parseBoard({ boxes }: PageSnapshot, tileColours: Set<string>): ParsedBoard | undefined {
  const visible = findVisibleBoard(boxes);
  if (!visible) return undefined;
  for (const colour of visible.cells.map(tileColourOf)) if (colour) tileColours.add(colour);
  const racks = findRacks(visible.boxes, visible.lattice.rect, visible.lattice.xs.length, tileColours);
  const tiles = hidesTiles(visible) ? undefined : readTiles(visible, racks[0]?.showsValues ?? false);
  const premiums = readPremiums(visible.cells);
  const repaint = tiles && premiums && !premiums.assumedLayout ? undefined : planRepaint(visible);
  return { visible, racks, tiles, premiums, repaint };
}

/** `picture` is the reading of the repainted board, if there is one. */
export function toResult({ visible, tiles, premiums }: ParsedBoard, rack: Rack, picture: Reading | null): ReaderResult {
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
  if (!isGame) return NO_GRID;

  const found = hasText ? tiles : (seen ?? tiles);
  if (!found) return { state: 'failed', problem: UNREADABLE_TILES };
  const { board, pending, unsure } = found;
  const layout = seen
    ? { premiums: seen.premiums }
    : (premiums ?? { premiums: defaultLayoutFor(size), assumedLayout: true });
  return { state: 'read', reading: { board, pending, unsure, ...layout, ...rack }, boardRect };
}
