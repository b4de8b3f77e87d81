// Judges the numbers that stand where scores do by how they change as tiles are played.

import { letterAt, tilesOn } from '@/game/board';
import type { Scores } from '@/game/position';
import { type Reading, wholeRack } from '@/game/reading';
import { EMPTY, holdsAll, rackTiles, sortTiles } from '@/game/rules';
import type { ShownScores } from './scores';

interface Look {
  readonly reading: Reading;
  readonly shown?: Scores;
  readonly believed?: Scores;
  readonly isSwapped?: boolean;
  /** The numbers have risen at the very moment of a play, which another game's would not. */
  readonly hasRisen?: boolean;
}

const lettersAdded = (from: Reading, to: Reading): string =>
  rackTiles(tilesOn(to.board).filter((tile) => letterAt(from.board, tile) === EMPTY));

const gainsOf = (now: Scores, before: Scores): Scores => [now[0] - before[0], now[1] - before[1]];

/** New tiles raise the total, unless they have left the rack with none in their place and so may be unsubmitted. */
function isStale([left, right]: Scores, before: Reading, now: Reading): boolean {
  const [oldRack, rack] = [wholeRack(before), wholeRack(now) ?? ''];
  const mayBeLaid = oldRack !== null && rack.length + lettersAdded(before, now).length <= oldRack.length;
  return left + right === 0 ? !mayBeLaid : left + right < 0 && !now.isOver;
}

/** The one number that rises with a play that cannot be the player's is the opponent's. */
function showsSwap([left, right]: Scores, before: Reading, now: Reading): boolean | undefined {
  const rack = sortTiles(wholeRack(now) ?? '');
  const isSameRack = rack !== '' && rack === sortTiles(wholeRack(before) ?? '');
  const isTheirPlay = isSameRack && !holdsAll(rack, lettersAdded(before, now));
  return isTheirPlay && Math.min(left, right) === 0 && left !== right ? left > 0 : undefined;
}

/** Returns a function to pass each look at the page through. It gives the player's score, then the opponent's. */
export function createScoreFollower(): (found: ShownScores | undefined, reading: Reading) => Scores | undefined {
  let last: Look | undefined;
  /** This is the last look before the latest play of the same game. */
  let before: Look | undefined;
  return (found, reading) => {
    const isSameGame = last?.reading.board.length === reading.board.length && !lettersAdded(reading, last.reading);
    const isPlay = last !== undefined && isSameGame && lettersAdded(last.reading, reading) !== '';
    if (!isSameGame) [last, before] = [undefined, undefined];
    else if (isPlay) before = last;
    // A page may count in what the laid tiles would score.
    else if (reading.pending.length > 0 && !reading.isOver) return last?.believed;

    let { isSwapped, hasRisen } = last ?? {};
    let scores = found?.scores;
    if (scores && before?.shown) {
      const gains = gainsOf(scores, before.shown);
      hasRisen ||= isPlay && gains[0] + gains[1] > 0;
      isSwapped = (before.believed && showsSwap(gains, before.reading, reading)) ?? before.isSwapped;
      if (isStale(gains, before.reading, reading)) scores = undefined;
    }
    if (scores && isSwapped && !found?.isLabelled) scores = [scores[1], scores[0]];
    if (found?.isListed && !hasRisen) scores = undefined;
    last = { reading, shown: found?.scores, believed: scores, isSwapped, hasRisen };
    return scores;
  };
}
