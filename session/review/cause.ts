import { sameSquare } from '@/game/board';
import { type Action, scoreOf, tilesKept, tilesOf } from '@/game/move';
import type { Position } from '@/game/position';
import { BLANK, PREMIUMS, type Premium, RACK_SIZE, tilesMissing } from '@/game/rules';
import { bagSize, unseenTiles } from '@/game/unseen';
import type { TurnReview } from '@/protocol/turn-review';
import { bestOf } from '@/utils/statistics';
import { titleOfAction } from '../action-names';
import { endgameHeadline } from './endgame-story';
import { isNearTheEnd, PART_NAMES, type ValueParts } from './value-parts';

/** The kinds by which a review sums up the points given away. */
export const LOSS_KINDS = {
  spot: 'Better spots missed',
  bingo: 'All seven tiles missed',
  tiles: 'The tiles kept',
  spent: 'A blank or an S spent cheaply',
  board: 'Squares left to the opponent',
  later: 'The next turns',
  ending: 'The last turns',
  challenged: 'Plays challenged off',
} as const;
export type LossKind = keyof typeof LOSS_KINDS;

interface Cause {
  readonly kind: LossKind;
  readonly headline: string;
}

export const CHALLENGED_OFF: Cause = {
  kind: 'challenged',
  headline: 'the play was challenged off, which is as bad as a pass',
};

/** An S is worth about this much, so it is not the main cause of a far larger difference in the tiles kept. */
const MOST_FOR_AN_S = 14;
/** That is three times the share in a full bag. */
const RICH_IN_BLANKS = 0.06;
const TELLING_CHANCE_OF_A_BLANK = 0.08;

/** The word premiums that a turn lays tiles on. */
const wordPremiumsOf = ({ premiums }: Position, action: Action): Premium[] =>
  tilesOf(action)
    .map(({ row, col }) => PREMIUMS[premiums[row][col]])
    .filter(({ word }) => word > 1);

const multiplierOf = (covered: readonly Premium[]): number => covered.reduce((product, { word }) => product * word, 1);

function missedSpot(position: Position, { played, best }: TurnReview): string {
  if (played.action.kind !== 'play') return `a play was worth more than a ${played.action.kind}`;
  const [covered, used] = [best, played].map(({ action }) => wordPremiumsOf(position, action));
  if (multiplierOf(covered) > multiplierOf(used))
    return covered.length > 1 ? 'one word could have covered two word bonuses' : `a ${covered[0].name} was missed`;
  const [own, other] = [played, best].map(({ action }) => tilesOf(action));
  const shared = own.filter((tile) => other.some((one) => sameSquare(one, tile))).length;
  const isSameWord = titleOfAction(position, played.action) === titleOfAction(position, best.action);
  if (isSameWord) return 'the same word could have scored more';
  return 2 * shared > Math.min(own.length, other.length) && shared > 1
    ? 'the same spot had a better word'
    : 'a better spot was missed';
}

/** Whether the best turn gains less by what it keeps than by drawing more, where a draw is likely to bring a blank. */
export function drawsForBlank(position: Position, { played, best }: TurnReview): boolean {
  const unseen = unseenTiles(position);
  const [kept, other] = [best, played].map(({ action }) => tilesKept(position.rack, action));
  const blankShare = [...unseen].filter((tile) => tile === BLANK).length / unseen.length;
  return blankShare * (other.length - kept.length) >= TELLING_CHANCE_OF_A_BLANK && blankShare >= RICH_IN_BLANKS;
}

function keptTiles(position: Position, review: TurnReview, parts: ValueParts): Cause {
  const { rack } = position;
  const { played, best } = review;
  const spent = tilesMissing(tilesKept(rack, best.action), tilesKept(rack, played.action));
  if (played.action.kind === 'play') {
    if (spent.includes(BLANK)) return { kind: 'spent', headline: 'a blank was spent cheaply' };
    if (drawsForBlank(position, review))
      return { kind: 'tiles', headline: 'more tiles could have been drawn, with a blank still to come' };
    if (best.action.kind === 'swap') return { kind: 'tiles', headline: 'the rack called for a swap' };
    if (spent.includes('S') && parts.tiles <= MOST_FOR_AN_S)
      return { kind: 'spent', headline: 'an S was spent cheaply' };
  }
  return {
    kind: 'tiles',
    headline: played.keptValue < 0 ? 'poor tiles were kept' : 'better tiles could have been kept',
  };
}

function openBoard({ played, best }: TurnReview): string {
  if (played.opens && played.opens !== best.opens) return `a ${PREMIUMS[played.opens].name} was opened`;
  if (best.blocks && best.blocks !== played.blocks) return `a ${PREMIUMS[best.blocks].name} was left open`;
  return 'the opponent was left too much room';
}

function lastTurns(position: Position, review: TurnReview): string {
  const { played, best } = review;
  const bag = bagSize(position);
  if (bag === 0) return endgameHeadline(position, review);
  const [empties, couldEmpty] = [played, best].map(({ action }) => tilesOf(action).length >= bag);
  return empties && !couldEmpty ? 'the bag was emptied too soon' : 'the last turns could have been set up better';
}

/** The main cause of a loss, which is mostly that of its largest part. */
export function causeOf(position: Position, review: TurnReview, parts: ValueParts): Cause {
  const { played, best } = review;
  const [laysAll, couldLayAll] = [played, best].map(({ action }) => tilesOf(action).length === RACK_SIZE);
  if (couldLayAll && !laysAll && scoreOf(best.action) > scoreOf(played.action))
    return { kind: 'bingo', headline: 'all seven tiles could have been played' };
  const largest = bestOf(PART_NAMES, (part) => parts[part]);
  if (largest === 'score') return { kind: 'spot', headline: missedSpot(position, review) };
  if (largest === 'tiles') return keptTiles(position, review, parts);
  if (largest === 'board') return { kind: 'board', headline: openBoard(review) };
  if (isNearTheEnd(position)) return { kind: 'ending', headline: lastTurns(position, review) };
  return { kind: 'later', headline: 'another turn leads to better ones' };
}
