import { emptyBoard, tilesOn } from '@/game/board';
import type { Reading } from '@/game/reading';
import { RACK_SIZE } from '@/game/rules';
import { definedFacts, type GameFacts } from '@/reading/numbers/game-facts';
import { scoreRangeOf } from '@/reading/numbers/score-range';
import { findScores } from '@/reading/numbers/scores';
import { TEXT_REACH, type TextLine, unitOf } from '@/reading/numbers/text-line';
import { findTilesLeft, fullBagOf } from '@/reading/numbers/tiles-left';
import { grown, intersection, type Rect, shareInside } from '@/utils/rect';
import { boundsOf, isIgnored, type MaskedPicture } from '../masked-picture';
import { findLines } from './find-lines';
import { withLabelMended } from './mend-label';
import { readLine } from './read-line';

interface ReadLine extends TextLine {
  readonly confidence: number;
}

/** These are in units. A wide window has its scores this far beyond the board's sides. */
const SIDE_REACH = 5;
/** Ink is not found at the very edge of a searched band, so each band is this much larger than needed. */
const BAND_MARGIN = 0.4;
/** The counts on power-ups and the figures of a status bar are smaller than this. */
const LEAST_SCORE_SIZE = 0.5;
/** Under the board only the count of tiles is wanted, and its line is no taller than this. */
const TALLEST_BELOW = 0.8;

const SURE_SCORE = 0.9;
/** A count that the board bears out needs little confidence. One that would put the board in doubt needs much. */
const SURE_COUNT = { expected: 0.3, unexpected: 0.99 };

function readBand(picture: MaskedPicture, board: Rect, top: number, tallest: number): ReadLine[] {
  const [unit, bounds] = [unitOf(board), boundsOf(picture)];
  const wanted = {
    x: board.x - SIDE_REACH * unit,
    y: top,
    width: board.width + 2 * SIDE_REACH * unit,
    height: TEXT_REACH * unit,
  };
  const band = intersection(wanted, bounds);
  if (band.height < LEAST_SCORE_SIZE * unit) return [];
  return findLines(picture.pyramid, grown(band, BAND_MARGIN * unit), unit).flatMap((line) => {
    const { box } = line;
    const isWanted = box.height <= tallest && shareInside(box, band) > 0.5 && !isIgnored(picture, box);
    const reading = isWanted ? readLine(picture.pyramid, line) : undefined;
    if (!reading) return [];
    // A number that reaches the picture's edge, or our own panel, may have lost a digit there.
    const withEnds = { ...box, x: box.x - box.height / 2, width: box.width + box.height };
    const mayBeCut = shareInside(withEnds, bounds) < 0.99 && /^\d+$/.test(reading.text);
    const mayBeCovered = picture.ignore.some((area) => shareInside(withEnds, area) > 0);
    const confidence = mayBeCut || mayBeCovered || box.x < 1 ? 0 : reading.confidence;
    return [{ text: withLabelMended(reading.text), rect: box, size: box.height, confidence }];
  });
}

/** The tiles that would be left if no rack is seen because all of it lies on the board, unsubmitted. */
export function countIfRackIsLaid(reading: Reading): number | undefined {
  const { board, rack, pending } = reading;
  const played = tilesOn(board).length + pending.length - RACK_SIZE;
  const left = fullBagOf(reading) - played;
  return rack === null && played >= 0 && left > 0 ? left : undefined;
}

/** Reads the scores and the tiles left around a board that has been read. A doubtful number is left out. */
export function readNumbers(picture: MaskedPicture, reading: Reading, board: Rect): GameFacts {
  const unit = unitOf(board);
  const above = readBand(picture, board, board.y - TEXT_REACH * unit, Number.POSITIVE_INFINITY);
  const below = readBand(picture, board, board.y + board.height, TALLEST_BELOW * unit);

  const scoreLines = above.map((line) => ({ ...line, isDoubtful: line.confidence < SURE_SCORE }));
  const fullBag = fullBagOf(reading);
  const expected = [Math.max(0, fullBag - tilesOn(reading.board).length), countIfRackIsLaid(reading)];
  const countLines = [...above, ...below].map((line) => {
    const isExpected = expected.map(String).includes(/\d+/.exec(line.text)?.[0] ?? '');
    return { ...line, isDoubtful: line.confidence < SURE_COUNT[isExpected ? 'expected' : 'unexpected'] };
  });
  const tilesLeft = findTilesLeft(countLines, fullBag);
  // A full bag means that nothing has been played, so any tiles on the board are not submitted and have scored nothing.
  const played = tilesLeft === fullBag ? { ...reading, board: emptyBoard(reading.board.length) } : reading;
  const scores = findScores(scoreLines, board, scoreRangeOf(played), LEAST_SCORE_SIZE * unit)?.scores;
  return definedFacts({ scores, tilesLeft });
}
