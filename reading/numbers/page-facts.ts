// Adds what the page's text says to a reading. A page does not change its board and its header at the same moment, and
// a canvas is noticed later than text. So new facts beside an old board are held back until they have settled, by which
// time a new board has been noticed. And beside a new board, numbers that have not changed are at first left out.

import { tilesOn } from '@/game/board';
import type { Reading } from '@/game/reading';
import type { Rect } from '@/utils/rect';
import { createScoreFollower } from './follow-scores';
import { createStatusFollower } from './follow-status';
import { agreedValue, definedFacts, type GameFacts, withoutFacts } from './game-facts';
import { scoreRangeOf } from './score-range';
import { findScores, type ShownScores } from './scores';
import type { TextLine } from './text-line';
import { findTilesLeft, fullBagOf } from './tiles-left';

export interface PageText {
  /** It differs whenever the page may have changed. */
  pageVersion(): string;
  linesNear(board: Rect): TextLine[];
  pollAgainIn(milliseconds: number): void;
}

const SETTLE_MS = 400;
const LONGEST_LAG_MS = 1500;
/** On a page that keeps changing, its text is read within this share of a core, and at least this often. */
const [IDLE_SHARE, LONGEST_PAUSE_MS] = [0.002, 2000];

/** The scores are as they stand on the page, before it is judged how they have changed. */
interface Shown extends Omit<GameFacts, 'scores'> {
  readonly found?: ShownScores;
}

/** Where the page and the reader disagree, neither is believed, unless the reader has the game's own record. */
function merged(reading: Reading, page: GameFacts, isRecorded: boolean): Reading {
  const choose = <Value>(own?: Value, other?: Value): Value | undefined =>
    isRecorded ? (own ?? other) : agreedValue([own, other].filter((value) => value !== undefined));
  const isOver = choose(reading.isOver, page.isOver);
  const facts = {
    isOver,
    scores: choose(reading.scores, page.scores),
    tilesLeft: choose(reading.tilesLeft, page.tilesLeft),
    turn: isOver ? undefined : choose(reading.turn, page.turn),
  };
  return { ...withoutFacts(reading), ...definedFacts(facts) };
}

const areSame = (a: Shown, b: Shown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Returns a function to pass each reading of the frame through. */
export function createPageFacts(
  page: PageText,
): (reading: Reading, board: Rect | null, isRecorded: boolean) => Reading {
  const [followScores, followStatus] = [createScoreFollower(), createStatusFollower()];
  let last = { board: '', rack: null as Reading['rack'], tileCount: 0, version: '', nextReadAt: 0 };
  let latest = { facts: {} as Shown, since: 0 };
  let settled: Shown = {};
  let lagging = { facts: {} as Shown, until: 0 };

  function readText(reading: Reading, board: Rect, now: number): void {
    const lines = page.linesNear(board);
    // A dialog's title has no place of its own, and so labels no number.
    const placed = lines.filter(({ size }) => size > 0);
    const found = findScores(placed, board, scoreRangeOf(reading));
    const tilesLeft = findTilesLeft(placed, fullBagOf(reading));
    const facts = { found, tilesLeft, ...followStatus(lines, board, reading, found?.isListed ? undefined : found) };
    if (!areSame(facts, latest.facts)) latest = { facts, since: now };
    const pause = Math.min(LONGEST_PAUSE_MS, (performance.now() - now) / IDLE_SHARE);
    last = { ...last, rack: reading.rack, version: page.pageVersion(), nextReadAt: now + pause };
  }

  function withoutLagging({ scores, tilesLeft, turn, isOver }: GameFacts): GameFacts {
    const areScoresOld = String(settled.found?.scores) === String(lagging.facts.found?.scores);
    const isCountOld = tilesLeft !== 0 && tilesLeft === lagging.facts.tilesLeft;
    return {
      scores: areScoresOld ? undefined : scores,
      tilesLeft: isCountOld ? undefined : tilesLeft,
      turn,
      isOver: lagging.facts.isOver ? undefined : isOver,
    };
  }

  return (reading, board, isRecorded) => {
    if (!board) return reading;
    const now = performance.now();
    const boardKey = `${reading.board} ${reading.pending.length > 0}`;
    if (boardKey !== last.board) {
      const tileCount = tilesOn(reading.board).length;
      if (tileCount !== last.tileCount) lagging = { facts: settled, until: now + LONGEST_LAG_MS };
      last = { ...last, board: boardKey, tileCount };
      readText(reading, board, now);
      settled = latest.facts;
    } else if (page.pageVersion() !== last.version) {
      if (now >= last.nextReadAt || reading.rack !== last.rack) readText(reading, board, now);
      else page.pollAgainIn(last.nextReadAt - now);
    }

    if (now >= latest.since + SETTLE_MS) settled = latest.facts;
    else if (settled !== latest.facts) page.pollAgainIn(latest.since + SETTLE_MS - now);
    // A swap changes the rack and not the board, and beside the new rack the old turn would tell of a pass.
    const turn = settled.turn === latest.facts.turn ? settled.turn : undefined;
    const facts = { ...settled, turn, scores: followScores(settled.found, { ...reading, isOver: settled.isOver }) };
    if (now >= lagging.until) return merged(reading, facts, isRecorded);
    page.pollAgainIn(lagging.until - now);
    return merged(reading, withoutLagging(facts), isRecorded);
  };
}
