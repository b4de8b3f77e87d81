import type { Problem } from '@/game/problem';
import type { Reading } from '@/game/reading';
import { BOARD_SIZES, defaultLayoutFor } from '@/game/rules';
import { centreOf, holds } from '@/utils/rect';
import type { Survey } from '../page/survey';
import { findRacks } from '../rack/find-racks';
import { tileColourOf } from '../rack/places';
import type { Rack, RackCandidate } from '../rack/rack-tiles';
import type { Finding } from '../reader';
import { type Premiums, readPremiums } from './premiums';
import { planRepaint, type Repaint } from './repaint';
import { findStage, type Stage } from './stage';
import { hidesTiles, readTiles, type Tiles } from './tiles';

/** All that the elements tell by themselves, before any image is read. */
export interface Study {
  readonly stage: Stage;
  readonly racks: readonly RackCandidate[];
  /** Undefined where there are tiles, but not as text. */
  readonly tiles?: Tiles;
  readonly premiums?: Premiums;
  readonly repaint?: Repaint;
}

export const NO_GRID: Finding = { state: 'absent', note: 'no grid of elements' };
const UNREADABLE_TILES: Problem = {
  code: 'unreadable-canvas',
  message:
    'The tiles are pictures that the page keeps closed. Click the Words with Hints toolbar icon to read them from the screen.',
};

export function study({ boxes }: Survey, tileColours: Set<string>): Study | undefined {
  const stage = findStage(boxes);
  if (!stage) return undefined;
  for (const colour of stage.faces.map(tileColourOf)) if (colour) tileColours.add(colour);
  const racks = findRacks(stage.boxes, stage.lattice.rect, stage.lattice.xs.length, tileColours);
  const tiles = hidesTiles(stage) ? undefined : readTiles(stage, racks[0]?.showsValues ?? false);
  const premiums = readPremiums(stage.faces);
  const repaint = tiles && premiums && !premiums.assumedLayout ? undefined : planRepaint(stage);
  return { stage, racks, tiles, premiums, repaint };
}

/** `picture` is the reading of the repainted board, if there is one. */
export function conclude({ stage, tiles, premiums }: Study, rack: Rack, picture: Reading | null): Finding {
  const { lattice, faces, boxes, boardRect } = stage;
  const size = lattice.xs.length;
  const seen = picture?.board.length === size ? picture : null;
  const hasText = faces.some(({ tile }) => tile);
  const isOverCanvas = boxes.some(
    ({ element, rect }) => element.localName === 'canvas' && holds(rect, centreOf(lattice.rect)),
  );
  // Any page may have a grid. And one that only takes the clicks for a canvas says nothing of the tiles on it.
  const isGame = BOARD_SIZES.includes(size)
    ? hasText || (!isOverCanvas && Boolean(premiums || seen || rack.rack))
    : faces.some(({ premium }) => premium);
  if (!isGame) return NO_GRID;

  const found = hasText ? tiles : (seen ?? tiles);
  if (!found) return { state: 'failed', problem: UNREADABLE_TILES };
  const { board, pending, unsure } = found;
  const layout = seen
    ? { premiums: seen.premiums }
    : (premiums ?? { premiums: defaultLayoutFor(size), assumedLayout: true });
  return { state: 'read', reading: { board, pending, unsure, ...layout, ...rack }, boardRect };
}
