// Says why a turn was worse than the best one. Each figure in brackets is what that part gains or costs the best turn
// against the one made, and together they make the loss. The words name no player, since either may have moved.

import { type Action, isSameAction, scoreOf, tilesKept } from '@/game/move';
import type { Position } from '@/game/position';
import type { RecordEntry } from '@/game/record';
import { NOISE } from '@/game/review';
import { BLANK, PREMIUMS, sortTiles } from '@/game/rules';
import type { TurnReview } from '@/protocol/turn-review';
import { capitalise, countOf, listOf, withSign } from '@/utils/wording';
import { describeBest } from '../action-names';
import { CHALLENGED_OFF, causeOf, drawsForBlank, type LossKind } from './cause';
import { describeEnding, tellEndgame } from './endgame-story';
import { isNearTheEnd, PART_NAMES, type PartName, partsBetween, partsOfValue, roundParts } from './value-parts';

export interface Why {
  readonly kind: LossKind;
  /** The cause in a few words, as a sentence. */
  readonly headline: string;
  /** How the loss is made up, and then whatever else is worth knowing. */
  readonly sentences: readonly string[];
}

const nameOfKept = (tiles: string): string => (tiles === BLANK ? 'the blank' : sortTiles(tiles));

function describeKept(position: Position, review: TurnReview, points: number): string {
  const { played, best } = review;
  if (points > 0 && drawsForBlank(position, review)) {
    const [drawn, fewer] = [best, played].map(
      ({ action }) => position.rack.length - tilesKept(position.rack, action).length,
    );
    return `draws ${drawn} tiles instead of ${fewer}`;
  }
  const [kept, other] = [best, played].map(({ action }) => nameOfKept(tilesKept(position.rack, action)));
  if (kept === other) return `leaves ${points > 0 ? 'more' : 'less'} room for the tiles kept`;
  if (kept === '') return `draws a whole new rack instead of keeping ${other}`;
  return `keeps ${kept} instead of ${other || 'drawing a whole new rack'}`;
}

function describeBoard({ played, best }: TurnReview, points: number): string {
  const [safer, riskier] = points > 0 ? [best, played] : [played, best];
  const opened = riskier.opens !== safer.opens && riskier.opens && PREMIUMS[riskier.opens].name;
  const blocked = safer.blocks !== riskier.blocks && safer.blocks && PREMIUMS[safer.blocks].name;
  if (points > 0) return opened ? `opens no ${opened}` : blocked ? `blocks a ${blocked}` : 'leaves a safer board';
  return opened ? `opens a ${opened}` : blocked ? `leaves a ${blocked} open` : 'leaves a more open board';
}

function describePart(position: Position, review: TurnReview, part: PartName, points: number): string {
  if (part === 'score') return `scores ${points > 0 ? 'more' : 'less'}`;
  if (part === 'tiles') return describeKept(position, review, points);
  if (part === 'board') return describeBoard(review, points);
  if (isNearTheEnd(position)) return describeEnding(position, review, points);
  return `does ${points > 0 ? 'better' : 'worse'} when the next turns are played out`;
}

function nameOfBest(position: Position, best: Action, played: Action): string {
  if (best.kind !== 'play') return best.kind === 'swap' ? `Swapping ${best.tiles}` : 'Passing';
  const name = describeBest(position, best, played);
  return name.includes(',') ? `${name},` : name;
}

function tellOfRareWords(position: Position, { played, best, everyday }: TurnReview): string[] {
  const rare = [...new Set(best.rareWords)];
  if (rare.length === 0) return [];
  const needs = `The best play needs the rare ${rare.length > 1 ? 'words' : 'word'} ${listOf(rare)}.`;
  if (!everyday) return [needs];
  if (isSameAction(everyday.action, played.action)) return [needs, 'The play made was the best everyday one.'];
  // Where it has the word of either other turn, its place tells it apart.
  const [name] = [played, best]
    .map(({ action }) => describeBest(position, everyday.action, action))
    .sort((a, b) => b.length - a.length);
  // Near the end equity errs too much to hold the two against each other.
  const isNoBetter = !isNearTheEnd(position) && everyday.equity - played.equity < NOISE;
  return [needs, `The best everyday play was ${name}${isNoBetter ? ', which is no better than the turn made' : ''}.`];
}

/** Null where the turn lost no whole point. */
export function whyOf(position: Position, review: TurnReview, entry?: RecordEntry): Why | null {
  const { rating, played, best } = review;
  const loss = Math.round(rating.loss);
  if (loss <= 0) return null;
  const byValue = partsBetween(partsOfValue(position, best, rating.loss), partsOfValue(position, played, 0));
  const byScore = { score: scoreOf(best.action) - scoreOf(played.action), tiles: 0, board: 0, later: 0 };
  const parts = rating.ranking === 'score' ? byScore : roundParts(byValue, loss);
  const listed = (sign: number): string =>
    listOf(
      PART_NAMES.filter((part) => sign * parts[part] > 0)
        .sort((a, b) => sign * (parts[b] - parts[a]))
        .map((part) => `${describePart(position, review, part, parts[part])} (${withSign(parts[part])})`),
    );
  const size = `${rating.exact || rating.ranking === 'score' ? '' : 'about '}${countOf(loss, 'point')}`;
  const though = PART_NAMES.some((part) => parts[part] < 0) ? `, though it ${listed(-1)}` : '';
  const sum = `${nameOfBest(position, best.action, played.action)} is ${size} better: it ${listed(1)}${though}.`;
  const ending = isNearTheEnd(position) && rating.ranking !== 'score' ? tellEndgame(position, review) : [];
  const isWithdrawn = entry?.kind === 'turn' && entry.withdrawn !== undefined;
  const { kind, headline } = isWithdrawn ? CHALLENGED_OFF : causeOf(position, review, parts);
  return {
    kind,
    headline: `${capitalise(headline)}.`,
    sentences: [sum, ...ending, ...tellOfRareWords(position, review)],
  };
}

export const textOf = ({ headline, sentences }: Why): string => [headline, ...sentences].join(' ');
