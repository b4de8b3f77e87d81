import { tilesOn } from '@/game/board';
import type { Reading } from '@/game/reading';
import { DEFAULT_RULES, RACK_SIZE, type RulesId } from '@/game/rules';
import { definedFacts, type GameFacts } from '@/reading/numbers/game-facts';
import { type ScoreRange, scoreRangeOf } from '@/reading/numbers/score-range';
import { TEXT_REACH, unitOf } from '@/reading/numbers/text-line';
import { fullBagOf } from '@/reading/numbers/tiles-left';
import type { Rect } from '@/utils/rect';
import type { MaskedPicture } from '../masked-picture';
import { isCentred, readCaptionedCount, readCountInBag } from './read-count';
import { readScoreTable } from './read-score-table';
import { readHeaderScores } from './read-scores';
import { TextArea } from './text-area';

/** These are in units. A wide window has its scores this far beyond the board's sides. */
const SIDE_REACH = 5;
/** On a tall phone, the count among the buttons is this far under the board. */
const FOOTER_REACH = 9.5;
/** Woogles has its count in a column this wide, to the right of the board. */
const SIDEBAR_WIDTH = 11;
/** The default game sets its scores larger than the counts on its power-ups. The others have no power-ups. */
const LEAST_SCORE_SIZE = { usual: 0.45, other: 0.36 };
/** A random layout hides its premiums under the tiles, and another language has other values. */
const UNKNOWN_GAIN = 2.5;

/** The tiles that would be left if no rack is seen because all of it lies on the board, unsubmitted. */
export function countIfRackIsLaid(reading: Reading): number | undefined {
  const { board, rack, pending } = reading;
  const played = tilesOn(board).length + pending.length - RACK_SIZE;
  const left = fullBagOf(reading) - played;
  return rack === null && played >= 0 && left > 0 ? left : undefined;
}

/** The first is the board's own count. The second holds if the tiles that the rack lacks lie on the board, unsubmitted. */
function expectedCounts(reading: Reading): [number, number] {
  const { board, rack, pending } = reading;
  const left = fullBagOf(reading) - tilesOn(board).length;
  const ifLaid = rack === null ? countIfRackIsLaid(reading) : left + RACK_SIZE - rack.length - pending.length;
  return [Math.max(0, left), Math.max(0, ifLaid ?? left)];
}

/** A count that is `surplus` too high shows that as many tiles on the board are not submitted, and have not scored. */
function rangeOf(reading: Reading, surplus: number, isUsual: boolean): ScoreRange {
  const { leastPossible, leastLikely, mostLikely } = scoreRangeOf(reading);
  // Those tiles may be worth twice as much as the others.
  const share = surplus > 0 ? Math.max(0, 1 - (2 * surplus) / tilesOn(reading.board).length) : 1;
  return {
    leastPossible: share * leastPossible,
    leastLikely: share * leastLikely,
    mostLikely: (isUsual ? 1 : UNKNOWN_GAIN) * mostLikely,
  };
}

/** Reads the scores and the tiles left around a board that has been read. A doubtful number is left out. */
export function readNumbers(picture: MaskedPicture, seen: Reading, board: Rect): GameFacts {
  const unit = unitOf(board);
  const areaAt = (x: number, y: number, width: number, height: number): TextArea =>
    new TextArea(picture, board, { x, y, width, height });
  const [left, width] = [board.x - SIDE_REACH * unit, board.width + 2 * SIDE_REACH * unit];
  const header = areaAt(left, board.y - TEXT_REACH * unit, width, TEXT_REACH * unit);
  const footer = areaAt(left, board.y + board.height, width, FOOTER_REACH * unit);
  const sidebar = areaAt(board.x + board.width, board.y, SIDEBAR_WIDTH * unit, board.height);

  const games = seen.rulesChoices ?? [seen.rules ?? DEFAULT_RULES];
  const mayBe = (id: RulesId): boolean => games.includes(id);
  const isUsual = !seen.otherGame && games.every((id) => id === DEFAULT_RULES);
  // The default game stands in for an unknown one. It has as many tiles as Wordfeud has in Dutch and French.
  const reading = { ...seen, rules: games[0] };
  const expected = expectedCounts(reading);
  const bounds = { expected, fullBag: fullBagOf(reading) };
  const areas = isUsual ? [footer, header] : [header, footer, ...(mayBe('scrabble') ? [sidebar] : [])];
  const inBag = mayBe('crossplay') ? readCountInBag(header, board, bounds) : undefined;
  const shown = inBag ?? readCaptionedCount(areas, board, bounds);

  const range = rangeOf(reading, (shown?.count ?? expected[seen.rack ? 1 : 0]) - expected[0], isUsual);
  const leastSize = LEAST_SCORE_SIZE[isUsual ? 'usual' : 'other'] * unit;
  const mayBeScore = (box: Rect): boolean => box.height >= leastSize && !(mayBe('crossplay') && isCentred(box, board));
  const pair = readHeaderScores(header, board, range, mayBeScore);
  // The few real pictures of Words with Friends, of Wordfeud's cards and of Crossplay all have the player on the left.
  // Nothing shows that a Scrabble site puts the player on the left, so there a label must say whose is whose.
  const inHeader = pair?.isLabelled || !mayBe('scrabble') ? pair?.scores : undefined;
  const scores = inHeader ?? (shown && !isUsual ? readScoreTable(header, footer, shown, range) : undefined);
  return definedFacts({ scores, tilesLeft: shown?.count });
}
