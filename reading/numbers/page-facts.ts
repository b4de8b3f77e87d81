// Adds what the page's text says to a reading. A page does not change its board and its header at the same moment, and
// a canvas is noticed later than text. So new facts beside an old board are held back until they have settled, by which
// time a new board has been noticed. And beside a new board, numbers that have not changed are at first left out.

import { tilesOn } from '@/game/board';
import type { Reading } from '@/game/reading';
import { centreOf, gapBetween, type Rect } from '@/utils/rect';
import { agreedValue, definedFacts, type GameFacts, withoutFacts } from './game-facts';
import { scoreRangeOf } from './score-range';
import { findScores } from './scores';
import { type TextLine, unitOf } from './text-line';
import { findTilesLeft } from './tiles-left';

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

// A phrase must be a whole sentence that starts its line. "Ann's turn" is not used, since Ann may be the player.
const MY_TURN = /^(?:It[’']s |It is )?your (?:turn|move)(?: to play)?(?:[.!…]|$)/i;
const THEIR_TURN =
  /^(?:(?:It[’']s |It is )?(?:their|(?:your |the )?(?:opponent|computer)[’']s) (?:turn|move)|waiting for (?:your |the )?opponent(?: to (?:play|move))?)(?:[.!…]|$)/i;
/** A game's own status stands within this many units of its board. Chat usually lies further below, past the rack. */
const TURN_REACH = { above: 5, below: 1.5 };

function findTurn(lines: readonly TextLine[], board: Rect): Reading['turn'] {
  const turns = lines.flatMap(({ text, rect, isListed }): Reading['turn'][] => {
    const { x, y } = centreOf(rect);
    const reach = (y < board.y ? TURN_REACH.above : TURN_REACH.below) * unitOf(board);
    if (isListed || x < board.x || x > board.x + board.width || gapBetween(rect, board) > reach) return [];
    return MY_TURN.test(text) ? ['me'] : THEIR_TURN.test(text) ? ['opponent'] : [];
  });
  return agreedValue(turns);
}

export function factsIn(lines: readonly TextLine[], reading: Reading, board: Rect): GameFacts {
  return definedFacts({
    scores: findScores(lines, board, scoreRangeOf(reading)),
    tilesLeft: findTilesLeft(lines, reading.board.length),
    turn: findTurn(lines, board),
  });
}

/** Where the page and the reader disagree, neither is believed, unless the reader has the game's own record. */
function merged(reading: Reading, page: GameFacts, isRecorded: boolean): Reading {
  const choose = <Value>(own?: Value, other?: Value): Value | undefined =>
    isRecorded ? (own ?? other) : agreedValue([own, other].filter((value) => value !== undefined));
  const facts = {
    scores: choose(reading.scores, page.scores),
    tilesLeft: choose(reading.tilesLeft, page.tilesLeft),
    turn: reading.isOver ? undefined : choose(reading.turn, page.turn),
  };
  return { ...withoutFacts(reading), ...definedFacts(facts) };
}

const areSame = (a: GameFacts, b: GameFacts): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Returns a function to pass each reading of the frame through. */
export function createPageFacts(
  page: PageText,
): (reading: Reading, board: Rect | null, isRecorded: boolean) => Reading {
  let last = { board: '', tileCount: 0, version: '', nextReadAt: 0 };
  let latest = { facts: {} as GameFacts, since: 0 };
  let settled: GameFacts = {};
  let lagging = { facts: {} as GameFacts, until: 0 };

  function readText(reading: Reading, board: Rect, now: number): void {
    const facts = factsIn(page.linesNear(board), reading, board);
    if (!areSame(facts, latest.facts)) latest = { facts, since: now };
    const pause = Math.min(LONGEST_PAUSE_MS, (performance.now() - now) / IDLE_SHARE);
    last = { ...last, version: page.pageVersion(), nextReadAt: now + pause };
  }

  function withoutLagging({ scores, tilesLeft, turn }: GameFacts): GameFacts {
    const areScoresOld = String(scores) === String(lagging.facts.scores);
    const isCountOld = tilesLeft !== 0 && tilesLeft === lagging.facts.tilesLeft;
    return { scores: areScoresOld ? undefined : scores, tilesLeft: isCountOld ? undefined : tilesLeft, turn };
  }

  return (reading, board, isRecorded) => {
    if (!board) return reading;
    const now = performance.now();
    if (reading.board.join() !== last.board) {
      const tileCount = tilesOn(reading.board).length;
      lagging = { facts: settled, until: tileCount === last.tileCount ? 0 : now + LONGEST_LAG_MS };
      last = { ...last, board: reading.board.join(), tileCount };
      readText(reading, board, now);
      settled = latest.facts;
    } else if (page.pageVersion() !== last.version) {
      if (now >= last.nextReadAt) readText(reading, board, now);
      else page.pollAgainIn(last.nextReadAt - now);
    }

    if (now >= latest.since + SETTLE_MS) settled = latest.facts;
    else if (settled !== latest.facts) page.pollAgainIn(latest.since + SETTLE_MS - now);
    if (now >= lagging.until) return merged(reading, settled, isRecorded);
    page.pollAgainIn(lagging.until - now);
    return merged(reading, withoutLagging(settled), isRecorded);
  };
}
